"""The window: its start, an edit, its stalls under load, Cancel, and its memory. With no display it runs offscreen."""

import atexit
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from .catalogue import log_writer, write_catalogue
from .tank import REMEMBERING
from .timing import apart, row

if TYPE_CHECKING:
    from gui.shell.window import MainWindow

_PATIENCE = 300  # seconds
_BARE = """
import sys, pyqtgraph
from PySide6.QtWidgets import QApplication
application, plot = QApplication([]), pyqtgraph.PlotWidget()
plot.plot([1, 3, 2])
plot.resize(1366, 768)
plot.show()
application.processEvents()
plot.grab().save(sys.argv[-1])
"""
# For each tab, a field, and the first digits of what is typed into it.
_EDITS = {
    "stock": ("Holding cost", "0.2"), "items": ("Cost per order", "6."), "eoq": ("Cost per order", "45."),
    "warehouses": ("Cost per trip, Refill", "90."),
    "tank_sizing": ("In steps of", "0.5"), "tank_limits": ("Level now", "400."), "tank_control": ("Level now", "45."),
}  # fmt: skip
_HEAVY: dict[str, dict[str, Any]] = {
    "stock": {"periods": 5_000, "demand": {"kind": "gamma", "mean": 100, "sd": 30}, "pattern": {"kind": "even"},
              "holding_cost": 1, "shortage_cost": 20, "order_cost": 50, "lead_time": 3, "unmet_demand": "lost"},
    "warehouses": {"capacities": [55_000, 220, 50], "holding_costs": [0.1, 0.15, 0.2], "transport_costs": [80, 10],
                   "demand_rate": {"kind": "linear", "rate": 6, "slope": 0.1}, "deliveries_max": 2_000},
    "tank_control": REMEMBERING,
}  # fmt: skip


def until_picture(words: list[str], picture: Path) -> float:
    start = time.time()
    subprocess.run([sys.executable, *words, str(picture)], check=True, stderr=subprocess.DEVNULL)
    return picture.stat().st_mtime - start


def opened(home: Path) -> "MainWindow":
    from PySide6.QtWidgets import QApplication

    from gui.shell.window import MainWindow

    QApplication([]).setStyle("Fusion")
    window = MainWindow(Path(tempfile.mkdtemp(dir=home)), "en")
    window.resize(1366, 768)
    atexit.register(window.files.finish)
    window.show()
    settle(window)
    return window


def busy(window: "MainWindow") -> bool:
    from gui.worker import Worker

    return any(worker.busy for worker in window.findChildren(Worker))


def wait(done: Callable[[], bool], tick: int = 1) -> None:
    from PySide6.QtCore import QEventLoop, QTimer

    loop, timer, end = QEventLoop(), QTimer(interval=tick), time.monotonic() + _PATIENCE
    timer.timeout.connect(lambda: loop.quit() if done() else loop.exit(1) if time.monotonic() > end else None)
    timer.start()
    if not done() and loop.exec():
        raise TimeoutError


def pause(seconds: float) -> None:
    end = time.perf_counter() + seconds
    wait(lambda: time.perf_counter() > end, 20)


def settle(window: "MainWindow") -> None:
    wait(lambda: not busy(window), 20)


def edit(window: "MainWindow", model: str) -> tuple[float, float]:
    """The seconds from an edit until its answer is painted, and until the last figure is in. The value is a new one."""
    from PySide6.QtWidgets import QApplication, QLineEdit

    tab, (name, start), answers = window.show_model(model), _EDITS[model], list[object]()
    line = next(each for each in tab.form.findChildren(QLineEdit) if each.accessibleName() == name)
    settle(window)
    listening, begun, times = tab.worker.finished.connect(answers.append), time.perf_counter(), []
    line.setText(f"{start}{time.time_ns() % 10**6:06}")
    line.textEdited.emit("")
    for done in (lambda: bool(answers), lambda: not tab.busy):
        wait(done)
        QApplication.processEvents()
        times.append(time.perf_counter() - begun)
    tab.worker.finished.disconnect(listening)
    return times[0], times[1]


def edits(home: Path) -> dict[str, list[float]]:
    window = opened(home)
    return {model: np.median([edit(window, model) for _ in range(21)], axis=0).tolist() for model in _EDITS}


def memory_after_edits(home: Path) -> list[float]:
    """In MB, after 100, 600 and 1,100 edits. Undo keeps the last 500 steps."""
    window, sizes = opened(home), []
    for count in (100, 500, 500):
        for _ in range(count):
            edit(window, "stock")
        sizes.append(int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20)
    return sizes


