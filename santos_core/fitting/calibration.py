"""Makes a species of the Santos model from field values.

The model's k is not a parameter: it evolves, to s / (128 β) with s near 64. So β is multiplied by
simulated k over observed k until they agree, and γ likewise by observed over simulated exploitation.
Field values come from fished stocks, so each trial is fished.
"""

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from santos_core.errors import InputError
from santos_core.evolution.rules import Rule
from santos_core.evolution.scenario import Scenario
from santos_core.evolution.species import Species, save_preset
from santos_core.fitting.field_values import FieldValues
from santos_core.i18n import tr
from santos_core.numerals import format_number, format_percent
from santos_core.paths import user_folder
from santos_core.progress import Progress, silent

if TYPE_CHECKING:
    from santos_core.evolution.history import History

COMPARED = ("growth_rate", "maturity_length_cm", "maturity_age", "exploitation_rate")
_MOST_TRIALS = 12
_USUAL_TRIALS = 4
_CLOSE = {"growth_rate": 0.004, "exploitation_rate": 0.01}  # about the noise of one trial
_FAR = {"growth_rate": 0.02, "exploitation_rate": 0.05, "maturity_length_cm": 0.1, "maturity_age": 0.25}


@dataclass(eq=False)
class Calibration:
    """`species` is None if the model cannot keep such a stock; `warnings` then says why."""

    observed: FieldValues
    species: Species | None = None
    scenario: Scenario | None = None  # the run that gave `simulated`
    simulated: dict[str, float] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    suggested_fecundity: float | None = None  # tried, and found to do better
    history: "History | None" = None

    def error(self, key: str) -> float:
        """Simulated over observed, less 1. NaN if nothing was observed."""
        return self.simulated.get(key, math.nan) / (getattr(self.observed, key) or math.nan) - 1

    def save(self) -> Species:
        """Keep the species among the user's presets, and return it under its key."""
        if self.species is None:
            raise InputError(self.warnings[0])
        names = {"name": self.observed.name.strip(), "scientific_name": self.observed.scientific_name}
        return save_preset(self.species.changed(**names))

    def would_replace(self) -> bool:
        """Whether the user already has a preset of this name."""
        try:
            key = Species(preset=self.observed.name).preset
        except InputError:
            return False
        return (user_folder() / "species" / f"{key}.toml").exists()


@dataclass(frozen=True, eq=False)
class _Trial:
    scenario: Scenario
    summary: dict[str, Any]
    history: "History"
    fished: bool  # whether it lived through the burn-in

    @property
    def alive(self) -> bool:
        return self.summary["outcome"] == "finished"


class _Work:
    """One bar of progress over a number of trials that is not known beforehand."""

    def __init__(self, progress: Progress) -> None:
        self._progress, self.done = progress, 0

    def __call__(self, done: float, total: float) -> None:
        so_far = self.done + done / max(total, 1)
        self._progress(so_far, max(_USUAL_TRIALS, so_far + 1))


def calibrate(observed: FieldValues, progress: Progress = silent) -> Calibration:
    """Find the β that gives the observed k, and the γ that gives the exploitation rate if there is one."""
    for key in ("maturity_length_cm", "min_length_cm"):
        if (getattr(observed, key) or 0) >= observed.asymptotic_length_cm:
            raise InputError(tr("This must be below the asymptotic length."), key)
    work = _Work(progress)
    result = _calibrate(observed, work)
    if result.species is None or (_waits_for_a_brood(observed) and result.error("maturity_length_cm") > 0.1):
        _suggest_fecundity(result, work)
    return result


def _calibrate(observed: FieldValues, work: _Work) -> Calibration:
    result = Calibration(observed)
    largest = observed.weight_kg(observed.asymptotic_length_cm)
    if largest * observed.fecundity_per_kg < 1:
        text = tr(
            "This species is too small to have a brood: the largest fish weighs {weight} kg, and at "
            "{fecundity} recruits per kg that is less than one recruit."
        )
        figures = {"weight": format_number(largest, 3), "fecundity": format_number(observed.fecundity_per_kg)}
        result.warnings.append(text.format(**figures))
        return result
    trial = _search(observed, work)
    if not trial.alive:
        result.warnings.append(_why_lost(trial))
        return result
    rule = trial.scenario.fishing[0]
    text = tr("β calibrated to k = {k}, under fishing with γ = {gamma} and a minimum size of {size} cm.")
    used = {"k": observed.growth_rate, "gamma": rule.encounter_probability, "size": rule.min_length_cm}
    note = text.format(**{key: format_number(value) for key, value in used.items()})
    if observed.borrows_weight:
        note += " " + tr("a and b are borrowed from barbado.")
    result.species = trial.scenario.species.changed(note=note)
    result.scenario, result.history = trial.scenario, trial.history
    result.simulated = {key: trial.summary[key] for key in COMPARED}
    result.warnings += _misses(result)
    return result


