"""Work in helper processes: to use every core, to keep a window live, or to survive a library that can crash."""

import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, Generic, TypeVar, cast

from .errors import InputError
from .imports import defer_numpy_extras
from .language import language, set_language, tr
from .progress import Progress, part, silent

T = TypeVar("T")
_TRIAL = 0.25  # seconds of work from which the rest is estimated
_WORTHWHILE = 1.5  # seconds left that repay starting the helpers
_MOST_HELPERS = 16
_TICK = 0.05  # seconds between two reports of a helper's progress


class Crashed(Exception):
    """A helper died, most often for lack of memory."""


class _Unsendable(Exception):
    """A helper's result cannot be pickled."""


class _Overtaken(Exception):
    """A helper has taken the work over."""


def isolated(work: Callable[[Progress], T], progress: Progress) -> T:
    with closing(_Helpers([(_once, work)])) as helpers:
        return cast(T, next(helpers.results(progress)))


def moved_if_long(work: Callable[[Progress], T], progress: Progress) -> T:
    """Return the result of `work`, which begins on this thread and is given to a helper if it proves long.

    A thread shares Python's lock with the window, so each slows the other. A helper takes a second to start,
    and this thread goes on meanwhile. The work may therefore run twice, and must do no harm by that.
    A command or a helper works on its main thread and has no window to keep live, so there the work stays.
    """
    if threading.current_thread() is threading.main_thread():
        return work(progress)
    with closing(_Relay(work, progress)) as relay:
        try:
            return work(relay.report)
        except _Overtaken:
            pass
        try:
            return relay.result()
        except _Unsendable:
            return work(progress)
        except Crashed:
            raise InputError("", tr("The computer ran out of memory. Make the problem smaller.")) from None


def mapped(work: Callable[[int, Progress], T], count: int, progress: Progress) -> list[T]:
    """Return the results of `work` for 0, 1, … `count` − 1, using every core once that is seen to pay."""
    done: dict[int, T] = {}
    start = time.thread_time()
    while (first := len(done)) < count:
        spent = time.thread_time() - start
        if first > 1 and spent > _TRIAL and spent * (count - first) > _WORTHWHILE * first and cores() > 1:
            size = min(cores(), count - first)
            jobs = [(_in_turn, work, range(first + each, count, size)) for each in range(size)]
            with closing(_Helpers(jobs)) as helpers:
                for some in helpers.results(lambda _: progress(len(done) / count)):
                    done.update(some)
        else:
            done[first] = work(first, part(progress, first / count, (first + 1) / count))
    return [done[index] for index in range(count)]


def cores() -> int:
    return min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, _MOST_HELPERS)


class _Helpers:
    """A process for each job. Closing this ends them."""

    def __init__(self, jobs: Sequence[tuple[Any, ...]]) -> None:
        context = multiprocessing.get_context("spawn")  # forking a process that has threads is not safe
        self.share: float | None = None
        """The last progress that was reported."""
        self._waiting, self._received = list(jobs), list[Any]()
        self._processes: dict[Any, BaseProcess] = {}
        try:
            for _ in jobs:
                ours, theirs = context.Pipe()
                helper = context.Process(target=_serve, args=(theirs,), daemon=True)
                helper.start()
                self._processes[ours] = helper
                if helper.pid and hasattr(os, "setpriority"):  # the window keeps its share of the cores
                    with suppress(OSError):
                        os.setpriority(os.PRIO_PROCESS, helper.pid, os.nice(0) + 5)
                theirs.close()
        except BaseException:
            self.close()
            raise
        self._busy = list(self._processes)

    def results(self, progress: Progress) -> Iterator[Any]:
        """Yield all that the jobs yield."""
        while self._busy or self._received:
            if self._received:
                yield self._received.pop(0)
            else:
                progress(self.share or 0)
                self.listen(_TICK)

    def listen(self, patience: float) -> None:
        for pipe in cast(list[Connection], wait(self._busy, patience)):
            try:
                kind, message = pipe.recv()
                if kind == "ready":
                    pipe.send((language(), *self._waiting.pop()))
            except (EOFError, OSError):
                raise Crashed from None
            if kind == "failed":
                raise message
            if kind == "finished":
                self._busy.remove(pipe)
            if kind == "progress":
                self.share = message
            if kind == "result":
                self._received.append(message)

    def close(self) -> None:
        for helper in self._processes.values():
            helper.kill()
        for pipe, helper in self._processes.items():
            helper.join()
            pipe.close()


class _Relay(Generic[T]):
    """Watches work on this thread, starts a helper on it once that would pay, and hands over when the helper is up."""

    def __init__(self, work: Callable[[Progress], T], progress: Progress) -> None:
        self._work, self._progress = work, progress
        self._start, self._next_look = time.thread_time(), time.monotonic() + _TRIAL
        self._helper: _Helpers | None = None

    def report(self, share: float) -> None:
        self._progress(share)
        if time.monotonic() < self._next_look:
            return
        self._next_look, spent = time.monotonic() + _TICK, time.thread_time() - self._start
        left = spent * (1 - share) / max(share, 0.01)
        try:
            if self._helper:
                self._helper.listen(0)
            elif spent > _TRIAL and left > _WORTHWHILE:
                pickle.dumps(self._work)
                self._helper = _Helpers([(_once, self._work)])
        except Exception:  # whatever keeps a helper from the work, this thread is still at it
            self._next_look = float("inf")
            return
        if self._helper and self._helper.share is not None and left > spent:
            raise _Overtaken

    def result(self) -> T:
        assert self._helper
        return cast(T, next(self._helper.results(self._progress)))

    def close(self) -> None:
        if self._helper:
            self._helper.close()


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides when we stop
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # a crash is reported by the parent, in plain words
    multiprocessing.current_process().daemon = False  # so that it may have helpers too, which end when its pipes do
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetPriorityClass(ctypes.c_void_p(-1), 0x4000)  # this process, below normal
    next_report = 0.0

    def report(share: float) -> None:
        nonlocal next_report
        if time.monotonic() >= next_report:
            next_report = time.monotonic() + _TICK
            pipe.send(("progress", share))

    with suppress(EOFError, OSError):
        pipe.send(("ready", None))
        defer_numpy_extras()
        try:
            spoken, job, *arguments = pipe.recv()
            set_language(spoken)
            for result in job(*arguments, report):
                try:
                    pipe.send(("result", result))
                except (pickle.PicklingError, AttributeError, TypeError) as error:
                    raise _Unsendable(str(error)) from None
        except Exception as error:
            pipe.send(("failed", error))
        pipe.send(("finished", None))


def _once(work: Callable[[Progress], T], progress: Progress) -> Iterator[T]:
    yield work(progress)


def _in_turn(work: Callable[[int, Progress], T], indexes: Iterable[int], _: Progress) -> Iterator[dict[int, T]]:
    some, since = {}, time.perf_counter()
    for index in indexes:
        some[index] = work(index, silent)
        if time.perf_counter() - since > 0.1:
            yield some
            some, since = {}, time.perf_counter()
    yield some
