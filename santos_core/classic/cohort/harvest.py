"""What a cohort yields. `effort` and `first_age` may be arrays that broadcast together."""

import numpy as np

from santos_core.classic.biomass.formulas import decay_mean
from santos_core.classic.cohort import spawners
from santos_core.classic.cohort.scenario import Cohort
from santos_core.classic.cohort.spawners import Values

# Tanh-sinh quadrature over (0, 1), which is exact to about nine figures even with a singular end.
_STEPS = np.linspace(-3, 3, 49)
_NODES = 1 / (1 + np.exp(-np.pi * np.sinh(_STEPS)))
_WEIGHTS = np.cosh(_STEPS) / np.cosh(np.pi / 2 * np.sinh(_STEPS)) ** 2
_WEIGHTS /= _WEIGHTS.sum()


def growth_rate(model: Cohort) -> float:
    """K, or from maturity ln θ / (tr + t0)."""
    if model.growth_from_maturity:
        return float(np.log(model.weight_exponent) / (model.spawning_age + model.age_offset))
    return model.growth_rate


def relative_length(model: Cohort, age: Values) -> np.ndarray:
    """L / L∞ = 1 − e^(−K (t + t0)), and 0 before t = −t0."""
    return -np.expm1(-growth_rate(model) * np.maximum(age + model.age_offset, 0))


def weight(model: Cohort, age: Values) -> np.ndarray:
    return model.asymptotic_weight * relative_length(model, age) ** model.weight_exponent


def total_mortality(model: Cohort, effort: Values) -> np.ndarray:
    return np.asarray(model.natural_mortality + model.catchability * effort)


def mean_age(model: Cohort, effort: Values, first_age: Values) -> np.ndarray:
    """t̄ in the catch. As Z → 0 it tends to the middle of the fished ages."""
    z = total_mortality(model, effort)
    if model.fished_until == np.inf:
        return first_age + 1 / z
    span = model.fished_until - first_age
    x = z * span
    return first_age + span * np.where(x < 1e-4, 1 / 2 - x / 12, 1 / x - 1 / np.expm1(x))


def exact_mean_weight(model: Cohort, effort: Values, first_age: float) -> np.ndarray:
    """The weight averaged over the ages in the catch: the integral of Beverton and Holt, for any θ."""
    z = np.maximum(total_mortality(model, effort), 1e-100)[..., None]
    start = min(max(first_age, -model.age_offset), model.fished_until)  # younger fish weigh nothing
    dying, all_dying = (-np.expm1(-z * (model.fished_until - age)) for age in (start, first_age))
    share = np.where(all_dying > 0, np.exp(-z * (start - first_age)) * dying / all_dying, 1)
    return (share * weight(model, start - np.log1p(-_NODES * dying) / z)) @ _WEIGHTS


def caught_share(model: Cohort, effort: Values, first_age: Values) -> np.ndarray:
    """The catch in numbers per recruit, (q f / Z) H / R."""
    z, fishing = total_mortality(model, effort), model.catchability * effort
    reaching = np.exp(-model.natural_mortality * (first_age - model.recruitment_age))
    if model.fished_until == np.inf:
        return reaching * np.where(z > 0, fishing / z, 0)
    span = model.fished_until - first_age
    return reaching * fishing * span * decay_mean(z * span)


def yield_per_recruit(model: Cohort, effort: Values, first_age: Values) -> np.ndarray:
    return caught_share(model, effort, first_age) * weight(model, mean_age(model, effort, first_age))


def settled_recruits(model: Cohort, effort: Values, first_age: Values) -> np.ndarray:
    """R(N_E), or the fish stocked. Where spawners pile up without end, it tends to 0."""
    if model.population == "stocking":
        return np.full(np.shape(effort + first_age), model.stocked)
    return spawners.recruits(model, spawners.equilibrium(model, effort, first_age))


def sustainable_yield(model: Cohort, effort: Values, first_age: Values | None = None) -> np.ndarray:
    """Y = (q f / Z) H W(t̄), in kg a year."""
    age = model.first_capture_age if first_age is None else first_age
    return settled_recruits(model, effort, age) * yield_per_recruit(model, effort, age)


def exact_yield(model: Cohort, effort: Values) -> np.ndarray:
    age = model.first_capture_age
    caught = settled_recruits(model, effort, age) * caught_share(model, effort, age)
    return caught * exact_mean_weight(model, effort, age)


def first_year_yield(model: Cohort, effort: Values) -> np.ndarray:
    """The yield while recruitment is still that of the unfished stock (Santos 1995)."""
    age = model.first_capture_age
    return settled_recruits(model, 0, age) * yield_per_recruit(model, effort, age)


def profit(model: Cohort, effort: Values) -> np.ndarray:
    return model.price * sustainable_yield(model, effort) - model.cost * effort


def spawning_concentration(shares: np.ndarray) -> float:
    """I = SDd / (SDd + SDc): 0 for even spawning, 1 when every adult spawns in one month and none in others."""
    spread = ((shares - shares.mean()) ** 2).sum()
    peaked = ((shares - (np.arange(len(shares)) == shares.argmax())) ** 2).sum()
    return float(spread / (spread + peaked))
