"""The effort curve: maximum sustainable yield, and the fleet of greatest profit."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from santos_core.i18n import tr
from santos_core.numerals import format_number, format_percent
from santos_core.plots import Layer, Line, Mark, Plot, Points
from santos_core.studies.findings.base import (
    Findings,
    axis,
    give_or_take,
    long_term,
    margins,
    means,
    means_sheet,
    means_table,
    nearest,
    number,
    plotted,
    relevant,
)
from santos_core.studies.kinds.effort import EffortStudy
from santos_core.studies.records import Group, student
from santos_core.studies.regressions import Parabola, biomass_on_rate, regress, yield_parabola

_SHOWN = (
    "exploitation_rate",
    "catch_t",
    "biomass_t",
    "spawning_ratio",
    "growth_rate",
    "discards_t",
    "profit",
)
_AGAINST_EFFORT = ("catch_t", "biomass_t", "growth_rate", "profit", "spawning_ratio", "discards_t")


class Peak(NamedTuple):
    """The top of the parabola, with 95% half-widths from the scatter of the points about it."""

    msy: float
    msy_margin: float
    rate: float
    rate_margin: float
    effort: float


def effort_findings(study: EffortStudy, groups: Sequence[Group]) -> Findings:
    # A lost stock has no exploitation rate, and is no point of a sustainable yield curve.
    living = [group for group in groups if not group.lost()]
    rates, catches = means(living, "exploitation_rate"), means(living, "catch_t")
    parabola = yield_parabola(rates, catches)
    peak = _peak(parabola, living) if parabola else None
    most = max(groups, key=lambda group: group.mean("catch_t"))
    richest = max(groups, key=lambda group: group.mean("profit")) if study.economics.in_use else None
    names = relevant(groups, _AGAINST_EFFORT)
    plots = [_against_effort(study, groups, name, peak, richest) for name in names]
    plots.insert(0, _yield_curve(living, parabola, peak))
    plots += [_against_rate(study, living, name) for name in ("biomass_t", "growth_rate")]
    by_effort = nearest(groups, _efforts(groups), log=_is_log(study))
    fleets = {
        tr("Boats"): [format_number(group.case.labels["boats"]) for group in groups],
        tr("Effort"): [format_number(effort) for effort in _efforts(groups)],
    }
    return Findings(
        _answer(study, peak, most, groups),
        list(_details(study, groups, peak, most, richest)),
        sheets=[means_sheet(tr("Each fleet"), fleets, groups, relevant(groups, _SHOWN))],
        plots=plots,
        tables={"summary": means_table(groups)},
        figures={
            "msy_t": peak and peak.msy,
            "msy_margin_t": peak and peak.msy_margin,
            "msy_exploitation_rate": peak and peak.rate,
            "msy_effort": peak and peak.effort,
            "greatest_catch_t": most.mean("catch_t"),
            "greatest_catch_boats": most.case.labels["boats"],
            "greatest_profit": richest and richest.mean("profit"),
            "greatest_profit_boats": richest and richest.case.labels["boats"],
            "greatest_profit_effort": richest and richest.case.labels["nominal_effort"],
        },
        pickers={plot.key: by_effort if plot.key in names else nearest(living, rates) for plot in plots},
        best=most,
    )


def _efforts(groups: Sequence[Group]) -> np.ndarray:
    return np.array([group.case.labels["nominal_effort"] for group in groups])


def _is_log(study: EffortStudy) -> bool:
    return study.rule.starting(boats=1).effort > 0 and 0 < 30 * min(study.boats) < max(study.boats)


def _peak(parabola: Parabola, living: Sequence[Group]) -> Peak | None:
    """None unless the peak lies among the simulated points, with some on either side."""
    rates, at = means(living, "exploitation_rate"), parabola.rate_at_msy
    above = np.flatnonzero(rates > at)
    # About its peak the same parabola has the MSY for intercept, and a slope whose error moves the peak.
    centred = regress(means(living, "catch_t"), {"x": rates - at, "x²": (rates - at) ** 2})
    if centred is None or not len(above) or above[0] == 0:
        return None
    t = student(centred.points - 3)
    height, slope, _ = centred.standard_errors
    around = slice(above[0] - 1, above[0] + 1)
    effort = float(np.interp(at, rates[around], _efforts(living)[around]))
    return Peak(parabola.msy, t * height, at, t * slope / abs(2 * centred.coefficients[2]), effort)


def _answer(study: EffortStudy, peak: Peak | None, most: Group, groups: Sequence[Group]) -> str:
    if peak:
        text = tr(
            "The maximum sustainable yield is about {msy} t a year, when {rate} of the biomass is caught "
            "each year."
        )
        return text.format(msy=number(peak.msy), rate=format_percent(peak.rate, 0))
    if not most.mean("catch_t"):
        return tr("No fleet lands any fish in the long term.")
    if len(groups) >= 3 and most is groups[-1]:
        return tr("The catch is still rising at the largest fleet. Add larger fleets to find the maximum.")
    if len(groups) >= 3 and most is groups[0]:
        return tr(
            "The catch is greatest at the smallest fleet. Lower the encounter chance to find the maximum."
        )
    return tr(
        "These fleets do not show a maximum sustainable yield. Try more fleet sizes, over a wider range."
    )


def _fleet(group: Group) -> dict[str, str]:
    labels = group.case.labels
    return {"boats": format_number(labels["boats"]), "effort": format_number(labels["nominal_effort"])}


def _details(
    study: EffortStudy, groups: Sequence[Group], peak: Peak | None, most: Group, richest: Group | None
) -> Iterator[str]:
    if peak:
        text = tr(
            "The parabola through the simulated points peaks at {msy} t, at qE {rate} and an effort near "
            "{effort}."
        )
        yield text.format(
            msy=give_or_take(peak.msy, peak.msy_margin),
            rate=give_or_take(peak.rate, peak.rate_margin),
            effort=format_number(peak.effort, 2),
        )
    if most.mean("catch_t"):
        text = tr(
            "The greatest simulated catch is {catch} t, with a fleet of {boats} (effort {effort}). It "
            "leaves {spawning} "
            "of the unfished spawning biomass, and changes the growth rate by {growth}."
        )
        yield text.format(
            catch=give_or_take(most.mean("catch_t"), most.margin("catch_t")),
            spawning=format_percent(most.mean("spawning_ratio"), 0),
            growth=format_percent(most.mean("growth_kept") - 1, signed=True),
            **_fleet(most),
        )
    if richest is None:
        yield tr("Give a price and a cost under Money to find the effort of greatest profit.")
    elif richest.mean("profit") <= 0:
        yield tr("No fleet makes a profit at this price and cost.")
    else:
        text = tr(
            "Of the fleets tried, that of {boats} (effort {effort}) earns the most: $ {profit} a year, from "
            "{catch} t."
        )
        profit = give_or_take(richest.mean("profit"), richest.margin("profit"))
        yield text.format(profit=profit, catch=number(richest.mean("catch_t")), **_fleet(richest))
    if collapsed := next((group for group in groups if group.lost()), None):
        yield tr("The smallest fleet under which a stock was lost is {boats} (effort {effort}).").format(
            **_fleet(collapsed)
        )


def _points(groups: Sequence[Group], x: np.ndarray, name: str, *, legend: bool) -> Points:
    y, half = plotted(name, means(groups, name)), plotted(name, np.nan_to_num(margins(groups, name)))
    return Points(tr("Simulated"), x, y, low=y - half, high=y + half, colour=0, legend=legend)


def _yield_curve(living: Sequence[Group], parabola: Parabola | None, peak: Peak | None) -> Plot:
    rates = means(living, "exploitation_rate")
    layers: list[Layer] = [_points(living, rates, "catch_t", legend=True)]
    if parabola:
        x = np.linspace(np.nanmin(rates), np.nanmax(rates), 100)
        layers.insert(0, Line(tr("Parabola"), x, parabola.fit.polynomial(x), colour=1))
    if peak:
        layers.append(Mark(peak.rate, tr("MSY {msy} t").format(msy=number(peak.msy))))
    explanation = tr(
        "Long-term catch against the share of the biomass caught. The parabola's peak is the MSY."
    )
    x_axis, y_axis = axis("exploitation_rate", low=0), axis("catch_t", low=0)
    return Plot("yield_curve", tr("Sustainable yield"), explanation, x_axis, y_axis, tuple(layers))


def _against_effort(
    study: EffortStudy, groups: Sequence[Group], name: str, peak: Peak | None, richest: Group | None
) -> Plot:
    efforts = _efforts(groups)
    points = _points(groups, efforts, name, legend=False)
    layers: list[Layer] = [Line(axis(name).label, efforts, points.y, colour=0, legend=False), points]
    if peak:
        layers.append(Mark(peak.effort, tr("MSY")))
    if richest and richest.mean("profit") > 0:
        layers.append(Mark(richest.case.labels["nominal_effort"], tr("Greatest profit"), colour=2))
    y = axis(name, low=None if name in ("growth_rate", "profit") else 0)
    title = tr("{quantity} against effort").format(quantity=y.label)
    x = axis("effort", log=_is_log(study), link="study-effort")
    return Plot(name, title, long_term(study), x, y, tuple(layers))


def _against_rate(study: EffortStudy, living: Sequence[Group], name: str) -> Plot:
    rates = means(living, "exploitation_rate")
    layers: list[Layer] = [_points(living, rates, name, legend=name == "biomass_t")]
    if name == "biomass_t" and (line := biomass_on_rate(rates, means(living, name))):
        x = [np.nanmin(rates), np.nanmax(rates)]
        text = tr("Straight line, R² {fit}").format(
            fit=number(line.r_squared if line.points > 2 else math.nan)
        )
        layers.insert(0, Line(text, x, line.polynomial(x), colour=1))
    title = tr("{quantity} against exploitation rate").format(quantity=axis(name).label)
    return Plot(
        f"{name}_by_rate",
        title,
        long_term(study),
        axis("exploitation_rate", low=0),
        axis(name),
        tuple(layers),
    )
