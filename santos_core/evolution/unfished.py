"""The unfished stock: a mean over the last fifth of the burn-in, or its last 500 years if those are fewer."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from santos_core.evolution.history import BITS, COLUMNS, PHENOTYPES
from santos_core.evolution.snapshot import Census

_LONGEST = 500
_YEARS_A_CENSUS = 20


def first_year(burn_in_years: int) -> int:
    return -min(burn_in_years // 5, _LONGEST)


def next_census(burn_in_years: int, after: int) -> int:
    """The next year whose census is added in. The last is year 0."""
    return -(-max(after + 1, first_year(burn_in_years)) // _YEARS_A_CENSUS) * _YEARS_A_CENSUS


def means(values: np.ndarray) -> dict[str, float]:
    """Of each column in [column, year], leaving out NaN; NaN if there is nothing else."""
    known = ~np.isnan(values)
    with np.errstate(invalid="ignore"):
        return dict(
            zip(COLUMNS, (np.where(known, values, 0).sum(axis=1) / known.sum(axis=1)).tolist(), strict=True)
        )


@dataclass(frozen=True, eq=False)
class Unfished:
    """Sums so far. Branches share it, so adding makes a new one."""

    rows: np.ndarray  # [year, column]
    sums: np.ndarray  # of censuses: [table, age, s]
    censuses: int = 0

    @classmethod
    def empty(cls) -> "Unfished":
        return cls(
            np.empty((0, len(COLUMNS))), np.zeros((len(Census.__dataclass_fields__), BITS, PHENOTYPES))
        )

    def with_rows(self, rows: np.ndarray) -> "Unfished":
        return replace(self, rows=np.concatenate([self.rows, rows]))

    def with_census(self, census: Census) -> "Unfished":
        return replace(self, sums=self.sums + census.tables(), censuses=self.censuses + 1)

    @cached_property
    def census(self) -> Census:
        return Census.of(self.sums / max(self.censuses, 1))

    @cached_property
    def means(self) -> dict[str, float]:
        return means(self.rows.T)

    @cached_property
    def newborns(self) -> np.ndarray:
        """By s. If a tiny stock had no newborn in any census, all its fish stand in."""
        fish = self.sums[0]
        return fish[0] if fish[0].any() else fish.sum(axis=0)
