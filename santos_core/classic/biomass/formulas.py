"""Closed forms of biomass dynamics, as plain functions of arrays."""

import numpy as np

Values = float | np.ndarray


def decay_mean(x: Values) -> np.ndarray:
    """(1 − e^−x) / x, which is 1 at x = 0."""
    safe = np.where(x == 0, 1.0, x)
    return np.where(x == 0, 1.0, -np.expm1(-safe) / safe)


def surplus(growth: str, size: Values, rate: Values, capacity: Values) -> np.ndarray:
    """Natural growth g(N) N: "malthus", "gompertz", or else the parabola of the logistic and Schaefer."""
    size = np.asarray(size, dtype=float)
    if growth == "malthus":
        return rate * size
    if growth == "gompertz":
        return rate * size * np.log(capacity / np.where(size > 0, size, capacity))
    return rate * size * (1 - size / capacity)


def maximum_yield(growth: str, rate: float, capacity: float) -> tuple[float, float, float]:
    """The MSY, the stock that gives it and the harvest rate that holds it there. Malthus has none."""
    if growth == "gompertz":
        return rate * capacity / np.e, capacity / np.e, rate
    return rate * capacity / 4, capacity / 2, rate / 2


def size_under_effort(growth: str, harvest_rate: Values, rate: float, capacity: float) -> np.ndarray:
    """The equilibrium under the harvest rate E: K e^(−E/r) for Gompertz, else K (1 − E/r) down to 0."""
    relative = np.asarray(harvest_rate) / rate
    return capacity * (np.exp(-relative) if growth == "gompertz" else np.maximum(1 - relative, 0))


def gompertz_transition(
    log_size: Values, elapsed: Values, rate: float, capacity: float, noise: float, harvest_rate: float = 0
) -> tuple[np.ndarray, np.ndarray]:
    """The mean and variance of ln N after `elapsed`, which is exactly normal (Ornstein–Uhlenbeck)."""
    pull = rate * (np.log(capacity) - log_size) - harvest_rate
    mean = log_size + pull * elapsed * decay_mean(rate * elapsed)
    return mean, noise**2 * elapsed * decay_mean(2 * rate * elapsed)


def logistic_flow(
    log_size: Values, elapsed: Values, rate: float, capacity: float, harvest_rate: float = 0
) -> np.ndarray:
    """ln N after `elapsed` of logistic growth under effort, without noise."""
    growth = (rate - harvest_rate) * elapsed
    # Written so that no exponential overflows, whether the stock grows or shrinks.
    crowding = np.exp(log_size) / capacity * rate * elapsed * decay_mean(np.abs(growth))
    return log_size + np.minimum(growth, 0) - np.log(np.exp(-np.maximum(growth, 0)) + crowding)
