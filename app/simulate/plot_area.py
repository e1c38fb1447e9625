"""The four plots on screen, drawn from a scene."""

from PySide6.QtCore import Signal

from app.plots.plot_grid import PlotGrid
from santos_core.live.plots.catalogue import PLOTS
from santos_core.live.scene import Scene
from santos_core.live.view import View


class PlotArea(PlotGrid):
    window_dragged = Signal(float, float)

    def __init__(self, scene: Scene, view: View) -> None:
        super().__init__()
        self._wanted: tuple[str, ...] = ()
        self.set_choices({key: make(scene, view).title for key, make in PLOTS.items()})
        self.span_dragged.connect(lambda key, low, high: self.window_dragged.emit(low, high))

    def show_scene(self, scene: Scene, view: View) -> None:
        if view.plots != self._wanted:
            self._wanted = view.plots
            self.set_keys(view.plots)
        self.show_plots([PLOTS[key](scene, view) for key in self.keys()])
