"""A fault in a method that Qt calls is reported, and never reaches PySide."""

import importlib
import inspect
import pkgutil

import shiboken6
from PySide6.QtCore import QSize, QThread
from PySide6.QtWidgets import QWidget

import app
from app.guard import guarded


def test_a_fault_is_reported_and_qt_gets_an_empty_answer(qtbot):
    class Faulty(QWidget):
        @guarded
        def sizeHint(self) -> QSize:
            raise KeyError("lost")

    with qtbot.captureExceptions() as faults:
        assert Faulty().sizeHint() == QSize()
    assert [kind for kind, *_ in faults] == [KeyError]


def overrides():
    for found in pkgutil.walk_packages(app.__path__, "app."):
        for _, kind in inspect.getmembers(importlib.import_module(found.name), inspect.isclass):
            if kind.__module__ != found.name or not issubclass(kind, shiboken6.Shiboken.Object):
                continue
            qt = next(base for base in kind.__mro__ if base.__module__.startswith("PySide6"))
            for name, method in vars(kind).items():
                if inspect.isfunction(method) and not name.startswith("_") and hasattr(qt, name):
                    yield kind, method


def test_every_override_is_guarded():
    wrapper = guarded(lambda: None).__code__
    # A thread's `run` catches its own faults.
    found = [method for kind, method in overrides() if not issubclass(kind, QThread)]
    assert len(found) > 40
    assert [method.__qualname__ for method in found if method.__code__ is not wrapper] == []
