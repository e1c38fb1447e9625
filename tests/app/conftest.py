"""Every test of the window is themed, never waits on a dialog, and fails if it leaks.

pytest-qt itself fails a test in which a slot raises.
"""

import gc
import threading
from dataclasses import dataclass, field

import pytest
import shiboken6
from PySide6.QtCore import QEvent, QThread
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu

from app import language, theme
from app.tasks import TaskRunner
from app.widgets import dialogs
from app.window.main_window import MainWindow
from app.workspace import Workspace


@pytest.fixture(autouse=True)
def tidy_qt(qapp, user_folder, monkeypatch):
    if not qapp.styleSheet() or theme.colours() is not theme.LIGHT:
        theme.apply("light")
    started = []
    start = QThread.start
    monkeypatch.setattr(
        QThread, "start", lambda thread, *args: (started.append(thread), start(thread, *args))[1]
    )
    before = set(threading.enumerate())
    gc.disable()  # as in the program: a collection on a worker's thread would destroy widgets there
    yield
    running = [thread for thread in started if shiboken6.isValid(thread) and not thread.wait(2000)]
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    windows = [
        widget for widget in qapp.topLevelWidgets() if widget.isVisible() and not widget.inherits("QTipLabel")
    ]
    leaked = [repr(thing) for thing in running + windows]
    for thread in running:
        if isinstance(thread.parent(), TaskRunner):
            thread.parent().shut_down()
    for window in windows:
        window.close()
    for thread in set(threading.enumerate()) - before:
        if not thread.daemon:
            thread.join(2)
            leaked += [repr(thread)] * thread.is_alive()
    gc.collect(1)
    gc.enable()
    assert not leaked, f"left running or open: {leaked}"


@pytest.fixture
def shown(qtbot):
    """`shown(widget)` shows it at a small laptop's size; at the end it is shut down and closed."""

    def shut_down(widget):
        if isinstance(widget, Workspace):
            widget.shut_down()
        for menu in widget.findChildren(QMenu):
            menu.close()

    def show(widget, width=1366, height=660):
        qtbot.addWidget(widget, before_close_func=shut_down)
        widget.resize(width, height)
        widget.show()
        QApplication.processEvents()
        return widget

    return show


@dataclass
class Answers:
    path: object = None  # what the next file dialog answers; None cancels it
    agree: bool = True
    errors: list = field(default_factory=list)  # every message given to `dialogs.show_error`


@pytest.fixture
def answers(monkeypatch):
    """Stands in for the user at file dialogs, questions and error boxes."""
    user = Answers()

    def chosen(*_):
        return str(user.path or "")

    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (chosen(), ""))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (chosen(), ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", chosen)
    monkeypatch.setattr(dialogs, "confirm", lambda *_: user.agree)
    monkeypatch.setattr(dialogs, "show_error", lambda _, error, title="": user.errors.append(str(error)))
    return user


@pytest.fixture
def open_window(qtbot, answers):
    """`open_window(*files)` starts the main window at 1366 by 768, less a title bar and a task bar."""
    windows = []

    def start(*files):
        windows.append(window := MainWindow(files))
        window.showNormal()
        window.resize(1366, 690)
        qtbot.waitUntil(lambda: bool(window.workspaces.open), timeout=60_000)
        return window

    yield start
    for window in windows:
        window.shut_down()
        window.close()
        window.deleteLater()
    language.apply("en")
