"""The window, offscreen if there is no display. Name any of start, edits, stalls, cancel and memory to pick those."""

import atexit
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count, pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from .catalogue import log_writer, write_catalogue
from .tank import REMEMBERING
from .timing import apart, row

if TYPE_CHECKING:
    from engine.project.scenario import Scenario
    from gui.shell.window import MainWindow
    from gui.tabs.base import ModelTab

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
    atexit.register(window.workspace.undo.blockSignals, True)  # it would report its own destruction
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


def edit(tab: "ModelTab", change: Callable[[], None]) -> tuple[float, float]:
    """The seconds from an edit until its answer is painted, and until the last figure is in."""
    from PySide6.QtWidgets import QApplication

    answers = list[object]()
    listening, begun, times = tab.worker.finished.connect(answers.append), time.perf_counter(), []
    change()
    for done in (lambda: bool(answers) or not tab.busy, lambda: not tab.busy):
        wait(done)
        QApplication.processEvents()
        times.append(time.perf_counter() - begun)
    tab.worker.finished.disconnect(listening)
    return times[0], times[1]


def editor(window: "MainWindow", scenario: "Scenario") -> Callable[[], tuple[float, float]]:
    """Show a scenario, and return a function that gives the first of its numbers a new value each time."""
    from PySide6.QtWidgets import QLineEdit

    from gui.numbers import from_text

    def retype(line: QLineEdit, values: Iterator[float]) -> None:
        line.setText(f"{next(values):.12g}")
        line.textEdited.emit("")

    tab = window.show_model(scenario.model, scenario)
    settle(window)
    for whole in (False, True):
        for line in tab.form.findChildren(QLineEdit):
            if line.isVisible() and isinstance(value := from_text(text := line.text()), float) and value:
                step = 1 if whole else 1e-5 * value
                change = partial(retype, line, count(value + step, step))
                edit(tab, change)
                if not tab.fault:
                    return partial(edit, tab, change)
                line.setText(text)
    raise LookupError(f"{scenario.name} has no number to edit")


def edits(home: Path) -> None:
    """Every example of every tab, as the median of five edits. A tab's row gives its quickest and its slowest."""
    from engine.project.examples import examples_of
    from engine.project.scenario import LISTINGS

    window = opened(home)
    for model, listing in LISTINGS.items():
        times = {}
        for example in examples_of(model):
            once = editor(window, example)
            times[example.name] = 1000 * np.median([once() for _ in range(5)], axis=0)
        first, last = np.transpose(list(times.values()))
        row(
            f"an edit to the redrawn plots, {listing.title}",
            f"{first.min():.0f} to {first.max():.0f} ms ({list(times)[first.argmax()]}); "
            f"every figure within {last.max():.0f} ms",
        )


def memory(home: Path) -> None:
    """Undo keeps the last 500 steps, so that the memory may grow until then."""
    from engine.project.examples import examples_of

    once, sizes = editor(opened(home), examples_of("eoq")[0]), []
    for times in (100, 450, 250):
        for _ in range(times):
            once()
        sizes.append(int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20)
    row("memory after 100, 550 and 800 edits", ", ".join(f"{size:.0f} MB" for size in sizes))


def longest_stall(window: "MainWindow", start: Callable[[], object], least: float = 0) -> float:
    """The longest time between two repaints of the whole window, from `start` until all work is done and shown."""
    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QGraphicsView

    moments = [time.perf_counter()]

    def frame() -> None:
        for widget in (window, *(view.viewport() for view in window.findChildren(QGraphicsView))):
            widget.repaint()  # a window's own repaint leaves out its plots
        moments.append(time.perf_counter())

    frames = QTimer(interval=16)
    frames.timeout.connect(frame)
    frames.start()
    start()
    begun = len(moments)
    wait(lambda: len(moments) > begun and not busy(window) and moments[-1] - moments[0] > least, 50)
    wait(partial(lambda seen: len(moments) > seen, len(moments)))  # the frame that shows the last result
    frames.stop()
    return max(later - earlier for earlier, later in pairwise(moments))


