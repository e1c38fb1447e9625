import numpy as np
import pytest

from santos_core.evolution.scenario import Scenario
from santos_core.live.session import Session


@pytest.fixture
def small():
    """A stock of a few thousand barbado, which settles at once."""
    return Scenario(seed=7, burn_in_years=400, years=0, mean_over=20, environment={"capacity": 10_000})


@pytest.fixture
def settled():
    def settle(scenario):
        session = Session(scenario)
        session.advance(scenario.burn_in_years)
        return session

    return settle


@pytest.fixture
def session(small, settled):
    return settled(small)


@pytest.fixture
def same():
    """Whether two histories hold the same values in every year."""
    return lambda one, other: np.array_equal(one.values, other.values, equal_nan=True)
