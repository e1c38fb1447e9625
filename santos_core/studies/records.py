"""What is kept of a finished run, and the replicates of one setting taken together."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from santos_core.studies.base import Case, Run

SHORT = "short_"  # starts the names of the short-term columns
SERIES = (
    "catch_t",
    "spawning_ratio",
    "growth_kept",
    "maturity_length_cm",
    "catch_length_cm",
    "discards_t",
    "profit",
)
SERIES_REPLICATES = 500  # later replicates keep their figures, but not their course over time
BATCHES = 10  # the parts of an averaging period whose scatter gives a single run's standard error
ERRORS = {"catch_t": "catch_error_t", "profit": "profit_error"}
_SERIES_POINTS = 400


@dataclass(frozen=True, eq=False)
class Record:
    values: dict[str, Any]  # the measured columns of results.csv; NaN for no value
    series: np.ndarray | None = None  # float32 (SERIES, series_years), in comparisons


def series_years(years: int) -> np.ndarray:
    """The years of a comparison that are plotted: all of them, or a sample that is dense at the start."""
    if years <= _SERIES_POINTS:
        return np.arange(years + 1)
    return np.unique(np.round(np.linspace(0, 1, _SERIES_POINTS) ** 2 * years).astype(int))


def student(freedom: float) -> float:
    """How many standard errors make the half-width of a 95% interval."""
    from scipy.special import stdtrit

    return float(stdtrit(freedom, 0.975))


def margin(values: np.ndarray) -> float:
    """The half-width of the 95% interval of a mean. NaN for fewer than two values."""
    count = len(values)
    return student(count - 1) * float(values.std(ddof=1)) / math.sqrt(count) if count > 1 else math.nan


@dataclass(frozen=True, eq=False)
class Group:
    """The finished replicates of one case."""

    case: Case
    runs: list[Run] = field(default_factory=list)
    records: list[Record] = field(default_factory=list)

    def column(self, name: str) -> np.ndarray:
        return np.array([record.values.get(name, math.nan) for record in self.records], float)

    def known(self, name: str) -> np.ndarray:
        """The values of the replicates that have one. A lost stock has a catch of 0, but no growth rate."""
        values = self.column(name)
        return values[~np.isnan(values)]

    def mean(self, name: str) -> float:
        values = [
            value for record in self.records if not math.isnan(value := record.values.get(name, math.nan))
        ]
        return math.fsum(values) / len(values) if values else math.nan

    def margin(self, name: str) -> float:
        """The 95% half-width of `mean`: between replicates or, in a single run, batches of years."""
        if len(self.records) == 1 and name in ERRORS:
            return student(BATCHES - 1) * self.mean(ERRORS[name])
        return margin(self.known(name))

    def lost(self) -> int:
        """How many replicates ended in extinction or overshoot."""
        return sum(record.values["outcome"] != "finished" for record in self.records)


def grouped(runs: Iterable[Run], records: Mapping[str, Record]) -> list[Group]:
    """A group for every case with a finished run, in order."""
    groups: dict[Case, Group] = {}
    for run in runs:
        if (record := records.get(run.key)) is not None:
            group = groups.get(run.case) or groups.setdefault(run.case, Group(run.case))
            group.runs.append(run)
            group.records.append(record)
    return list(groups.values())
