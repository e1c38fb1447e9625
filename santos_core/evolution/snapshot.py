"""One moment of a run, frozen, so that any thread can draw or summarise it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from santos_core.evolution.history import History
from santos_core.evolution.scenario import Scenario

Outcome = Literal["extinct", "overshoot"] | None


@dataclass(frozen=True, eq=False)
class Census:
    """Numbers of fish by [age, s]."""

    fish: np.ndarray
    mature: np.ndarray
    matured: np.ndarray  # the same fish as `mature`, by the age at which they matured
    landed: np.ndarray  # in the year just ended, by the age at which they were caught
    discarded: np.ndarray  # released, and dead of it

    @classmethod
    def of(cls, tables: np.ndarray) -> "Census":
        """From the five tables in one array, which becomes read-only."""
        tables.flags.writeable = False
        return cls(*tables)

    def tables(self) -> np.ndarray:
        return np.array(list(vars(self).values()))


@dataclass(frozen=True, eq=False)
class Snapshot:
    scenario: Scenario  # it repeats the run up to this year
    year: int  # negative in the burn-in, when the history is empty
    outcome: Outcome
    history: History
    now: Census
    unfished: Census  # a mean over the end of the burn-in
    unfished_means: Mapping[str, float]  # by column of the history, over the same years
    seconds: float
    fish_years: int
