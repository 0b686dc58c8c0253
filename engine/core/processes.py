"""Work in helper processes: to use every core, or to survive a library that can crash."""

import multiprocessing
import os
import signal
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar, cast

from .language import language, set_language
from .progress import Progress, part, silent

T = TypeVar("T")
_TRIAL = 0.25  # seconds of work from which the rest is estimated
_WORTHWHILE = 1.5  # seconds left that repay starting the helpers
_MOST_HELPERS = 16


class Crashed(Exception):
    """A helper died, most often for lack of memory."""


def isolated(work: Callable[[Progress], T], progress: Progress) -> T:
    with closing(_results([(_once, work)], progress)) as results:
        return cast(T, next(results))


def mapped(work: Callable[[int, Progress], T], count: int, progress: Progress) -> list[T]:
    """Return the results of `work` for 0, 1, … `count` − 1, using every core once that is seen to pay."""
    done: dict[int, T] = {}
    start = time.thread_time()
    while (first := len(done)) < count:
        spent = time.thread_time() - start
        if first > 1 and spent > _TRIAL and spent * (count - first) > _WORTHWHILE * first and cores() > 1:
            helpers = min(cores(), count - first)
            jobs = [(_in_turn, work, range(first + each, count, helpers)) for each in range(helpers)]
            with closing(_results(jobs, lambda _: progress(len(done) / count))) as results:
                for some in results:
                    done.update(some)
        else:
            done[first] = work(first, part(progress, first / count, (first + 1) / count))
    return [done[index] for index in range(count)]


def cores() -> int:
    return min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, _MOST_HELPERS)


def _results(jobs: Sequence[tuple[Any, ...]], progress: Progress) -> Any:
    """All that the jobs yield, each job in a process of its own. Closing this ends the processes."""
    context = multiprocessing.get_context("spawn")  # forking a process that has threads is not safe
    helpers = {}
    try:
        for _ in jobs:
            ours, theirs = context.Pipe()
            helper = context.Process(target=_serve, args=(theirs,), daemon=True)
            helper.start()
            helpers[ours] = helper
            if helper.pid and hasattr(os, "setpriority"):  # the window keeps its share of the cores
                with suppress(OSError):
                    os.setpriority(os.PRIO_PROCESS, helper.pid, os.nice(0) + 5)
            theirs.close()
        waiting, busy, share = list(jobs), list(helpers), 0.0
        while busy:
            progress(share)
            for pipe in cast(list[Connection], wait(busy, 0.05)):
                try:
                    kind, message = pipe.recv()
                    if kind == "ready":
                        pipe.send((language(), *waiting.pop()))
                except (EOFError, OSError):
                    raise Crashed from None
                if kind == "failed":
                    raise message
                if kind == "finished":
                    busy.remove(pipe)
                if kind == "progress":
                    share = message
                if kind == "result":
                    yield message
    finally:
        for pipe, helper in helpers.items():
            helper.kill()
            helper.join()
            pipe.close()


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides when we stop
    with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), 2)  # a crash is reported by the parent, in plain words
    with suppress(EOFError, BrokenPipeError):
        pipe.send(("ready", None))
        try:
            spoken, job, *arguments = pipe.recv()
            set_language(spoken)
            for result in job(*arguments, lambda share: pipe.send(("progress", share))):
                pipe.send(("result", result))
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
