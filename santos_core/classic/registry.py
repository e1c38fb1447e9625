"""The list of classic models. The command line, the window and the API all go through it."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from santos_core.classic.biomass.scenario import Biomass
from santos_core.classic.cohort.scenario import Cohort
from santos_core.classic.model import ClassicScenario, Result
from santos_core.errors import InputError
from santos_core.i18n import tr
from santos_core.parameters import suggest
from santos_core.progress import Progress, silent

MODELS: dict[str, type[ClassicScenario]] = {
    model.model_fields["model"].default: model for model in (Cohort, Biomass)
}


def scenario_from_keys(keys: Mapping[str, Any]) -> ClassicScenario:
    """The scenario of the model that `keys["model"]` names."""
    model = keys.get("model")
    if not isinstance(model, str) or model not in MODELS:
        raise InputError(f"{tr('This model is not known.')} {suggest(str(model), MODELS)}", "model")
    return MODELS[model](**keys)


def run(scenario: ClassicScenario, progress: Progress = silent) -> Result:
    """Solve or simulate a scenario. Without a seed one is drawn, and the result's scenario records it."""
    # Limits pass through infinity on purpose, and end as a value or a sentence.
    with np.errstate(all="ignore"):
        return scenario.seeded().solve(progress)