def stalls(home: Path) -> None:
    """For each piece of work, its longest stall, and that of the same window when it is idle afterwards."""
    from engine.project.scenario import Scenario
    from gui.importer.dialog import ImportDialog

    apart(_write_files, home)
    window = opened(home)

    def watch(name: str, start: Callable[[], object]) -> None:
        settle(window)
        pause(0.5)
        begun = time.perf_counter()
        load, took = longest_stall(window, start, 1.5), time.perf_counter() - begun
        idle = longest_stall(window, lambda: None, 2)
        figures = f"{1000 * load:.0f} ms, against {1000 * idle:.0f} ms idle: {load / idle:.1f} ×, over {took:.0f} s"
        row(f"longest stall: {name}", figures)

    window.show_model("stock")
    for name, start in (("open", window.files.open), ("save", window.files.save_to)):
        watch(f"{name}, a project of a million rows", partial(start, home / "log.stockwright"))
    watch("its recovery file", window.scenarios.duplicate.trigger)
    window.workspace.undo.setClean()
    window.files.new()
    window.show_model("items")
    watch("import, a million rows", partial(window.open, home / "log.csv"))
    window.findChildren(ImportDialog)[-1].reject()
    window.open(home / "parts.csv")
    settle(window)
    watch("solve, 2,674 items", window.findChildren(ImportDialog)[-1].all_button.click)
    for suffix in ("pdf", "xlsx"):
        watch(f"their export, {suffix}", partial(window.exporter.export, home / f"report.{suffix}"))
    for model, inputs in _HEAVY.items():
        window.show_model(model)
        watch(f"solve, {model}", partial(window.desk.add, Scenario(model, model, inputs)))


def cancel(home: Path) -> None:
    """The longest of several waits, from Cancel or Close until no job works any more. The last finds it in a helper."""
    from engine.project.scenario import Scenario

    window = opened(home)

    def stopped(stop: Callable[[], object], model: str, after: float) -> float:
        window.show_scenario(Scenario(model, model, _HEAVY[model]))
        pause(after)
        assert window.tab.busy
        begun = time.perf_counter()
        stop()
        wait(lambda: not any(hasattr(thread, "cancelled") for thread in threading.enumerate()))
        return time.perf_counter() - begun

    for model in _HEAVY:
        longest = max(stopped(lambda: window.tab.cancel(), model, after) for after in (0.1, 0.5, 2))
        row(f"Cancel, {model}", f"{1000 * longest:.0f} ms")
    row("Close, tank_control", f"{1000 * stopped(window.close, 'tank_control', 1.5):.0f} ms")


def start(home: Path) -> None:
    from engine.project.examples import examples_of
    from engine.project.file import Project, write_project

    program, example = str(Path(__file__).parents[1] / "main.py"), home / "example.stockwright"
    write_project(example, Project.of(examples_of("stock")[0]))
    commands = [program, "screenshot", "--output"], [program, "screenshot", str(example), "--output"], ["-c", _BARE]
    starts = [[until_picture(words, home / "window.png") for words in commands] for _ in range(7)]
    *ours, bare = map(min, zip(*starts, strict=True))
    for name, own in zip(("the home page", "a project's first answer"), ours, strict=True):
        row(f"start to {name}", f"{own:.2f} s, against {bare:.2f} s for a bare window: {own / bare:.2f} ×")


def main() -> None:
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    parts = [start, edits, stalls, cancel, *([memory] if sys.platform == "linux" else [])]
    with tempfile.TemporaryDirectory() as folder:
        for each in [each for each in parts if each.__name__ in sys.argv] or parts:
            apart(each, Path(folder))


def _write_files(home: Path) -> None:
    from engine.buying.catalogue import Catalogue
    from engine.data.reader import read_data
    from engine.demand.history import Calendar
    from engine.project.examples import examples_of
    from engine.project.file import Project, write_project

    log_writer(home / "log.csv", 1_000_000, "%Y-%m-%d %H:%M:%S")()
    write_catalogue(home / "parts.csv")
    items = examples_of("items")[0].edited(history=Catalogue(Calendar(read_data(home / "log.csv"))))
    write_project(home / "log.stockwright", Project(examples_of("stock")[:1], (items,)))
