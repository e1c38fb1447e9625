"""What the checks of every classic model share."""

from collections.abc import Callable

from santos_core.verification.check import Check


def close(group: str, name: str, expected: float, ours: float, share: float = 1e-6) -> Check:
    """A check to within a share of the expected value."""
    return Check(group, name, float(expected), float(ours), share * abs(expected))


def highest(curve: Callable[[float], float], low: float, high: float) -> float:
    """Where SciPy's search, which the models do not use, finds the peak of `curve`."""
    from scipy.optimize import minimize_scalar

    options = {"xatol": 1e-9 * high}
    return minimize_scalar(lambda x: -curve(x), bounds=(low, high), method="bounded", options=options).x
