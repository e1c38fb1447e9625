"""The real window at 1366×768 under Xvfb, playing barbado flat out with fishing on and the four usual plots.

Each case has a process of its own. A frame counts once a new year has been painted. The stall is the
longest gap between two frames in five seconds, during which the workspace is autosaved once. A rule change
is timed from a click on the fishing switch until a year simulated under it has been painted: the slowest
of ten. Rewinding is timed from a move of the year slider until that year has been painted: the slowest of
twenty random years. Memory is the process's peak resident size over a million years, with the window's own
autosaves and the one at closing. The cases before it have filled the cache of compiled kernels.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from itertools import pairwise

from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app import theme
from app.window.collector import Collector
from app.window.main_window import MainWindow
from santos_core.evolution.scenario import Scenario
from tests.benchmarks.harness import Figure, peak_megabytes

PLAYS = {
    "from year 100": (100_000, 100),
    "from year 100,000": (100_000, 100_000),
    "at capacity 1e9": (10**9, 100),
}


def wait(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def until(condition):
    while not condition():
        wait(0.01)


class Screen(QObject):
    """Opens the program, plays it to `year`, and notes when each frame has been painted."""

    def __init__(self, capacity, year):
        super().__init__()
        self.painted = []  # (time, year, whether that year was fished)
        self.window = MainWindow()
        self.window.showNormal()
        self.window.setGeometry(0, 0, 1366, 768)
        until(lambda: self.window.workspaces.open)
        self.space = space = self.window.current
        space.edit_view({"years_per_second": None})
        fishing = [{"boats": 3, "min_length_cm": 60}]
        space.receive(Scenario(seed=1, years=year, environment={"capacity": capacity}, fishing=fishing))
        until(lambda: space.frame.scene.year == year and not space.worker.busy)
        space.stage.plots.cards[-1].view.viewport().installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            scene = self.space.frame.scene
            note = scene.year, bool(scene.snapshot.history["effort"][-1])
            # The timer fires once the whole window has been painted and sent to the screen.
            QTimer.singleShot(0, lambda: self.painted.append((time.perf_counter(), *note)))
        return False

    def delay(self, act, shown):
        """Seconds from `act()` to the first frame for which `shown(year, fished)`."""
        self.painted.clear()
        start = time.perf_counter()
        act()
        until(lambda: any(shown(*frame[1:]) for frame in self.painted))
        return next(frame[0] for frame in self.painted if shown(*frame[1:])) - start


def click(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def play(capacity, year):
    screen = Screen(capacity, year)
    start = time.perf_counter()
    click(screen.space.toolbar.play)
    wait(2.5)
    screen.window.keep_work(wait=False)
    wait(2.5)
    new = [after for before, after in pairwise([(start, year), *screen.painted]) if after[1] != before[1]]
    times = [start, *(frame[0] for frame in new), time.perf_counter()]
    switch, delays = screen.space.side.fishing.switch, []
    for _ in range(10):
        wanted = not switch.isChecked()
        delays.append(screen.delay(lambda: click(switch), lambda _, fished, wanted=wanted: fished == wanted))
        wait(0.1)
    screen.window.close()
    seconds = times[-1] - start
    stall = max(after - before for before, after in pairwise(times))
    return len(new) / seconds, 1000 * stall, 1000 * max(delays), (new[-1][1] - year) / seconds


def rewind():
    screen = Screen(100_000, 100_000)
    slider = screen.space.toolbar.rewind
    delays = [
        screen.delay(lambda goal=goal: slider.setValue(goal), lambda year, _, goal=goal: year == goal)
        for goal in random.Random(1).sample(range(100_000), 20)
    ]
    screen.window.close()
    return 1000 * max(delays)


def memory():
    Screen(100_000, 1_000_000).window.close()
    return peak_megabytes()


def under_xvfb(case, *arguments):
    with tempfile.TemporaryDirectory() as home:
        command = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", sys.executable, "-m", __spec__.name]
        environment = os.environ | {"SANTOS_HOME": home, "QT_QPA_PLATFORM": "xcb"}
        output = subprocess.check_output([*command, case.__name__, *map(str, arguments)], env=environment)
    return json.loads(output)


def measure() -> list[Figure]:
    figures = []
    for name, arguments in PLAYS.items():
        rate, stall, delay, speed = under_xvfb(play, *arguments)
        figures += [
            Figure(f"Frame rate {name}", rate, "frames/s", at_least=30),
            Figure(f"Longest stall {name}", stall, "ms", at_most=100),
            Figure(f"Rule change on screen {name}", delay, "ms", at_most=100),
            Figure(f"Speed {name}", speed, "years/s"),
        ]
    return [
        *figures,
        Figure("Rewinding in a run of 100,000 years", under_xvfb(rewind), "ms", at_most=500),
        Figure("Peak memory over a million years", under_xvfb(memory), "MB", at_most=500),
    ]


if __name__ == "__main__":
    application = QApplication([])
    Collector(application)
    theme.apply("light")
    print(json.dumps(globals()[sys.argv[1]](*map(int, sys.argv[2:]))))
