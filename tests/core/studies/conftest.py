"""Studies small enough to run in a moment."""

import csv

import pytest

from santos_core.files.documents import document_text

SMALL = {"seed": 7, "burn_in_years": 400, "years": 40, "mean_over": 20, "environment": {"capacity": 10_000}}
MONEY = {"price_per_kg": 10, "cost_per_effort": 2000, "discount_rate": 0.05}
KEYS = {
    "compare": {
        "replicates": 5,
        "short_years": 6,
        "past_years": 15,
        "recovery_limit_years": 60,
        "economics": MONEY,
        "environment": {"capacity": 10_000, "recruitment_variation": 0.1},
        "rules": [
            {"name": "hard", "boats": 3, "min_length_cm": 45, "release_mortality": 0.05},
            {"name": "light", "boats": 1, "min_length_cm": 65, "moratorium_years": 2},
        ],
    },
    "effort": {
        "boats": [1, 3, 6, 12, 30, 100],
        "replicates": 2,
        "species": {"fecundity_per_kg": 0.7},
        "economics": MONEY,
    },
    "window": {
        "minimum": {"low": 40, "high": 70, "steps": 4},
        "maximum": {"low": 60, "high": 90, "steps": 3},
    },
    "life_history": {"asymptotic_lengths_cm": [70, 90, 120], "betas": [2, 3, 5]},
    "sweep": {
        "x": {"parameter": "species.beta", "low": 2, "high": 3, "steps": 2},
        "y": {"parameter": "rule.boats", "low": 1, "high": 9, "steps": 3, "log": True},
    },
}


@pytest.fixture(scope="session")
def small():
    """`small("window", years=10)` gives the keys of a study."""
    return lambda kind, **changes: {"study": kind, **SMALL, **KEYS[kind], **changes}


@pytest.fixture(params=KEYS)
def kind(request):
    return request.param


@pytest.fixture
def study_file(tmp_path):
    def write(keys):
        path = tmp_path / "estudo à mão.toml"
        path.write_text(document_text(keys), "utf-8")
        return path

    return write


@pytest.fixture(scope="session")
def read_csv():
    return lambda path: list(csv.DictReader(path.read_text("utf-8").splitlines()))
