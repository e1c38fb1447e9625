"""Every check of `santos verify` for the classic models."""

import importlib

import pytest


@pytest.mark.parametrize("model", ["penna", "diqua", "leslie", "cohort", "gear", "biomass"])
def test_no_check_is_missed(model):
    checks = list(importlib.import_module(f"santos_core.verification.classic.{model}").checks())
    assert checks
    assert [check for check in checks if check.missed] == []
