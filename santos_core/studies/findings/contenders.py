"""The statistics of each rule in a comparison."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from santos_core.studies.kinds.compare import Alternative, CompareStudy
from santos_core.studies.records import Group, margin, student

QUANTILES = (0.5, 0.05, 0.95)
_Z_90 = 1.6448536269514722


class Spread(NamedTuple):
    """A middle value, and the ends of a 90% range."""

    value: float
    low: float
    high: float


class Lead(NamedTuple):
    """The mean difference between two rules over replicates with the same good and bad years."""

    value: float
    margin: float
    wins: int
    pairs: int


class Loss(NamedTuple):
    """Mean yearly catches: `unfished` − `depletion` − `evolution` = `catch`."""

    unfished: float  # what the rule takes from the unfished stock
    depletion: float
    evolution: float
    evolution_margin: float  # Welch's 95% half-width
    catch: float


@dataclass(frozen=True, eq=False)
class Contender:
    name: str
    rule: Alternative
    place: int  # among the study's rules, from 0; also its colour
    spawning_limit: float
    runs: Group
    twin: Group | None  # the same rule without evolution

    def spread(self, name: str) -> Spread:
        """The median and the 5th and 95th percentiles. A recovery that was not seen takes for ever."""
        if name.endswith("recovery_years"):
            years = np.nan_to_num(self.runs.column(name), nan=math.inf)
            return Spread(*np.quantile(years, QUANTILES, method="inverted_cdf").tolist())
        values = self.runs.known(name)
        return Spread(*np.quantile(values, QUANTILES).tolist() if len(values) else [math.nan] * 3)

    def median(self, name: str) -> float:
        return self.spread(name).value

    def risk(self, horizon: str = "") -> Spread:
        """The share of replicates with a year below the limit, or a lost stock, and Wilson's 90% interval."""
        lowest = self.runs.column(f"{horizon}lowest_spawning_ratio")
        count, share = len(lowest), float(np.mean(~(lowest >= self.spawning_limit) | (lowest == 0)))
        weight = _Z_90**2 / count
        centre = (share + weight / 2) / (1 + weight)
        half = math.sqrt(weight * share * (1 - share) + weight**2 / 4) / (1 + weight)
        return Spread(share, centre - half if share else 0.0, min(centre + half, 1))

    def lead_over(self, other: "Contender", name: str = "catch_t") -> Lead:
        ours, theirs = (
            dict(zip((run.replicate for run in group.runs), group.column(name), strict=True))
            for group in (self.runs, other.runs)
        )
        gaps = np.array([value - theirs.get(replicate, math.nan) for replicate, value in ours.items()])
        gaps = gaps[~np.isnan(gaps)]
        return Lead(
            float(gaps.mean()) if len(gaps) else math.nan, margin(gaps), int(np.sum(gaps > 0)), len(gaps)
        )

    def loss(self, horizon: str = "") -> Loss | None:
        """None for a closed fishery, and until the twin has runs."""
        if self.twin is None or not self.twin.records or self.rule.closed:
            return None
        evolving, fixed = (group.column(f"{horizon}catch_t") for group in (self.runs, self.twin))
        start, catch, without = (
            self.runs.mean("unfished_catch_t"),
            float(evolving.mean()),
            float(fixed.mean()),
        )
        return Loss(start, start - without, without - catch, _welch(evolving, fixed), catch)


def _welch(*samples: np.ndarray) -> float:
    if min(map(len, samples)) < 2:
        return math.nan
    parts = [(float(sample.var(ddof=1)) / len(sample), len(sample) - 1) for sample in samples]
    variance = sum(part for part, _ in parts)
    if not variance:
        return 0.0
    return student(1 / sum((part / variance) ** 2 / freedom for part, freedom in parts)) * math.sqrt(variance)


def contenders(study: CompareStudy, groups: Sequence[Group]) -> list[Contender]:
    """The rules that have a finished run."""
    found = {(group.case.labels["rule"], group.case.labels["evolution"]): group for group in groups}
    evolves = study.environment.evolution
    return [
        Contender(
            name, rule, place, study.spawning_limit, runs, found.get((name, False)) if evolves else None
        )
        for place, (name, rule) in enumerate(zip(study.names(), study.rules, strict=True))
        if (runs := found.get((name, evolves)))
    ]
