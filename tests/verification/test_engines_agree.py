"""Both engines against the bit-string oracle, in distribution: whole laws, variances and extinction.

Every comparison is seeded and judged at ALPHA. With about 500 of them, sound engines pass all 99.5%
of the time. `test_a_slightly_wrong_model_is_caught` shows that they have power.
"""

import numpy as np
import pytest
from scipy import stats

from santos_core import Scenario, run
from santos_core.evolution import bitstrings

ALPHA = 1e-5
COLUMNS = (
    "abundance",
    "biomass_t",
    "spawning_biomass_t",
    "growth_rate",
    "maturity_length_cm",
    "maturity_age",
    "catch_t",
    "oldest_age",
)


def scenario(
    capacity=150, years=10, burn_in_years=12, fishing=({"boats": 2, "min_length_cm": 60},), **species
):
    environment = {"capacity": capacity}
    return Scenario(
        burn_in_years=burn_in_years, years=years, environment=environment, species=species, fishing=fishing
    )


CASES = {
    "barbado": scenario(fecundity_per_kg=1),
    "a window, then a closure": scenario(
        fishing=({"boats": 3, "min_length_cm": 55, "max_length_cm": 70}, {"from_year": 7, "closed": True}),
        fecundity_per_kg=1,
    ),
    "the 2012 brood": scenario(brood="growth"),
    "thinned founders": scenario(years=0, burn_in_years=6, fecundity_per_kg=6),
    "many mutations": scenario(
        mutations_per_birth=6, phenotype_mutation_probability=0.9, fecundity_per_kg=1.5
    ),
    "three lethal of twelve": scenario(lethal_mutations=3, mutations_per_birth=12, fecundity_per_kg=1.5),
}
COLLAPSE = scenario(100, 25, 5, ({"encounter_probability": 0.7, "min_length_cm": 35},), fecundity_per_kg=1)
OVERSHOOT = scenario(100, 12, 0, (), fecundity_per_kg=6)


def engines_for(case):
    return ("individuals", "classes")[
        : 1 + (case.species.lethal_mutations == case.species.mutations_per_birth == 1)
    ]


def by_oracle(case, replicates):
    """The last year of each replicate, by column."""
    ends = [list(bitstrings.years(case.changed(seed=seed)))[-1] for seed in range(replicates)]
    return {column: np.array([end[column] for end in ends], float) for column in ("year", *COLUMNS)}


def by_engine(case, engine, replicates, first_seed=0):
    seeds = range(first_seed, first_seed + replicates)
    histories = [run(case.changed(seed=seed, engine=engine)).history for seed in seeds]
    histories = [history for history in histories if len(history)]
    return {column: np.array([history[column][-1] for history in histories]) for column in ("year", *COLUMNS)}


def p_values(one, other):
    found = {}
    for column in one:
        # Rounding joins values that differ only by the order of a sum.
        a, b = (np.round(sample[column][~np.isnan(sample[column])], 9) for sample in (one, other))
        if np.ptp([*a, *b]):
            found[column, "mean"] = stats.ttest_ind(a, b, equal_var=False).pvalue
            found[column, "variance"] = stats.levene(a, b).pvalue
            found[column, "law"] = stats.ks_2samp(a, b, method="asymp").pvalue
    return found


def assert_alike(one, other):
    found = p_values(one, other)
    assert len(found) >= 18
    assert {key: p for key, p in found.items() if not p > ALPHA} == {}


@pytest.mark.parametrize("replicates", [300, pytest.param(6000, marks=pytest.mark.slow)])
@pytest.mark.parametrize("name", CASES)
def test_engines_and_oracle_have_one_distribution(name, replicates):
    oracle = by_oracle(CASES[name], replicates)
    for engine in engines_for(CASES[name]):
        assert_alike(by_engine(CASES[name], engine, replicates), oracle)


@pytest.mark.filterwarnings("ignore:Precision loss")  # SciPy's remark on a sample that is all one value
@pytest.mark.parametrize("replicates", [400, pytest.param(8000, marks=pytest.mark.slow)])
@pytest.mark.parametrize("case", [COLLAPSE, OVERSHOOT, OVERSHOOT.changed(**{"species.lethal_mutations": 2})])
def test_small_stocks_end_as_often_and_as_soon(case, replicates):
    oracle = by_oracle(case, replicates)

    def ended(sample):
        return int(np.sum((sample["abundance"] == 0) | (sample["abundance"] >= 100)))

    assert 0.1 < ended(oracle) / replicates < 0.9  # or the case would tell nothing
    for engine in engines_for(case):
        ours = by_engine(case, engine, replicates)
        table = [[ended(sample), len(sample["year"]) - ended(sample)] for sample in (ours, oracle)]
        assert stats.fisher_exact(table).pvalue > ALPHA
        assert_alike(ours, oracle)


@pytest.mark.parametrize("replicates", [200, pytest.param(3000, marks=pytest.mark.slow)])
def test_the_engines_agree_on_a_stock_too_large_for_the_oracle(replicates):
    case = scenario(20_000, 30, 60, ({"boats": 3, "min_length_cm": 60, "release_mortality": 0.1},))
    assert_alike(
        by_engine(case, "individuals", replicates), by_engine(case, "classes", replicates, replicates)
    )


def test_a_slightly_wrong_model_is_caught():
    case = CASES["barbado"]
    wrong = by_engine(case.changed(**{"species.fecundity_per_kg": 1.25}), "classes", 300)
    assert min(p_values(wrong, by_oracle(case, 300)).values()) < ALPHA
