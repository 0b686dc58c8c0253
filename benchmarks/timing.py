"""Timing a piece of work in a process of its own."""

import contextlib
import io
import multiprocessing
import os
import platform
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")
Solver = Callable[[], float]
"""Does the work, and returns a figure to compare answers by."""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    cost: float


def _peak_megabytes() -> float:
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def _measure(build: Callable[..., Solver], repeats: int, *arguments: Any) -> Run:
    solve = build(*arguments)
    before, times = _peak_megabytes(), []
    for _ in range(repeats):
        with contextlib.redirect_stderr(io.StringIO()):  # the peers warn at length
            start = time.perf_counter()
            cost = solve()
            times.append(time.perf_counter() - start)
    return Run(min(times), _peak_megabytes() - before, cost)


def measure(build: Callable[..., Solver], repeats: int, *arguments: Any) -> Run:
    """The best time, and the memory beyond the imports, in a process of its own."""
    return apart(_measure, build, repeats, *arguments)


def apart(work: Callable[..., T], *arguments: Any) -> T:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def row(name: str, figures: str) -> None:
    print(f"{name:48} {figures}", flush=True)


def print_machine() -> None:
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")


def report(name: str, run: Run, base: Run) -> None:
    ratio = run.seconds / base.seconds
    row(name, f"{run.seconds:9.4f} s {ratio:9.2f} × {run.megabytes:6.0f} MB   answer {run.cost:,.8g}")
