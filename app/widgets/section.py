"""A panel that folds away under its title."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from app.theme import set_role
from app.widgets.basics import label, no_mnemonic
from app.widgets.icons import icon


class Section(QWidget):
    """`note` is a few muted words beside the title, such as "needs a restart"."""

    toggled = Signal(bool)

    def __init__(self, title: str, *content: QWidget, expanded: bool = True, note: str = "") -> None:
        super().__init__()
        self.header = set_role(QPushButton(no_mnemonic(title)), "section")
        self.header.setAccessibleName(title)
        self.header.setCheckable(True)
        self.header.setAutoDefault(False)
        self.header.toggled.connect(self._fold)
        self.note = label(note, "muted")
        self._body = QWidget()
        self._column = QVBoxLayout(self._body)
        self._column.setContentsMargins(4, 2, 2, 6)
        self._column.setSpacing(7)
        row = QHBoxLayout()
        row.setSpacing(4)
        row.addWidget(self.header, 1)
        row.addWidget(self.note)
        outer = QVBoxLayout(self)
        outer.setContentsMargins(0, 0, 0, 0)
        outer.setSpacing(2)
        outer.addLayout(row)
        outer.addWidget(self._body)
        self.add(*content)
        self.header.setChecked(expanded)
        self._fold(expanded)

    def add(self, *widgets: QWidget) -> None:
        for widget in widgets:
            self._column.addWidget(widget)

    def is_expanded(self) -> bool:
        return self.header.isChecked()

    def set_expanded(self, expanded: bool) -> None:
        self.header.setChecked(expanded)

    def _fold(self, expanded: bool) -> None:
        self.header.setIcon(icon("chevron-down" if expanded else "chevron-right", "muted"))
        self._body.setVisible(expanded)
        self.toggled.emit(expanded)
