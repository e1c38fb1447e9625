import pytest


@pytest.fixture(params=["individuals", "classes", "genotypes"])
def engine_keys(request):
    """The keys that choose each of the three kernels, for `Scenario.changed`."""
    if request.param == "genotypes":
        return {"engine": "individuals", "species.lethal_mutations": 2}
    return {"engine": request.param}
