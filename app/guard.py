"""Keeps exceptions from leaving a method that Qt calls. PySide can crash the whole program on one that does."""

import sys
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from PySide6.QtCore import QSize

_Method = TypeVar("_Method", bound=Callable[..., Any])


def guarded(method: _Method) -> _Method:
    """For every override of a Qt method: a fault goes to `sys.excepthook`, and Qt gets an empty answer."""
    returns = method.__annotations__.get("return")

    @wraps(method)
    def call(*arguments: Any, **keywords: Any) -> Any:
        try:
            return method(*arguments, **keywords)
        except Exception as error:
            sys.excepthook(type(error), error, error.__traceback__)
            return returns() if returns in (bool, int, QSize) else None

    return cast(_Method, call)
