"""The figures of a result, and what they mean."""

from html import escape

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QTextBrowser

from app.theme import colours
from santos_core.classic.model import Figure, Result
from santos_core.i18n import tr


class ResultsPane(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self._result: Result | None = None
        self._stale = False
        self.setAccessibleName(tr("Results"))
        self.setUndoRedoEnabled(False)
        self.document().setDocumentMargin(8)

    def show_result(self, result: Result | None) -> None:
        self._result, self._stale = result, True
        if self.isVisible():
            self._fill()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.PaletteChange or (event.type() == QEvent.Type.Show and self._stale):
            self._fill()
        return super().event(event)

    def _fill(self) -> None:
        result, scheme, scrolled = getattr(self, "_result", None), colours(), self.verticalScrollBar().value()
        self._stale = False
        if result is None:
            self.clear()
            return
        rows = "".join(
            _row(figure, scheme.window if at % 2 else scheme.surface)
            for at, figure in enumerate(result.figures)
        )
        fill = scheme.info_fill if result.outcome == "finished" else scheme.warning_fill
        notes = "".join(f'<tr><td bgcolor="{fill}">{escape(note)}</td></tr>' for note in result.notes)
        self.setHtml(
            (
                f'<table width="100%" cellspacing="0" cellpadding="5" style="margin-bottom: 6px">{notes}</table>'
                if notes
                else ""
            )
            + f'<table width="100%" cellspacing="0" cellpadding="3">{rows}</table>'
        )
        self.verticalScrollBar().setValue(scrolled)


def _row(figure: Figure, fill: str) -> str:
    name = escape(figure.label)
    if figure.reason:
        reason = f'<span style="color: {colours().muted}">{escape(figure.reason)}</span>'
        return f'<tr bgcolor="{fill}"><td colspan="2">{name}<br>{reason}</td></tr>'
    value = f'<td align="right" style="white-space: nowrap; font-weight: 600">{escape(figure.text())}</td>'
    return f'<tr bgcolor="{fill}"><td>{name}</td>{value}</tr>'
