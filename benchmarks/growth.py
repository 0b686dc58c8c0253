"""Time and memory at the usual size of each job, and at ten times that."""

import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from . import catalogue, stock, tank, warehouses
from .timing import Solver, measure, row


def limits(steps: int) -> Solver:
    from engine import TankLimitsInputs, solve_tank_limits

    raw = {"steps": steps, "initial_level": 0, "supply": {"mean": 81, "sd": 5}, "demand": {"mean": 80, "sd": 12}}
    return lambda: solve_tank_limits(TankLimitsInputs.parse(raw | {"confidence": 0.95})).upper


def sizing(hours: int) -> Solver:
    from engine import TankSizingInputs, solve_tank_sizing

    use = 70 + 30 * np.sin(np.arange(hours) * np.pi / 12) + np.random.default_rng(0).normal(0, 6, hours)
    raw = {
        "history": {"start": "2020-01-01", "values": use},
        "recommend": {"checks_per_day": 2, "replay_from": "2020-07-01"},
    }

    def solve() -> float:
        use[0] += 0.001  # or the rule would be remembered
        return solve_tank_sizing(TankSizingInputs.parse(raw)).capacity

    return solve


def deliveries(count: int) -> Solver:
    return warehouses.ours(count, False, 40 * count)


def control(steps: int) -> Solver:
    return tank.ours(tank.WEEK | {"steps": steps})


def items(folder: Path, count: int) -> Solver:
    catalogue.write_catalogue(folder / "parts.csv", count)
    return catalogue.our_planner(folder / "parts.csv", 0.1, 5, 100)


def rows(folder: Path, count: int) -> Solver:
    return catalogue.our_reader(folder / f"{count}.csv")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for count in (100_000, 1_000_000):
            measure(catalogue.log_writer, 1, folder / f"{count}.csv", count, "%Y-%m-%d %H:%M:%S")
        jobs: dict[str, tuple[Callable[[int], Solver], int]] = {
            "periods of stock": (stock.ours, 52), "deliveries": (deliveries, 100), "steps of control": (control, 168),
            "steps of limits": (limits, 168), "hours of readings": (sizing, 8_760),
            "items": (partial(items, folder), 2_674), "rows": (partial(rows, folder), 100_000),
        }  # fmt: skip
        for what, (build, usual) in jobs.items():
            small, large = measure(build, 3, usual), measure(build, 2, 10 * usual)
            times = f"{small.seconds:.3f} s to {large.seconds:.3f} s: {large.seconds / small.seconds:.1f} ×"
            row(
                f"{usual:,} {what}, and ten times that",
                f"{times}; {small.megabytes:.0f} MB to {large.megabytes:.0f} MB",
            )
