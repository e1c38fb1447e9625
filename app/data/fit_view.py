"""A fit's warnings, estimates and plots, and what can be done with it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from app.data.figures_view import FiguresView
from app.plots.plot_grid import PlotGrid
from app.widgets.banner import Banner
from app.widgets.basics import Choice, button, label
from santos_core.fitting import report
from santos_core.fitting.analysis import Analysis
from santos_core.fitting.draft import LIFE_HISTORY
from santos_core.i18n import tr
from santos_core.numerals import format_number
from santos_core.plots import Plot

_MOST_WARNINGS = 3
_MOST_SIDE_BY_SIDE = 4


class FitView(QWidget):
    species_wanted = Signal()
    classic_wanted = Signal()
    overlay_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._analysis: Analysis | None = None
        self._of_all: list[Plot] = []
        self.plots: list[Plot] = []
        self.warnings = Banner()
        self.estimates = FiguresView(tr("Estimates"))
        self.groups = Choice(name=tr("Group shown"))
        self.groups.activated.connect(self._show_group)
        self.notes = label(role="muted", wrap=True)
        self.notes.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.notes.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.grid = PlotGrid()
        tip = tr("Take the growth, weight and maturity that this table gives, to calibrate a species.")
        self.species_button = button(
            tr("Make a species"), self.species_wanted.emit, "fish", tip, primary=True
        )
        tip = tr("Explore the fitted values in their classic model.")
        self.classic_button = button(
            tr("Open in Classic models"), self.classic_wanted.emit, "", tip, primary=True
        )
        tip = tr("Show these lengths over those of the catch in Simulate.")
        self.overlay_button = button(tr("Lay over the simulated catch"), self.overlay_wanted.emit, "", tip)
        actions = QHBoxLayout()
        for one in (self.species_button, self.classic_button, self.overlay_button):
            actions.addWidget(one)
        actions.addStretch(1)
        beside = QVBoxLayout()
        beside.addLayout(actions)
        beside.addWidget(self.groups)
        beside.addWidget(self.notes, 1)
        top = QHBoxLayout()
        top.setSpacing(10)
        top.addWidget(self.estimates, 0, Qt.AlignmentFlag.AlignTop)
        top.addLayout(beside, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.warnings)
        column.addLayout(top)
        column.addWidget(self.grid, 1)

    @property
    def group(self) -> str | None:
        return self.groups.value() or None

    def show_analysis(self, analysis: Analysis, plots: list[Plot]) -> None:
        """`plots` are those of all the rows."""
        self._analysis, self._of_all = analysis, plots
        self.groups.set_options({"": tr("All rows")} | {name: name for name in analysis.group_fits})
        self.groups.setVisible(bool(analysis.group_fits))
        self.species_button.setVisible(analysis.kind in LIFE_HISTORY)
        self.classic_button.setVisible(analysis.of().scenario is not None)
        self.overlay_button.setVisible(analysis.kind in ("growth", "lengths"))
        self._show_group()

    def _show_group(self) -> None:
        if (analysis := self._analysis) is None:
            return
        fit = analysis.of(self.group)
        warnings = analysis.warnings if self.group is None else fit.warnings
        self.warnings.show_message(
            "\n".join(warnings[:_MOST_WARNINGS]) + " …" * (len(warnings) > _MOST_WARNINGS), "warning"
        )
        side_by_side = self.group is None and 0 < len(analysis.group_fits) <= _MOST_SIDE_BY_SIDE
        self.estimates.show_table(
            report.groups_table(analysis) if side_by_side else report.estimates_table(fit)
        )
        notes = [f"n = {format_number(fit.count)}."]
        if left_out := len(analysis.left_out):
            notes.append(
                tr("Left out, and listed with the table: {count}.").format(count=format_number(left_out))
            )
        self.notes.setText(" ".join(notes + fit.notes + analysis.preview.notes))
        self.plots = self._of_all if self.group is None else analysis.plots(self.group)
        self.grid.offer(self.plots)
