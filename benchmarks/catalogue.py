"""Reading a long log beside pandas, and planning a catalogue beside stockpyl. Both files are made up."""

import tempfile
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from .timing import Solver, measure, report

_COSTS = ((1, 9, 20), (0.1, 5, 100))  # holding, shortage and order; the peer's time grows with the order's size
_STAMPS = {"ISO": "%Y-%m-%d %H:%M:%S", "day-first": "%d/%m/%Y %H:%M:%S"}
_PEER_ITEMS = 40


def log_writer(path: Path, rows: int, stamp: str) -> Solver:
    """3,000 items, and nearly every row with a time of its own."""

    def write() -> float:
        random = np.random.default_rng(0)
        times = np.datetime64("2023-01-01T00:00:00") + np.sort(random.integers(0, 2 * 365 * 86_400, rows))
        sales = zip(times.tolist(), random.zipf(1.2, rows) % 3_000, random.integers(1, 9, rows), strict=True)
        lines = (f"{time:{stamp}},Item {item},{units}\n" for time, item, units in sales)
        path.write_text("Time,Item,Quantity\n" + "".join(lines))
        return 0

    return write


def write_catalogue(path: Path, count: int = 2_674) -> None:
    """Slow sellers over 51 months."""
    random = np.random.default_rng(0)
    sales = random.poisson(random.gamma(1.5, 0.33, (count, 1)) * random.gamma(0.5, 2, (count, 51)))
    months = np.arange("2020-01", "2024-04", dtype="datetime64[M]")
    lines = [["Part", *months], *([f"P{part}", *row] for part, row in enumerate(sales))]
    path.write_text("".join(",".join(map(str, line)) + "\n" for line in lines))


def our_reader(path: Path) -> Solver:
    from engine.data.reader import read_data

    return lambda: sum(float(series.values.sum()) for series in read_data(path).series)


def pandas_reader(path: Path, stamp: str) -> Solver:
    import pandas

    return lambda: float(pandas.read_csv(path, parse_dates=["Time"], date_format=stamp)["Quantity"].sum())


def our_planner(path: Path, holding: float, shortage: float, order: float) -> Solver:
    from engine.buying.plan import plan_items
    from engine.data.reader import read_data
    from engine.demand.history import Calendar

    parameters = {"holding_cost": holding, "shortage_cost": shortage, "order_cost": order}
    return lambda: len(plan_items(Calendar(read_data(path)), parameters).planned)


def stockpyl_planner(path: Path, holding: float, shortage: float, order: float) -> Solver:
    """A sample of the items, each as Poisson demand, with no reading or fitting."""
    from stockpyl.ss import s_s_discrete_exact

    from engine.data.reader import read_data

    means = [float(series.values.mean()) for series in read_data(path).series if series.values.any()]
    sample = means[:: max(len(means) // _PEER_ITEMS, 1)]
    return lambda: len([s_s_discrete_exact(holding, shortage, order, True, mean) for mean in sample])


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sales.csv")
        for name, stamp in _STAMPS.items():
            measure(log_writer, 1, path, 1_000_000, stamp)
            base = measure(our_reader, 3, path)
            report(f"Stockwright, a million rows, {name}", base, base)
            if find_spec("pandas"):
                report("  pandas", measure(pandas_reader, 3, path, stamp), base)
        write_catalogue(path)
        for costs in _COSTS:
            base = measure(our_planner, 2, path, *costs)
            report(f"Stockwright, file to plan, costs {costs}", base, base)
            if find_spec("stockpyl"):
                peer = measure(stockpyl_planner, 1, path, *costs)
                scaled = peer._replace(seconds=peer.seconds * base.cost / peer.cost)
                report("  stockpyl, scaled to as many items", scaled, base)