def _search(observed: FieldValues, work: _Work) -> _Trial:
    """The closest trial that lived, or else the last."""
    beta, gamma = 0.55 / observed.growth_rate, observed.encounter_probability
    target = observed.exploitation_rate
    if target is not None:
        gamma = min(1.5 * target, 0.5)
    tried: dict[tuple[float, float], tuple[float, _Trial]] = {}
    deadly = math.inf  # the least γ that has emptied the stock
    for _ in range(_MOST_TRIALS):
        beta, gamma = float(f"{np.clip(beta, 0.1, 50):.4g}"), float(f"{gamma:.3g}")
        if (beta, gamma) in tried:
            break
        trial = _run(observed, beta, gamma, work)
        if not trial.alive:
            tried[beta, gamma] = math.inf, trial
            if target is None or not trial.fished:
                break
            deadly, gamma = gamma, 0.7 * gamma
            continue
        ratios = {key: trial.summary[key] / value for key in _CLOSE if (value := getattr(observed, key))}
        misses = [abs(ratio - 1) / _CLOSE[key] for key, ratio in ratios.items()]
        tried[beta, gamma] = sum(misses), trial
        if max(misses) <= 1:
            break
        beta *= ratios["growth_rate"]
        if target is not None:
            # Fishing thins the legal sizes, so the exploitation rate rises more slowly than γ.
            wanted = gamma / max(ratios["exploitation_rate"], 1e-3) ** 1.3
            gamma = min(wanted, 1, (gamma + deadly) / 2)
    return min(tried.values(), key=lambda entry: entry[0])[1]


def _run(observed: FieldValues, beta: float, gamma: float, work: _Work) -> _Trial:
    from santos_core.evolution.simulation import Simulation
    from santos_core.evolution.summary import summarise

    rule = Rule(encounter_probability=gamma, boats=1, min_length_cm=observed.minimum_cm)
    scenario = Scenario(seed=1, species=observed.species(beta), fishing=(rule,))
    simulation = Simulation(scenario, rewindable=False)
    simulation.run_to(scenario.years, work)
    work.done += 1
    snapshot = simulation.snapshot()
    return _Trial(scenario, summarise(snapshot), snapshot.history, snapshot.year > 0)


def _why_lost(trial: _Trial) -> str:
    if trial.summary["outcome"] == "overshoot":
        return tr("The broods of this species are so large that the simulated stock overshoots its capacity.")
    if trial.fished:
        return tr("The simulated stock dies out under this fishing. Check the minimum size and γ.")
    return tr("The broods of this species are so small that the simulated stock dies out, even unfished.")


def _misses(result: Calibration) -> list[str]:
    texts = {
        "growth_rate": tr("The model cannot match the growth rate: it is off by {error}."),
        "exploitation_rate": tr(
            "The model cannot match the exploitation rate: it is off by {error}. Check the minimum size."
        ),
        "maturity_length_cm": tr("The model cannot match the length at maturity: it is off by {error}."),
        "maturity_age": tr("The model cannot match the age at maturity: it is off by {error}."),
    }
    misses = [
        text.format(error=format_percent(result.error(key), 0, signed=True))
        for key, text in texts.items()
        if abs(result.error(key)) > _FAR[key]
    ]
    if abs(result.error("maturity_length_cm")) > _FAR["maturity_length_cm"]:
        if result.error("maturity_length_cm") > 0 and _waits_for_a_brood(result.observed):
            misses.append(tr("A simulated fish cannot mature until it is heavy enough to have one recruit."))
        else:
            misses.append(tr("Simulated fish mature at a little over half of L∞, whatever β is."))
    return misses


def _maturing_weight(observed: FieldValues) -> float:
    return observed.weight_kg(observed.maturity_length_cm or 0.55 * observed.asymptotic_length_cm)


def _waits_for_a_brood(observed: FieldValues) -> bool:
    return _maturing_weight(observed) * observed.fecundity_per_kg < 1


def _suggest_fecundity(result: Calibration, work: _Work) -> None:
    """Try fecundities that give a newly mature fish a few recruits, as barbado has."""
    observed = result.observed
    for brood in (3, 8, 1.5):
        fecundity = float(f"{brood / _maturing_weight(observed):.2g}")
        try:
            other = _calibrate(observed.changed(fecundity_per_kg=fecundity), work)
        except InputError:
            continue
        closer = abs(other.error("maturity_length_cm")) < abs(result.error("maturity_length_cm")) - 0.03
        if other.species is not None and (result.species is None or closer):
            result.suggested_fecundity = fecundity
            text = tr("It would do better with {fecundity} recruits per kg.")
            result.warnings.append(text.format(fecundity=format_number(fecundity)))
            return