def longest_stall(window: "MainWindow", start: Callable[[], object], least: float = 0) -> float:
    """The longest time between two repaints of the whole window, from `start` until all work is done and shown."""
    from PySide6.QtWidgets import QGraphicsView

    moments = [time.perf_counter()]

    def frame() -> bool:
        for widget in (window, *(view.viewport() for view in window.findChildren(QGraphicsView))):
            widget.repaint()  # a window's own repaint leaves out its plots
        moments.append(time.perf_counter())
        return not busy(window) and moments[-1] - moments[0] > least

    start()
    wait(frame, 16)
    return max(later - earlier for earlier, later in pairwise(moments))


def stalls(home: Path) -> dict[str, tuple[float, float]]:
    """For each piece of work, its longest stall, and that of the same window when it is idle afterwards."""
    from engine.project.scenario import Scenario
    from gui.importer.dialog import ImportDialog

    window, found = opened(home), {}

    def watch(name: str, start: Callable[[], object]) -> None:
        settle(window)
        pause(1)
        found[name] = longest_stall(window, start, 1), longest_stall(window, lambda: None, 3)

    for model, inputs in _HEAVY.items():
        window.show_model(model)
        watch(f"solve, {model}", partial(window.desk.add, Scenario(model, model, inputs)))
    window.show_model("items")
    watch("import, a million rows", partial(window.open, home / "log.csv"))
    window.findChildren(ImportDialog)[-1].reject()
    window.open(home / "parts.csv")
    settle(window)
    watch("solve, 2,674 items", window.findChildren(ImportDialog)[-1].all_button.click)
    for suffix in ("pdf", "xlsx"):
        watch(f"export of all that, {suffix}", partial(window.exporter.export, home / f"report.{suffix}"))
    return found


def cancels(home: Path) -> dict[str, float]:
    """The longest of several waits, from Cancel or Close until no thread works any more."""
    from engine.project.scenario import Scenario

    window, found = opened(home), {}

    def stopped(stop: Callable[[], object], model: str, after: float) -> float:
        window.show_scenario(Scenario(model, model, _HEAVY[model]))
        pause(after)
        assert window.tab.busy
        begun = time.perf_counter()
        stop()
        wait(lambda: threading.active_count() == 1)
        return time.perf_counter() - begun

    for model in _HEAVY:
        found[f"Cancel, {model}"] = max(stopped(lambda: window.tab.cancel(), model, after) for after in (0.1, 0.3, 0.7))
    return found | {"Close, tank_control": stopped(window.close, "tank_control", 1.5)}


def main() -> None:
    from engine.project.examples import examples_of
    from engine.project.file import Project, write_project

    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as folder:
        home, program = Path(folder), str(Path(__file__).parents[1] / "main.py")
        example = home / "example.stockwright"
        write_project(example, Project.of(examples_of("stock")[0]))
        commands = [program, "screenshot", "--output"], [program, "screenshot", str(example), "--output"], ["-c", _BARE]
        starts = [[until_picture(words, home / "window.png") for words in commands] for _ in range(7)]
        *ours, bare = map(min, zip(*starts, strict=True))
        for name, own in zip(("the home page", "a project's first answer"), ours, strict=True):
            row(f"start to {name}", f"{own:.2f} s, against {bare:.2f} s for a bare window: {own / bare:.2f} ×")
        for model, (first, last) in apart(edits, home).items():
            row(f"an edit to the redrawn plots, {model}", f"{1000 * first:.0f} ms; every figure, {1000 * last:.0f} ms")
        apart(_write_files, home)
        for name, (load, idle) in apart(stalls, home).items():
            row(
                f"longest stall: {name}",
                f"{1000 * load:.0f} ms, against {1000 * idle:.0f} ms idle: {load / idle:.1f} ×",
            )
        for name, seconds in apart(cancels, home).items():
            row(name, f"{1000 * seconds:.0f} ms")
        if sys.platform == "linux":
            row(
                "memory after 100, 600 and 1,100 edits",
                ", ".join(f"{size:.0f} MB" for size in apart(memory_after_edits, home)),
            )


def _write_files(home: Path) -> None:
    log_writer(home / "log.csv", 1_000_000, "%Y-%m-%d %H:%M:%S")()
    write_catalogue(home / "parts.csv")
