import math

import numpy as np
import pytest

from santos_core import Rule, Scenario, run
from santos_core.evolution.history import COLUMNS
from santos_core.evolution.summary import drifting

SMALL = Scenario(seed=2, burn_in_years=400, years=50, mean_over=20, environment={"capacity": 5000})


def test_means_cover_the_last_years():
    result = run(SMALL.changed(fishing=[Rule(min_length_cm=60)]))
    for column in ("abundance", "catch_t", "exploitation_rate", "maturity_age"):
        assert result.summary[column] == pytest.approx(result.history[column][31:].mean())
    assert result.summary["longevity"] == result.history["oldest_age"][31:].max()
    assert result.history["exploitation_rate"] == pytest.approx(
        result.history["catch_t"] / result.history["biomass_t"]
    )


def test_a_short_run_is_averaged_whole_but_for_the_unfished_year():
    result = run(SMALL.changed(years=5, fishing=[Rule(min_length_cm=60)]))
    assert result.summary["catch_t"] == pytest.approx(result.history["catch_t"].sum() / 5)
    assert run(SMALL.changed(years=0)).summary["abundance"] == result.history["abundance"][0]


def test_fish_years_count_the_burn_in():
    without = run(SMALL.changed(burn_in_years=0, years=4))
    assert without.history["abundance"][0] == 500
    assert without.summary["fish_years"] == without.history["abundance"][1:].sum()
    assert run(SMALL).summary["fish_years"] / 450 == pytest.approx(
        0.46 * 5000, rel=0.05
    )  # the thesis's crowding


def test_a_trend_is_drift_and_noise_is_not():
    random = np.random.default_rng(1)
    noise = [100 + 10 * random.standard_normal((len(COLUMNS), 2000)) for _ in range(100)]
    assert sum(bool(drifting(period)) for period in noise) <= 8  # at most 2.8% are expected
    noise[0][list(COLUMNS).index("growth_rate")] += np.linspace(0, 8, 2000)
    assert drifting(noise[0]) == ["growth_rate"]


def test_the_user_is_told_of_drift():
    result = run(Scenario(seed=1, burn_in_years=1000, years=200, fishing=[Rule(boats=100, min_length_cm=60)]))
    assert "growth rate" in result.notes[0]


@pytest.mark.parametrize(
    ("keys", "outcome", "advice"),
    [
        ({"fishing": [Rule(boats=9)]}, "extinct", "larger minimum size"),
        ({"species.asymptotic_length_cm": 30}, "extinct", "heavy enough"),
        ({"species.mutations_per_birth": 128}, "extinct", "fewer mutations"),
        ({"species.fecundity_per_kg": 500}, "overshoot", "fewer recruits"),
        ({"species.fecundity_per_kg": 20, "burn_in_years": 0}, "overshoot", "burn-in of at least"),
    ],
)
def test_an_ending_is_explained_with_what_to_try(keys, outcome, advice):
    result = run(SMALL.changed(**keys))
    assert result.summary["outcome"] == outcome
    assert advice in result.notes[0]
    assert math.isnan(result.summary["abundance"]) == (result.summary["years"] < 0)


def test_thinning_lets_a_large_fish_persist():
    scenario = Scenario(
        seed=1, burn_in_years=1000, years=100, species={"asymptotic_length_cm": 190, "beta": 4}
    )
    assert run(scenario).summary["outcome"] == "finished"
    assert run(scenario.changed(burn_in_years=0)).summary["outcome"] == "overshoot"
