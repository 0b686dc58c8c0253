"""The one way to run the engine off the window's thread."""

import atexit
import gc
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from PySide6.QtCore import QCoreApplication, QObject, Qt, QTimer, Signal

from engine.core.progress import Progress

Job = Callable[[Progress], Any]
_PAINT_BEGINS = 15  # milliseconds; a timer cannot fire during a paint that has begun
_PATIENCE = 250  # milliseconds before progress is worth showing
_LONGEST_PAUSE = 0.2  # seconds that a job gives way at a time
_may_work = threading.Event()
_may_work.set()


@contextmanager
def right_of_way() -> Iterator[None]:
    """Pause jobs at their next report of progress, until the window is done with this.

    A job of many short numpy calls takes Python's lock back before a waiting thread wakes, and would starve a paint.
    """
    outermost = _may_work.is_set()
    _may_work.clear()
    try:
        yield
    finally:
        if outermost:
            _may_work.set()


class _Cancelled(Exception):
    pass


class _Task(threading.Thread):
    def __init__(self, job: Job, announce: Callable[["_Task"], None]) -> None:
        super().__init__(daemon=True)
        self._job, self._announce = job, announce
        self.cancelled = False
        self.share = 0.0
        self.result: Any = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self._report(0)
            self.result = self._job(self._report)
        except Exception as error:
            self.error = error
        if not self.cancelled:
            self._announce(self)

    def _report(self, share: float) -> None:
        if not _may_work.is_set():
            _may_work.wait(_LONGEST_PAUSE)
        if self.cancelled:
            raise _Cancelled
        self.share = max(self.share, share)


class Worker(QObject):
    """Runs one job at a time. A new job cancels the last, so a stale result never arrives.

    A job gets a progress function, and stops at its next call once it is cancelled.
    """

    finished = Signal(object)
    failed = Signal(Exception)
    progressed = Signal(float)
    stopped = Signal()
    """The job has ended, in whichever way."""
    _done = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        _prepare_for_threads()
        self._task: _Task | None = None
        self._done.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self._ticker = QTimer(self)
        self._ticker.timeout.connect(self._tick)

    @property
    def busy(self) -> bool:
        return self._task is not None

    def start(self, job: Job, after_painting: bool = False) -> None:
        """A job takes turns with the window's own Python code, so plots are painted sooner if it waits for them."""
        if self._task:
            self._task.cancelled = True
        self._task = task = _Task(job, self._done.emit)
        if after_painting:
            # Before 6.12, PySide keeps no hold on a bound method's object, and crashes if that is freed.
            QTimer.singleShot(_PAINT_BEGINS, self, lambda: task.start())
        else:
            task.start()
        self._ticker.start(_PATIENCE)

    def cancel(self) -> None:
        if self._task:
            self._task.cancelled = True
            self._stop()

    def _stop(self) -> None:
        self._task = None
        self._ticker.stop()
        self.stopped.emit()

    def _tick(self) -> None:
        if self._task:
            self._ticker.setInterval(100)
            self.progressed.emit(self._task.share)

    def _deliver(self, task: _Task) -> None:
        if task is self._task:
            self._stop()
            if task.error:
                self.failed.emit(task.error)
            else:
                self.finished.emit(task.result)


@cache
def _prepare_for_threads() -> None:
    sys.setswitchinterval(0.00005)  # a paint calls Python hundreds of times, and waits this long for each
    # A garbage collection that a worker sets off could destroy Qt objects on the wrong thread.
    gc.disable()
    gc.freeze()  # the libraries stay anyway, and searching them all would stall the window
    collector = QTimer(QCoreApplication.instance())
    collector.timeout.connect(_collect)
    collector.start(500)
    atexit.register(_stop_tasks)


def _collect() -> None:
    due = [count > limit for count, limit in zip(gc.get_count(), gc.get_threshold(), strict=True)]
    if due[0]:
        gc.collect(2 if all(due) else 1 if due[1] else 0)


def _stop_tasks() -> None:
    """Stop all jobs, since Python must not shut down under a thread that is inside numpy."""
    for task in threading.enumerate():
        if isinstance(task, _Task):
            task.cancelled = True
            task.join(2)
