"""Each extension, in each engine, against values worked out here from the fish that were alive.

Sums over many years are compared with their expectations. A sum of independent draws has a variance
of at most its mean, so four times the root of that is a safe tolerance.
"""

import math

import numpy as np
import pytest
from scipy import stats

from santos_core import Rule, Scenario, run
from santos_core.evolution import schedule
from santos_core.evolution.simulation import Simulation

BASE = Scenario(
    seed=3, burn_in_years=400, years=60, environment={"capacity": 50_000}, species={"fecundity_per_kg": 1}
)
AGE, S = np.ogrid[:128, :129]
LENGTH = 90.6 * (1 - np.exp(-S / 256 * (AGE + 0.41)))
WEIGHT = 14e-6 * LENGTH**2.945


def sigmoid(x):
    return 0.5 + 0.5 * np.tanh(x / 2)


def years_of(scenario):
    """Each year's fish at its start, its census, and its row."""
    simulation = Simulation(scenario)
    simulation.run_to(0)
    for _ in range(scenario.years):
        before = simulation.snapshot().now.fish
        simulation.advance(1)
        yield before, simulation.snapshot().now, {k: v[-1] for k, v in simulation.history.table().items()}


def close(seen, expected):
    return abs(seen - expected) <= 4 * math.sqrt(expected)


OVER_60 = sigmoid(0.6 * (LENGTH - 60))
WINDOW = OVER_60 * sigmoid(0.6 * (70 - LENGTH))
RULES = {
    "minimum size": ({}, 1, OVER_60),
    "window": ({"max_length_cm": 70}, 1, WINDOW),
    "knife edge": ({"max_length_cm": 70, "knife_edge": True}, 1, (LENGTH >= 60) & (LENGTH <= 70)),
    "protected slot": (
        {"max_length_cm": 70, "protected_slot": True, "encounter_probability": 0.03},
        1,
        1 - WINDOW,
    ),
    "logistic gear": (
        {"gear": "logistic", "gear_length_cm": 65, "gear_spread_cm": 4},
        sigmoid((LENGTH - 65) / 4),
        OVER_60,
    ),
    "gill net": (
        {"gear": "dome", "gear_length_cm": 62, "gear_spread_cm": 5},
        np.exp(-((LENGTH - 62) ** 2) / 50),
        OVER_60,
    ),
    "illegal keeping": ({"illegal_keeping": 0.1}, 1, OVER_60),
    "release mortality": ({"release_mortality": 0.1}, 1, OVER_60),
    "all at once": (
        {"gear": "logistic", "gear_length_cm": 45, "illegal_keeping": 0.2, "release_mortality": 0.3},
        sigmoid((LENGTH - 45) / 10),
        OVER_60,
    ),
}


@pytest.mark.parametrize("name", RULES)
def test_landings_and_dead_discards(engine_keys, name):
    keys, contact, legal = RULES[name]
    rule = Rule(**{"encounter_probability": 0.3, "boats": 2, "min_length_cm": 60} | keys)
    met, nu, rho = rule.encounter_probability * contact, rule.illegal_keeping, rule.release_mortality
    kept, dropped = met * (legal + nu * (1 - legal)), met * (1 - legal) * (1 - nu) * rho
    two_boats = 2 - (kept + dropped)  # (1 − (1 − u)²) / u
    years = list(years_of(BASE.changed(fishing=[rule], **engine_keys)))
    exposed = sum(before for before, _, _ in years)
    for table, column, chance in (("landed", "catch_t", kept), ("discarded", "discards_t", dropped)):
        seen = sum(getattr(now, table) for _, now, _ in years)
        for part in (LENGTH < 58, (LENGTH >= 58) & (LENGTH < 68), LENGTH >= 68):
            assert close(seen[part].sum(), max((exposed * chance * two_boats)[part].sum(), 1e-9))
        assert sum(row[column] for _, _, row in years) == pytest.approx((seen * WEIGHT).sum() / 1000)
    assert sum(row["catch_number"] for _, _, row in years) > 10_000


def test_a_quota_lowers_the_effort_until_the_expected_landings_meet_it(engine_keys):
    rule = Rule(boats=3, min_length_cm=60, quota_t=1.5, release_mortality=0.05)
    catches = []
    for before, _, row in years_of(BASE.changed(fishing=[rule], **engine_keys)):
        deadly = OVER_60 + 0.05 * (1 - OVER_60)
        killed = 1 - (1 - row["effort"] / 3 * deadly) ** 3
        assert 0 < row["effort"] < 1.2
        assert (before * WEIGHT * killed * OVER_60 / deadly).sum() == pytest.approx(1500, rel=1e-6)
        catches.append(row["catch_t"])
    assert np.mean(catches) == pytest.approx(1.5, rel=4 / math.sqrt(60 * 400))  # over 400 fish a year


