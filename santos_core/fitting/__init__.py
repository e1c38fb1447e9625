"""Estimates from users' own data. The public names are those in `__all__`; see docs/data.md."""

from santos_core.fitting.analysis import Analysis, fit
from santos_core.fitting.calibration import Calibration, calibrate
from santos_core.fitting.field_values import FieldValues

__all__ = ["Analysis", "Calibration", "FieldValues", "calibrate", "fit"]
