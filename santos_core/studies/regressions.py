"""The regressions of Anjos (2017), as plain functions on arrays.

Rows with a missing value are left out. Each function returns None when too few rows remain to fit.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

INTERCEPT = "1"


@dataclass(frozen=True)
class Regression:
    """An ordinary least-squares fit. Its arrays follow `terms`, of which the first is the intercept."""

    terms: tuple[str, ...]
    coefficients: tuple[float, ...]
    standard_errors: tuple[float, ...]  # NaN when there are only as many points as terms
    r_squared: float
    points: int

    @property
    def intercept(self) -> float:
        return self.coefficients[0]

    @property
    def slope(self) -> float:
        return self.coefficients[1]

    def polynomial(self, x: ArrayLike) -> np.ndarray:
        """The fitted curve, where the terms are 1, x, x²…"""
        return np.polynomial.polynomial.polyval(np.asarray(x, float), self.coefficients)

    def p_values(self) -> tuple[float, ...]:
        """Two-sided, by Student's t, for each coefficient being zero."""
        from scipy.special import stdtr

        with np.errstate(divide="ignore", invalid="ignore"):
            t = np.abs(np.divide(self.coefficients, self.standard_errors))
        return tuple((2 * stdtr(self.points - len(self.terms), -t)).tolist())


@dataclass(frozen=True)
class Parabola:
    """Catch against exploitation rate. The peak is NaN if the curve opens upwards."""

    fit: Regression
    msy: float
    rate_at_msy: float


def regress(response: ArrayLike, predictors: Mapping[str, ArrayLike]) -> Regression | None:
    """Fit `response` to an intercept and the named predictors."""
    y = np.asarray(response, float)
    design = np.column_stack([np.ones(len(y)), *(np.asarray(x, float) for x in predictors.values())])
    whole = np.isfinite(y) & np.isfinite(design).all(axis=1)
    y, design = y[whole], design[whole]
    points, terms = design.shape
    scale = np.linalg.norm(design, axis=0)  # L∞³ is a million times the intercept's column
    if points < terms or not scale.all() or np.linalg.matrix_rank(design / scale) < terms:
        return None
    inverse = np.linalg.pinv(design / scale) / scale[:, None]
    coefficients = inverse @ y
    residual = float(np.sum((y - design @ coefficients) ** 2))
    total = float(np.sum((y - y.mean()) ** 2))
    variance = residual / (points - terms) if points > terms else math.nan
    return Regression(
        (INTERCEPT, *predictors),
        tuple(coefficients.tolist()),
        tuple(np.sqrt(variance * np.sum(inverse**2, axis=1)).tolist()),
        1 - residual / total if total else math.nan,
        points,
    )


def yield_parabola(exploitation_rate: ArrayLike, catch: ArrayLike) -> Parabola | None:
    """C = a + b qE + c qE², whose peak is the maximum sustainable yield."""
    rate = np.asarray(exploitation_rate, float)
    fit = regress(catch, {"qE": rate, "qE²": rate**2})
    if fit is None:
        return None
    _, b, c = fit.coefficients
    peak = -b / (2 * c) if c < 0 else math.nan
    return Parabola(fit, float(fit.polynomial(peak)), peak)


def biomass_on_rate(exploitation_rate: ArrayLike, biomass: ArrayLike) -> Regression | None:
    """B = a + b qE, the straight line of the Schaefer model."""
    return regress(biomass, {"qE": exploitation_rate})


def beta_on_age(maturity_age: ArrayLike, beta: ArrayLike) -> Regression | None:
    """β = a + b Im, the line of He & Stewart (2001)."""
    return regress(beta, {"Im": maturity_age})


def longevity_on_age(maturity_age: ArrayLike, longevity: ArrayLike) -> Regression | None:
    """log₁₀ longevity = a + b log₁₀ Im, the line of Froese & Binohlan (2000)."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return regress(np.log10(longevity), {"log₁₀ Im": np.log10(maturity_age)})


def maturity_length_effect(length: ArrayLike, beta: ArrayLike, change: ArrayLike) -> Regression | None:
    """`change` = fished Lm / unfished Lm − 1, on the asymptotic `length` L∞ and β."""
    return regress(change, {"L∞": length, "β": beta})


def maturity_age_effect(length: ArrayLike, beta: ArrayLike, change: ArrayLike) -> Regression | None:
    """The relative change in age at maturity, on L∞, L∞³, β and L∞ β."""
    cubed = np.asarray(length, float) ** 3
    return regress(change, {"L∞": length, "L∞³": cubed, "β": beta, "L∞ β": np.multiply(length, beta)})


def growth_rate_effect(length: ArrayLike, beta: ArrayLike, change: ArrayLike) -> Regression | None:
    """The relative change in k, on L∞, β and L∞ β."""
    return regress(change, {"L∞": length, "β": beta, "L∞ β": np.multiply(length, beta)})
