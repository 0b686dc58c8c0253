"""No slow corners: hard inputs of the stock model, a catalogue with lost sales, and inputs drawn at random."""

import contextlib
import json
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from random import Random
from typing import Any

from .ordering_draws import TWICE_A_WEEK, WEEK, counts, ordinary_inputs
from .timing import apart, row

_ITEMS, _DRAWS = 300, 200
_LOST = {"periods": None, "holding_cost": 0.01, "order_cost": 50, "unmet_demand": "lost", "fill_rate": 0.98}


def _week(mean: float, variation: float) -> list[dict[str, Any]]:
    return [counts(mean * share, variation) for share in WEEK]


def _corners() -> dict[str, dict[str, Any]]:
    season = [
        {"kind": "gamma", "mean": mean, "sd": 0.3 * mean} for mean in (5, 5, 20, 80, 400, 900, 1200, 900, 200, 30, 5, 5)
    ]
    waiting = _LOST | {"unmet_demand": "backorder"}
    cheap = {"holding_cost": 2e-5, "order_cost": 80, "shortage_cost": 0.05, "fill_rate": None}
    return {
        "lost sales, a target, a lead time of 7": _LOST | {"demand": counts(20, 0.25), "lead_time": 7},
        "the same with a lead time of 90": _LOST | {"demand": counts(20, 0.25), "lead_time": 90},
        "the same by weekday, a lead time of 3": _LOST | {"demand": _week(20, 0.45), "lead_time": 3},
        "screws: orders of 60,000, unit by unit": waiting | cheap | {"demand": _week(500, 0.3), "lead_time": 14},
        "a season from 5 to 1,200, a target": waiting | {"demand": season, "holding_cost": 0.1, "lead_time": 1},
        "weekdays, a lead time of 90, a target": waiting | {"demand": _week(200, 0.5), "lead_time": 90},
    }


def process_seconds(inputs: dict[str, Any]) -> float:
    """Return the processor time of the whole command `solve` on one scenario."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "one.json")
        path.write_text(json.dumps({"format": 1, "scenarios": [{"name": "One", "model": "stock", "inputs": inputs}]}))
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        main_file = Path(__file__).parents[1] / "main.py"
        subprocess.run([sys.executable, main_file, "solve", path, "--json"], check=True, capture_output=True)
        return float(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before)


def solve_seconds(scenarios: Iterable[dict[str, Any]]) -> list[float]:
    """Return the processor time of each solve, or of its refusal."""
    from engine import InputError, StockInputs, solve_stock

    times = []
    for inputs in scenarios:
        start = time.process_time()
        with contextlib.suppress(InputError):
            solve_stock(StockInputs.parse(inputs))
        times.append(time.process_time() - start)
    return times


def shop_item(seed: int) -> dict[str, Any]:
    """Return an item that is bought in packs on two days of the week, without its aim."""
    random = Random(seed)
    return {
        "periods": None, "demand": _week(1.5 * 40 ** random.random(), random.uniform(0.2, 0.6)),
        "holding_cost": random.choice([0.01, 0.05]), "order_cost": random.choice([0, 5, 20]),
        "lead_time": random.choice([1, 2, 3, 7]), "pack_size": random.choice([6, 12]), "can_order": TWICE_A_WEEK,
    }  # fmt: skip


def main() -> None:
    one = {"periods": 1, "demand": {"kind": "poisson", "mean": 10}, "holding_cost": 1, "shortage_cost": 9}
    base = min(process_seconds(one) for _ in range(3))
    row("the command, on one period", f"{base:9.2f} s")
    for name, inputs in _corners().items():
        seconds = process_seconds(inputs)
        row(name, f"{seconds:9.2f} s {seconds / base:9.2f} ×")
    aims = {"shortage_cost": 0.5}, {"unmet_demand": "lost", "fill_rate": 0.98}
    times = apart(solve_seconds, [shop_item(seed) | aim for seed in range(_ITEMS) for aim in aims])
    waiting, lost = sum(times[::2]), sum(times[1::2])
    row(f"{_ITEMS} items, backorders and a shortage cost", f"{waiting:9.2f} s")
    row(f"{_ITEMS} items, lost sales and a target", f"{lost:9.2f} s {lost / waiting:9.2f} ×")
    times = sorted(apart(solve_seconds, [ordinary_inputs(seed) for seed in range(_DRAWS)]))
    for name, seconds in (
        ("median", times[_DRAWS // 2]),
        ("95th percentile", times[_DRAWS * 19 // 20]),
        ("slowest", times[-1]),
    ):
        row(f"{_DRAWS} random inputs, as commands: {name}", f"{base + seconds:9.2f} s {1 + seconds / base:9.2f} ×")
