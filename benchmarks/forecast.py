"""From a file to orders on a forecast, beside statsforecast's AutoETS, and how that grows. The files are made up."""

import tempfile
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from .catalogue import write_catalogue
from .timing import Solver, apart, measure, report

_PEER_ITEMS = 300


def write_weeks(path: Path, count: int) -> None:
    """Two years of weeks, with a season that all items share."""
    random = np.random.default_rng(0)
    weeks = np.datetime64("2023-01-02") + 7 * np.arange(104)
    season = 1 + 0.4 * np.sin(np.arange(104) * 2 * np.pi / 52)
    with path.open("w") as file:
        file.write(",".join(["Item", *map(str, weeks)]) + "\n")
        for item in range(count):
            sales = random.poisson(random.gamma(0.8, 8) * season * random.gamma(4, 0.25, 104))
            file.write(",".join([f"Item {item}", *map(str, sales.tolist())]) + "\n")


def our_planner(path: Path, again: bool = False, order_cost: float = 0, fill_rate: float | None = None) -> Solver:
    """With `again`, only a change of costs is timed."""
    from engine.buying.forecast_plan import plan_from_forecast
    from engine.buying.parameters import ItemParameters
    from engine.data.reader import read_data
    from engine.demand.history import Calendar
    from engine.forecast.forecasts import forecast_items

    parameters = ItemParameters(1, None if fill_rate else 9, fill_rate, order_cost, lead_time=2)
    if again:
        forecasts = forecast_items(Calendar(read_data(path)))
        plan_from_forecast(forecasts, parameters._replace(holding_cost=2))
        return lambda: len(plan_from_forecast(forecasts, parameters).planned)
    return lambda: len(plan_from_forecast(forecast_items(Calendar(read_data(path))), parameters).planned)


def ets_forecaster(path: Path) -> Solver:
    """A sample of the items, with no reading and no orders."""
    from statsforecast.models import AutoETS

    from engine.data.reader import read_data

    series = [each.values for each in read_data(path).series[:_PEER_ITEMS]]
    AutoETS(season_length=12).forecast(series[0], 3, level=[80])
    return lambda: len([AutoETS(season_length=12).forecast(values, 3, level=[80]) for values in series])


def one_series(days: int) -> Solver:
    from datetime import date

    from engine.forecast.item import forecast_series

    values = np.random.default_rng(0).poisson(30 + 10 * np.sin(np.arange(days) * 2 * np.pi / 365))
    return lambda: float(forecast_series(values, 365, date(2020, 1, 1), "day").mean.mean())


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sales.csv")
        write_catalogue(path)
        base = measure(our_planner, 2, path)
        report("Stockwright, file to orders, 51 months", base, base)
        if find_spec("statsforecast"):
            peer = measure(ets_forecaster, 1, path)
            report(
                "  AutoETS, scaled to as many items", peer._replace(seconds=peer.seconds * base.cost / peer.cost), base
            )
        report("  with an order cost", measure(our_planner, 1, path, False, 20), base)
        report("  with a fill-rate target", measure(our_planner, 1, path, False, 0, 0.95), base)
        report("  a change of costs", measure(our_planner, 2, path, True), base)
        report("One series of 2,000 days", measure(one_series, 1, 2_000), base)
        for count in (25_000, 50_000, 100_000):
            apart(write_weeks, path, count)
            report(f"File to orders, {count:,} items, 104 weeks", measure(our_planner, 1, path), base)
