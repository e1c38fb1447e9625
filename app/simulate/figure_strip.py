"""The strip of current figures under the plots."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QSizePolicy

from app.theme import set_role
from app.widgets.basics import Choice, label, plain_tip
from santos_core.i18n import tr
from santos_core.live.figures import FIGURES, MEANINGS, Figure


class FigureStrip(QFrame):
    means_chosen = Signal(bool)

    def __init__(self) -> None:
        super().__init__()
        set_role(self, "card")
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(10, 6, 10, 6)
        self._grid.setHorizontalSpacing(12)
        self._grid.setVerticalSpacing(0)
        self.period = Choice({"year": tr("This year"), "means": tr("Means")}, tr("Period of the figures"))
        tip = tr("Show this year's figures, or their means over the last years. Set how many under Run.")
        self.period.setToolTip(plain_tip(tip))
        self.period.activated.connect(lambda: self.means_chosen.emit(self.period.value() == "means"))
        self._grid.addWidget(self.period, 0, 0, 2, 1)
        self._grid.addWidget(label(tr("against unfished"), "muted"), 2, 0)
        self.cells: dict[str, tuple[QLabel, ...]] = {}
        self._shown: dict[str, Figure] = {}
        for place, column in enumerate(FIGURES, start=1):
            self.cells[column] = (label(role="muted"), label(role="title"), label(role="muted"))
            for row, cell in enumerate(self.cells[column]):
                cell.setToolTip(plain_tip(tr(MEANINGS[column])))
                # A changing number must neither move its neighbours nor lay out the window anew.
                cell.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
                self._grid.addWidget(cell, row, place)

    def show_figures(self, figures: dict[str, Figure]) -> None:
        for place, (column, cells) in enumerate(self.cells.items(), start=1):
            figure = figures.get(column)
            if figures.keys() != self._shown.keys():
                width = max(self.fontMetrics().horizontalAdvance(figure.label), 105) if figure else 0
                self._grid.setColumnStretch(place, width)
                for cell in cells:
                    cell.setVisible(figure is not None)
            if figure and figure != self._shown.get(column):
                detail = f"{figure.detail} ⚠" if figure.drifting else figure.detail
                for cell, text in zip(cells, (figure.label, figure.value, detail), strict=True):
                    cell.setText(text)
        self._shown = figures
