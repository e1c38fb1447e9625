"""Someone who presses, types and drags at random, on whatever the window shows."""

import random
from collections import Counter

import shiboken6
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QGuiApplication, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QApplication,
    QComboBox,
    QDialog,
    QHeaderView,
    QLineEdit,
    QScrollBar,
    QTabBar,
    QWidget,
)

from app.plots.plot_view import PlotView
from app.window.workspaces import TITLES

TEXTS = [
    *("0", "1", "2", "3", "5", "12", "40", "75", "200", "1000", "0,5", "0.25", "0.9", "1,5"),
    *("", "-1", "1e-9", "1e300", "nan", "1; 2; 3", "<b>jaú</b> & {0}", "=1+1"),
]
PASTED = ["age\tlength\n1\t20\n2\t35,5\n3\t44\n4\t50\n5\t53\n", "no table", "a;b\n", ""]
KEYS = [
    getattr(Qt.Key, f"Key_{name}")
    for name in [
        "Up",
        "Down",
        "Left",
        "Right",
        "Home",
        "End",
        "Space",
        "Plus",
        "Minus",
        "Return",
        "Escape",
        "Delete",
        "F5",
    ]
]
CONTROLS = (QAbstractButton, QLineEdit, QComboBox, QAbstractSlider, QAbstractItemView, QTabBar, PlotView)
LEFT = Qt.MouseButton.LeftButton


class RandomUser:
    """The seed fixes the choices. What they meet also depends on how far the workers have got."""

    def __init__(self, window, answers, folder, seed):
        self.window, self.answers, self.folder = window, answers, folder
        self.random = random.Random(seed)
        self.done = []
        self.by_workspace = Counter()

    def act(self):
        choose = self.random.choice
        files = sorted(path for path in self.folder.iterdir() if path.is_file())
        fresh = self.folder / f"file {len(self.done)}"
        self.answers.path = choose([None, fresh, fresh, fresh / "missing" / "x", choose(files or [None])])
        self.answers.agree = self.random.random() < 0.7
        self.by_workspace[self.window.current.key] += 1
        dialog = next((each for each in self.window.findChildren(QDialog) if each.isVisible()), None)
        if dialog is not None and self.random.random() < 0.15:
            self._note("close", dialog)
            dialog.reject()
        elif dialog is None and self.random.random() < 0.11:
            self._use_menus()
        else:
            self._use_control(dialog or self.window.current)
        while (popup := QApplication.activePopupWidget()) is not None:
            popup.hide()
        QTest.qWait(choose([0, 0, 1, 5, 25]))
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def _note(self, verb, thing):
        name = thing if isinstance(thing, str) else f"{type(thing).__name__} {thing.accessibleName()!r}"
        self.done.append(f"{self.window.current.key}: {verb} {name}")

    def _use_menus(self):
        menus, luck = self.window.menus, self.random.random()
        if luck < 0.2:
            menus.examples.aboutToShow.emit()
            self._trigger_one(self.random.choice(menus.examples.actions()).menu())
        elif luck < 0.23:
            menus.recent.aboutToShow.emit()
            self._trigger_one(menus.recent)
        elif luck < 0.26:
            QGuiApplication.clipboard().setText(self.random.choice(PASTED))
            self._note("resize", "window")
            self.window.resize(self.random.randint(900, 1600), self.random.randint(560, 900))
        else:
            often = [*TITLES, *TITLES, "open", "save", "export"]
            name = self.random.choice(
                often if luck < 0.92 else [name for name in menus.commands if name != "quit"]
            )
            self._note("menu", name)
            menus.commands[name].trigger()

    def _trigger_one(self, menu):
        menu.aboutToShow.emit()
        if actions := [action for action in menu.actions() if action.isEnabled() and action.text()]:
            action = self.random.choice(actions)
            self._note("menu", action.text())
            self._trigger_one(action.menu()) if action.menu() else action.trigger()

    def _use_control(self, root):
        widget = self.random.choice(controls(root) or [root])
        self._note("use", widget)
        if widget.focusPolicy() != Qt.FocusPolicy.NoFocus:
            widget.setFocus()
        if (
            not shiboken6.isValid(widget) or not widget.isVisible()
        ):  # the field that lost the focus removed it
            return
        if isinstance(widget, QAbstractButton):
            menu = getattr(widget, "menu", lambda: None)()
            self._trigger_one(menu) if menu and self.random.random() < 0.7 else widget.click()
        elif isinstance(widget, QLineEdit):
            self._type(widget)
        elif isinstance(widget, QComboBox) and widget.count():
            widget.setCurrentIndex(index := self.random.randrange(widget.count()))
            widget.activated.emit(index)
        elif isinstance(widget, PlotView) and self.random.random() < 0.3:
            at, turn = self._point(widget), QPoint(0, self.random.choice([-2400, -120, 120, 2400]))
            plain = (
                Qt.MouseButton.NoButton,
                Qt.KeyboardModifier.NoModifier,
                Qt.ScrollPhase.NoScrollPhase,
                False,
            )
            QApplication.sendEvent(
                widget.viewport(), QWheelEvent(QPointF(at), QPointF(at), QPoint(), turn, *plain)
            )
        elif self.random.random() < 0.25:
            QTest.keyClick(widget, self.random.choice(KEYS))
        else:
            self._drag(widget.viewport() if isinstance(widget, QAbstractItemView | PlotView) else widget)
            if isinstance(widget, QAbstractItemView) and self.random.random() < 0.5:
                QTest.keyClick(widget, Qt.Key.Key_F2)
                for editor in [each for each in widget.findChildren(QLineEdit) if each.isVisible()][:1]:
                    self._type(editor)

    def _type(self, box):
        box.selectAll()
        box.insert(text := self.random.choice(TEXTS))
        self.done[-1] += f" {text!r}"
        QTest.keyClick(box, self.random.choice([Qt.Key.Key_Return] * 4 + [Qt.Key.Key_Up, Qt.Key.Key_Escape]))
        if shiboken6.isValid(box) and getattr(box, "error", "") and self.random.random() < 0.85:
            QTest.keyClick(box, Qt.Key.Key_Escape)  # or soon no form would be valid

    def _drag(self, surface):
        start = self._point(surface)
        end = self.random.choice([start, self._point(surface)])
        QTest.mouseMove(surface, start)
        QTest.mousePress(surface, LEFT, pos=start)
        QTest.mouseMove(surface, end)
        QTest.mouseRelease(surface, LEFT, pos=end)

    def _point(self, widget):
        return QPoint(
            self.random.randint(1, max(widget.width(), 1)), self.random.randint(1, max(widget.height(), 1))
        )


def controls(root):
    """Everything under `root` that a user can work now."""
    return [
        widget
        for widget in root.findChildren(QWidget)
        if isinstance(widget, CONTROLS)
        and not isinstance(widget, QScrollBar | QHeaderView)
        and widget.isVisible()
        and widget.isEnabled()
    ]
