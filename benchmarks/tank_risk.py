"""Promised beside observed risk, for each series of a file of hourly readings.

.venv/bin/python -m benchmarks.tank_risk FILE --from 2022-01-01 [--until 2023-01-01] [--weeks 13] [--flow l/s]

With --control, each tank is also taken to Control, whose model and replay give the risk of its posted table.
"""

import argparse
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

from engine import TankControlInputs, TankSizingInputs, TankSizingResult, solve_tank_control, solve_tank_sizing
from engine.data.flows import FLOWS, as_amounts
from engine.data.reader import read_data
from engine.models.tank.readings import WEEK, Readings, hourly
from engine.models.tank.sizing.fitting import control_inputs


def sized(readings: Readings, start: datetime, risk: float, asked: argparse.Namespace) -> TankSizingResult:
    def hour(time: datetime) -> int:
        return (time - readings.start) // timedelta(hours=1)

    first = max(hour(start) - WEEK * asked.weeks, 0) if asked.weeks else 0
    last = hour(asked.until) if asked.until else hour(start) + 365 * 24
    history = {"start": readings.start + timedelta(hours=first), "values": readings.values[first:last]}
    recommend = {"checks_per_day": asked.checks, "replay_from": start, "week_risk": risk or None}
    return solve_tank_sizing(TankSizingInputs.parse({"history": history, "recommend": recommend}))


def describe(name: str, result: TankSizingResult) -> str:
    trial, rival = result.trial, result.hamaker_double.capacity
    return (
        f"{name}: checks at {result.check_hours}, design {result.tank.capacity:,.0f}, "
        f"breaches {trial.breaches} of {trial.weeks} ({trial.interval[0]:.1%} to {trial.interval[1]:.1%}), "
        f"hindsight {result.capacity:,.0f}, double check {rival:,.0f}, saving {1 - result.capacity / rival:.0%}"
    )


def describe_control(name: str, result: TankSizingResult) -> str:
    steered = solve_tank_control(TankControlInputs.parse(control_inputs(result).inputs))
    seen = steered.replayed
    assert seen
    return (
        f"{name} in Control: model {steered.breach_probability:.1%}, replay {seen.breaches} of {seen.runs}, "
        f"{seen.risk:.1%} ({seen.interval[0]:.1%} to {seen.interval[1]:.1%})"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--from", dest="starts", type=datetime.fromisoformat, nargs="+", required=True)
    parser.add_argument("--until", type=datetime.fromisoformat, help="by default, a year after each start")
    parser.add_argument("--weeks", type=int, help="how many weeks to size on; by default all")
    parser.add_argument("--risk", type=float, nargs="+", default=[0.05], help="0 leaves the risk out")
    parser.add_argument("--checks", type=int, default=2)
    parser.add_argument("--flow", choices=FLOWS)
    parser.add_argument("--control", action="store_true")
    asked = parser.parse_args()
    meters = {series.name: hourly(series) for series in as_amounts(read_data(asked.file), asked.flow).series}
    for risk in asked.risk:
        results = [(name, sized(each, start, risk, asked)) for start in asked.starts for name, each in meters.items()]
        print(*(describe(*each) for each in results), sep="\n")
        if asked.control:
            print(*(describe_control(*each) for each in results), sep="\n")
        breaches, weeks = np.sum([(each.trial.breaches, each.trial.weeks) for _, each in results], axis=0)
        size = np.mean([each.tank.capacity / each.capacity for _, each in results])
        saving = np.mean([1 - each.capacity / each.hamaker_double.capacity for _, each in results])
        print(
            f"Risk {risk:.0%}: {breaches} of {weeks} weeks, {breaches / weeks:.1%}. "
            f"Design over hindsight {size:.2f}, saving {saving:.1%}."
        )


if __name__ == "__main__":
    main()
