"""Opens the window from source, and prints where its controls are, so that no check holds a coordinate."""

import json

from PySide6.QtCore import QEventLoop, QRect, QTimer
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from app import theme
from app.export.dialog import ExportDialog
from app.window.main_window import MainWindow
from app.window.workspaces import TITLES


def place(widget, part=None):
    part = part or widget.rect()
    return QRect(widget.mapToGlobal(part.topLeft()), part.size()).getRect()


def survey(window):
    while not (window.isActiveWindow() and window.workspaces.open and window.current.exportable()):
        loop = QEventLoop()
        QTimer.singleShot(20, loop.quit)
        loop.exec()
    space = window.current
    fishing = space.side.fishing
    slider = fishing.window_slider
    dialog = ExportDialog(window, space.exportable())
    dialog.choose("timeseries")
    row, pdf = dialog.items.currentRow(), dialog.options.format.findData("pdf")
    dialog.reject()
    return {
        "menus": place(window.menus, window.menus.actionGeometry(window.menus.actions()[0])),
        "play": place(space.toolbar.play),
        "year": place(space.toolbar.year),
        "switch": place(fishing.switch),
        "sizes": place(fishing.sizes),
        "slider": place(slider),
        "maximum": place(slider, slider._handleRect(1)),
        **{key: place(window.tabs, window.tabs.tabRect(at)) for at, key in enumerate(TITLES)},
        "longest_cm": slider.maximum(),
        "timeseries_row": row,
        "pdf_row": pdf,
        "accent": QColor(theme.colours().accent).rgb() & 0xFFFFFF,
    }


if __name__ == "__main__":
    application = QApplication([])
    theme.apply("system")
    main_window = MainWindow()
    main_window.show()
    print(json.dumps(survey(main_window)))
    main_window.close()
    main_window.shut_down()
