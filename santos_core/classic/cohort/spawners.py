"""How the spawners of a natural population change from year to year, and where they settle.

`effort` and `first_age` may be arrays that broadcast together.
"""

import numpy as np

from santos_core.classic.cohort.scenario import Cohort
from santos_core.classic.model import LARGEST
from santos_core.classic.search import first_fall

Values = float | np.ndarray
HEAVIEST = 1e9  # the fishing mortality that stands for "however hard it is fished"
_TINY = 1e-300


def recruits(model: Cohort, spawners: Values) -> np.ndarray:
    """R(N) = R* N^η exp(−h N^c)."""
    eta, c = model.exponents
    spawners = np.minimum(spawners, LARGEST ** (1 / 2))
    return model.recruits_per_spawner * spawners**eta * np.exp(-model.crowding * spawners**c)


def fished_span(model: Cohort, first_age: Values) -> Values:
    """The years for which a fish can be caught before it first spawns."""
    return min(model.fished_until, model.spawning_age) - first_age


def loss(model: Cohort, effort: Values, first_age: Values) -> Values:
    """μ: recruits reach their first spawning with probability e^−μ."""
    natural = model.natural_mortality * (model.spawning_age - model.recruitment_age)
    return natural + model.catchability * effort * fished_span(model, first_age)


def turnover(model: Cohort, effort: Values) -> np.ndarray:
    """1 − σ: the share of the spawners that do not spawn again."""
    if model.population in ("monocohort", "mesocohort"):
        return np.ones(np.shape(effort))
    return -np.expm1(
        -model.natural_mortality - model.catchability * effort * (model.population == "polycohort")
    )


def surplus(model: Cohort, effort: Values, first_age: Values) -> np.ndarray:
    """x = ln(R* e^−μ / (1 − σ))."""
    return (
        np.log(model.recruits_per_spawner) - loss(model, effort, first_age) - np.log(turnover(model, effort))
    )


def least_surplus(model: Cohort) -> float:
    """The x below which there is no equilibrium but zero. It is 0 for Ricker's curve."""
    eta, c = model.exponents
    k = (eta - 1) / c
    return k * (1 - np.log(k / model.crowding)) if k > 0 else -np.inf if k else 0.0


def settled(model: Cohort, x: Values, *, lower: bool = False) -> np.ndarray:
    """N_E, which solves h N^c − (η − 1) ln N = x; 0 where nothing does. With η > 1 there is a `lower` one too."""
    eta, c = model.exponents
    k = (eta - 1) / c
    if not k:
        return (np.maximum(x, 0) / model.crowding) ** (1 / c)
    lives, endless = x > least_surplus(model), np.isposinf(x)
    y = np.where(lives & ~endless, x, max(least_surplus(model), 0) + 1) - k * np.log(model.crowding)
    # In v = ln(h N^c) the equation e^v − k v = y is convex, so Newton's steps from outside never overshoot.
    v = -y / k if lower else np.log(2 * (y + k * np.log(2 * k) - k) if k > 0 else np.maximum(y, 1))
    for _ in range(80):
        crowd = np.exp(v)
        step = np.where(crowd == k, 0, (crowd - k * v - y) / (crowd - k))
        v = v - step
        if (np.abs(step) < 1e-9 * (1 + np.abs(v))).all():
            break
    found = np.where(lives, np.exp((v - np.log(model.crowding)) / c), 0)
    return np.where(endless, 0 if lower else np.inf, found)


def equilibrium(model: Cohort, effort: Values, first_age: Values) -> np.ndarray:
    return settled(model, surplus(model, effort, first_age))


def stability(model: Cohort, effort: Values) -> np.ndarray:
    """Ω = σ + (1 − σ)(η − c h N_E^c), which for Ricker is 1 − (1 − σ) x. NaN where there is no equilibrium."""
    eta, c = model.exponents
    spawners = equilibrium(model, effort, model.first_capture_age)
    omega = 1 + turnover(model, effort) * (eta - 1 - c * model.crowding * spawners**c)
    return np.where((spawners > 0) & np.isfinite(omega), omega, np.nan)


def dominant_root(model: Cohort, effort: np.ndarray) -> np.ndarray:
    """The largest root of z^tr = σ z^(tr − 1) + Ω − σ, which is Ω itself when tr = 1."""
    omega, sigma, lag = stability(model, effort), 1 - turnover(model, effort), model.spawning_age
    companion = np.tile(np.eye(lag, k=-1), (len(effort), 1, 1))
    companion[:, 0, 0] = sigma
    companion[:, 0, -1] += np.nan_to_num(omega - sigma)
    roots = np.linalg.eigvals(companion)
    return np.where(np.isnan(omega), np.nan, roots[np.arange(len(effort)), np.abs(roots).argmax(axis=1)])


def critical_effort(model: Cohort) -> float:
    """The least effort that leaves no equilibrium but zero; infinite if none does."""
    age, q = model.first_capture_age, model.catchability

    def margin(effort: Values) -> np.ndarray:
        return surplus(model, effort, age) - least_surplus(model)

    if margin(0) <= 0:
        return 0.0
    if model.population != "polycohort":
        return float(margin(0) / (q * fished_span(model, age)))
    fishing = np.geomspace(1e-30, 1e30, 61)
    return first_fall(margin, np.append(0, fishing / q)) or np.inf


def next_year(model: Cohort, parents: Values, adults: Values, effort: Values) -> np.ndarray:
    """R(N tr years earlier) e^−μ + σ N."""
    arriving = recruits(model, parents) * np.exp(-loss(model, effort, model.first_capture_age))
    return arriving + (1 - turnover(model, effort)) * adults


def typical_spawners(model: Cohort) -> float:
    """The unfished equilibrium or, where there is none, the number at which crowding sets in."""
    unfished = float(equilibrium(model, 0, model.first_capture_age))
    return unfished if _TINY < unfished < np.inf else model.crowding ** (-1 / model.exponents[1])


def path(model: Cohort, efforts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The spawners at the end of each year from 0, and the recruits of the cohort that joins them from year 1."""
    lag = model.spawning_age
    spawners = [model.initial_share * typical_spawners(model)] * lag
    arrival, staying = np.exp(-loss(model, efforts, model.first_capture_age)), 1 - turnover(model, efforts)
    cohorts = []
    for arrives, stays in zip(arrival.tolist(), staying.tolist(), strict=True):
        cohorts.append(float(recruits(model, spawners[-lag])))
        spawners.append(cohorts[-1] * arrives + spawners[-1] * stays)
    return np.array(spawners[lag - 1 :]), np.array(cohorts)


def attractor(model: Cohort, efforts: np.ndarray, per_spawner: np.ndarray, kept: int) -> np.ndarray:
    """The spawners in the last `kept` years of a long run, `[year, case]`, for each effort and R*."""
    (eta, c), lag, age = model.exponents, model.spawning_age, model.first_capture_age
    boost = per_spawner / model.recruits_per_spawner
    resting = settled(model, surplus(model, efforts, age) + np.log(boost))
    gain, staying = per_spawner * np.exp(-loss(model, efforts, age)), 1 - turnover(model, efforts)
    spawners = [np.minimum(1.02 * resting, LARGEST ** (1 / 2))] * lag
    for _ in range(150 * min(lag, 4) + 150):
        parents = spawners[-lag]
        bred, crowd = (
            parents if eta == 1 else parents**eta,
            parents if c == 1 else parents**c,
        )  # powers are slow
        spawners.append(gain * bred * np.exp(-model.crowding * crowd) + staying * spawners[-1])
    return np.where(np.isfinite(resting), spawners[-kept:], np.nan)
