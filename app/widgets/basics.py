"""Labels, buttons and small controls that never read text as HTML or steal the mouse wheel."""

import html
from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QLabel,
    QPushButton,
    QSlider,
    QStyle,
    QStyleOptionComboBox,
    QToolButton,
    QWidget,
)

from app.guard import guarded
from app.theme import set_role
from app.widgets.icons import icon


def plain_tip(text: str) -> str:
    """A tooltip that wraps, and shows `text` as it is."""
    return "<qt>{}</qt>".format(html.escape(text).replace("\n", "<br>")) if text else ""


def no_mnemonic(text: str) -> str:
    """Text for a button, tab or menu, in which & would otherwise underline the next letter."""
    return text.replace("&", "&&")


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """A plain-text label. `role` is "muted", "heading", "title" or "error"."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    return set_role(made, role)


def button(
    text: str, slot: Callable[[], object], icon_name: str = "", tip: str = "", *, primary: bool = False
) -> QPushButton:
    made = QPushButton(no_mnemonic(text))
    made.setAutoDefault(False)
    if icon_name:
        made.setIcon(icon(icon_name, "on_accent" if primary else "text"))
    made.setToolTip(plain_tip(tip))
    made.setAccessibleName(text)
    made.clicked.connect(lambda: slot())
    return set_role(made, "primary" if primary else "")


def icon_button(icon_name: str, name: str, slot: Callable[[], object]) -> QToolButton:
    """A button with no text: `name` is its tooltip and what a screen reader says."""
    made = QToolButton()
    made.setIcon(icon(icon_name, "muted"))
    made.setToolTip(plain_tip(name))
    made.setAccessibleName(name)
    made.clicked.connect(lambda: slot())
    return made


class Slider(QSlider):
    """A horizontal slider that leaves the wheel to the panel around it until it has the focus."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    @guarded
    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class Choice(QComboBox):
    """A drop-down list of {value: translated text}. Listen to `activated` for the user's choices."""

    def __init__(self, options: Mapping[str, str] | None = None, name: str = "") -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)
        self.setMaxVisibleItems(20)
        self.setAccessibleName(name)
        self.set_options(options or {})

    def set_options(self, options: Mapping[str, str]) -> None:
        """Replace the list, keeping the choice if it is still there."""
        chosen = self.currentData()
        self.clear()
        for value, text in options.items():
            self.addItem(text, value)
        self.set_value(chosen)

    def value(self) -> str:
        return self.currentData()

    def set_value(self, value: object) -> None:
        if (index := self.findData(value)) >= 0:
            self.setCurrentIndex(index)

    @guarded
    def initStyleOption(self, option: QStyleOptionComboBox) -> None:
        """Text that does not fit ends in an ellipsis."""
        super().initStyleOption(option)
        box = self.style().subControlRect(
            QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxEditField, self
        )
        option.currentText = self.fontMetrics().elidedText(
            option.currentText, Qt.TextElideMode.ElideRight, box.width()
        )

    @guarded
    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 24, 600))
        super().showPopup()

    @guarded
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
