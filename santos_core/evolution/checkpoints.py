"""States kept along a run, from which any earlier year is played again."""

from bisect import bisect_left
from dataclasses import dataclass

from santos_core.evolution.state import State

FIRST_SPACING = 64
_MOST = 256
_FEWEST = 4  # kept even if they pass the budget
_BUDGET_BYTES = 12 * 2**20


@dataclass(frozen=True, eq=False)
class Checkpoint:
    year: int
    weather: float
    fish_years: int
    state: State


@dataclass(frozen=True, eq=False)
class Checkpoints:
    """Year 0 and every multiple of `spacing`, which doubles whenever they grow too many."""

    kept: tuple[Checkpoint, ...] = ()
    spacing: int = FIRST_SPACING

    def next_after(self, year: int) -> int:
        return (year // self.spacing + 1) * self.spacing

    def added(self, checkpoint: Checkpoint) -> "Checkpoints":
        kept, spacing = (*self.kept, checkpoint), self.spacing
        if len(kept) > min(_MOST, max(_BUDGET_BYTES // checkpoint.state.bytes, _FEWEST)):
            spacing *= 2
        return Checkpoints(tuple(each for each in kept if each.year % spacing == 0), spacing)

    def before(self, year: int) -> "Checkpoints":
        """Those before `year`, and at least that of year 0. A checkpoint lacks its own year's catch."""
        count = max(bisect_left(self.kept, year, key=lambda each: each.year), 1)
        return Checkpoints(self.kept[:count], self.spacing)
