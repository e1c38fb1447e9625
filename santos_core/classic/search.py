"""One-dimensional searches that evaluate a whole array at a time.

A redraw needs a dozen of them. Each takes up to eight calls of its function, where SciPy's scalar
searches take about forty, and the opening grid copes with curves that have several peaks.
"""

from collections.abc import Callable

import numpy as np

Curve = Callable[[np.ndarray], np.ndarray]
_ROUNDS = 6
_FRACTIONS = np.linspace(0, 1, 65)


def peak(curve: Curve, grid: np.ndarray, rounds: int = _ROUNDS) -> float:
    """Where `curve` is highest, refining the best point of a rising `grid`."""
    for _ in range(rounds):
        heights = curve(grid)
        best = int(np.where(np.isnan(heights), -np.inf, heights).argmax())
        found = float(grid[best])
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
        grid = low + (high - low) * _FRACTIONS
    return found


def first_fall(curve: Curve, grid: np.ndarray) -> float | None:
    """The first place on a rising `grid` where `curve` is zero or less, or None if there is none."""
    found = None
    for _ in range(_ROUNDS + 2):
        fallen = np.flatnonzero(curve(grid) <= 0)
        if not fallen.size:
            break
        found = float(grid[fallen[0]])
        low = grid[max(fallen[0] - 1, 0)]
        grid = low + (found - low) * _FRACTIONS
    return found
