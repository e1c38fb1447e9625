"""The reference efforts, and the best age at first capture."""

from dataclasses import dataclass
from math import inf

import numpy as np

from santos_core.classic.cohort import harvest, spawners
from santos_core.classic.cohort.scenario import Cohort
from santos_core.classic.search import Curve, first_fall, peak

_SHARES = np.unique(np.concatenate([np.geomspace(1e-18, 1, 200), np.linspace(0, 1, 50)]))


@dataclass(frozen=True)
class References:
    """An effort is infinite where the curve never turns, and None where the curve is never above zero."""

    critical: float
    most_yield: float | None
    most_profit: float | None
    break_even: float | None


def references(model: Cohort) -> References:
    critical = inf if model.population == "stocking" else spawners.critical_effort(model)
    grid = _SHARES * min(critical * (1 + 1e-12), spawners.HEAVIEST / model.catchability)
    most_yield = _highest(lambda effort: harvest.sustainable_yield(model, effort), grid)
    most_profit = _highest(lambda effort: harvest.profit(model, effort), grid)
    if most_profit is None:
        break_even = None
    elif not model.cost or most_profit == inf:
        break_even = critical
    else:
        beyond = np.append(most_profit, grid[grid > most_profit])
        break_even = first_fall(lambda effort: harvest.profit(model, effort), beyond) or inf
    return References(critical, most_yield, most_profit, break_even)


def oldest_first_age(model: Cohort) -> float:
    """The highest tm that is allowed or, for stocking, worth showing."""
    if model.population != "stocking":
        return min(model.fished_until, model.spawning_age)
    grown = 3 / harvest.growth_rate(model) - model.age_offset
    best = float(best_first_age(model, np.array([inf]))[0])
    return max(min(1.6 * best, 2 * grown), 1.1 * model.first_capture_age, model.recruitment_age + 1)


def best_first_age(model: Cohort, efforts: np.ndarray, rounds: int = 6) -> np.ndarray:
    """The tm that gives each effort its highest sustainable yield; NaN where no tm gives any."""
    if model.population == "stocking":
        k = harvest.growth_rate(model)
        critical_age = np.log1p(model.weight_exponent * k / np.float64(model.natural_mortality)) / k
        best = critical_age - 1 / harvest.total_mortality(model, efforts) - model.age_offset
        return np.where(efforts > 0, np.maximum(best, model.recruitment_age), np.nan)
    youngest, oldest = model.recruitment_age, oldest_first_age(model)
    ages = np.linspace(youngest, oldest, 33) + np.zeros((len(efforts), 1))
    for closer in range(1, rounds + 1):
        yields = harvest.sustainable_yield(model, efforts[:, None], ages)
        best = np.take_along_axis(ages, yields.argmax(axis=1, keepdims=True), axis=1)
        reach = (oldest - youngest) / 2 / 16**closer
        ages = np.clip(best + reach * np.linspace(-1, 1, 33), youngest, oldest)
    return np.where(yields.max(axis=1) > 0, best[:, 0], np.nan)


def effort_range(model: Cohort, found: References) -> float:
    """The end of an axis that shows the present effort and the references within reason."""
    heavy = (20 if found.critical < inf else 4) * max(model.natural_mortality, 0.25) / model.catchability
    wanted = [
        min(1.15 * (effort or 0), heavy) for effort in (found.break_even, found.critical, model.effort_limit)
    ]
    if found.most_yield is not None and found.most_yield < inf:
        wanted.append(2.5 * found.most_yield)
    return max(min(max(wanted), 1.15 * found.critical) or 1 / model.catchability, 1.05 * model.effort)


def _highest(curve: Curve, grid: np.ndarray) -> float | None:
    best = peak(curve, grid)
    top, last = curve(np.array([best, grid[-1]]))
    return None if top <= 0 else inf if last >= top * (1 - 1e-9) else best