def test_a_quota_out_of_reach_changes_nothing_and_one_of_zero_closes(engine_keys):
    def history(**keys):
        return run(
            BASE.changed(fishing=[Rule(min_length_cm=60, **keys)], **engine_keys)
        ).history.values.tobytes()

    assert history(quota_t=1e6) == history()
    assert history(quota_t=0) == history(closed=True)


def test_repeating_closures():
    rule = Rule(from_year=3, min_length_cm=60, open_years=2, closed_years=3)
    history = run(BASE.changed(years=12, fishing=[rule])).history
    assert history["year"][history["catch_t"] > 0].tolist() == [3, 4, 8, 9]
    assert history["year"][history["effort"] > 0].tolist() == [3, 4, 8, 9]


def test_luck_is_a_mean_one_autocorrelated_lognormal():
    scenario = BASE.changed(
        **{"environment.recruitment_variation": 0.4, "environment.recruitment_autocorrelation": 0.6}
    )
    luck = schedule.plans(scenario, 1, 200_000, 0.0)[0]["luck"]
    logs = np.log(luck)
    # The autocorrelation leaves a quarter of the years' worth of information: standard errors near 0.002.
    assert luck.mean() == pytest.approx(1, abs=0.008)
    assert logs.std() == pytest.approx(0.4, abs=0.004)
    assert np.corrcoef(logs[1:], logs[:-1])[0, 1] == pytest.approx(0.6, abs=0.008)
    assert stats.kstest(logs[::20], "norm", (-0.08, 0.4)).pvalue > 1e-3


def test_luck_multiplies_newborn_survival_up_to_certainty(engine_keys):
    scenario = BASE.changed(
        **engine_keys, **{"environment.recruitment_variation": 0.5, "species.fecundity_per_kg": 0.6}
    )
    scenario = scenario.changed(**{"species.maturity_slope": 100})  # so that it is certain who spawns
    spawns = sigmoid(100 * (LENGTH - S / 128 * 90.6))
    luck, capped = schedule.plans(scenario, 1, 60, 0.0)[0]["luck"], 0
    for factor, (before, _, row) in zip(luck, years_of(scenario), strict=True):
        survival = (1 - before.sum() / 50_000) * factor
        capped += survival > 1
        assert close(row["recruits"], (before * spawns * np.floor(0.6 * WEIGHT)).sum() * min(survival, 1))
    assert capped


def test_runs_can_share_their_weather():
    def luck(seed, weather):
        future = [{"from_year": 1, "seed": seed, "environment_seed": weather}]
        return schedule.plans(
            BASE.changed(reseed=future, **{"environment.recruitment_variation": 0.3}), 1, 9, 0
        )[1].tolist()

    assert luck(1, 7) == luck(2, 7) != luck(2, 8)


def test_without_evolution_newborns_keep_the_unfished_growth_rates(engine_keys):
    fished = BASE.changed(years=150, fishing=[Rule(boats=20, min_length_cm=55)], **engine_keys)
    start = Simulation(fished)
    start.run_to(0)
    unfished = start.snapshot().unfished.fish[0]

    def fit(scenario):
        newborns = sum(now.fish[0] for _, now, _ in list(years_of(scenario))[100:])
        expected = newborns.sum() * unfished / unfished.sum()
        counted = expected > 5
        return stats.chi2.sf(
            ((newborns - expected)[counted] ** 2 / expected[counted]).sum(), counted.sum() - 1
        )

    assert fit(fished.changed(**{"environment.evolution": False})) > 1e-3
    assert fit(fished) < 1e-30


def test_profit_and_its_present_value(engine_keys):
    money = {"price_per_kg": 2, "price_by_size": [{"from_length_cm": 70, "price_per_kg": 5}]}
    money |= {"cost_per_effort": 900, "discount_rate": 0.05}
    scenario = BASE.changed(
        years=20, economics=money, fishing=[Rule(boats=3, min_length_cm=60)], **engine_keys
    )
    profits = []
    for _, now, row in years_of(scenario):
        profits.append((now.landed * WEIGHT * np.where(LENGTH >= 70, 5, 2)).sum() - 900 * 1.2)
        assert row["profit"] == pytest.approx(profits[-1])
        assert row["catch_length_cm"] == pytest.approx((now.landed * LENGTH).sum() / now.landed.sum())
    present = sum(profit / 1.05**year for year, profit in enumerate(profits, start=1))
    assert run(scenario).summary["net_present_value"] == pytest.approx(present)


def test_settings_of_extensions_that_are_off_change_nothing():
    plain = BASE.changed(fishing=[Rule(min_length_cm=60)])
    idle = plain.changed(
        fishing=[Rule(min_length_cm=60, gear_length_cm=5, open_years=7)],
        **{"environment.recruitment_autocorrelation": 0.9, "economics.discount_rate": 0.5},
    )
    assert run(idle).history.values.tobytes() == run(plain).history.values.tobytes()
