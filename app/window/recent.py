"""The files opened or saved last."""

import json
from contextlib import suppress
from pathlib import Path

from app import settings

_MOST = 10


def files() -> list[Path]:
    """Newest first."""
    with suppress(ValueError, RecursionError):
        if isinstance(names := json.loads(settings.recall("recent")), list):
            return [Path(name) for name in names[:_MOST] if isinstance(name, str)]
    return []


def add(path: Path) -> None:
    path = path.absolute()
    _keep([path, *(other for other in files() if other != path)])


def drop(path: Path) -> None:
    _keep([other for other in files() if other != path])


def clear() -> None:
    _keep([])


def _keep(paths: list[Path]) -> None:
    settings.remember("recent", json.dumps([str(path) for path in paths[:_MOST]]))
