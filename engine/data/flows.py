"""Readings of a rate, such as L/s or kW, turned into amounts."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags, Floats, distinct
from ..core.errors import InputError
from ..core.language import phrase, tr
from ..core.text import listed
from .headers import plain
from .series import DataFile, Doubt, Series
from .vocabulary import means

_LONGEST_FAULT = 200  # readings


class Flow(NamedTuple):
    title: str
    seconds: float
    """How long a rate of 1 takes to make an amount of 1."""
    header: str
    goods: str = ""


FLOWS = {
    "l/s": Flow(phrase("Litres a second (to m³)"), 1000, r"\b(l|lt|litres?|liters?) ?/ ?s(ec)?\b|\blps\b", "m³"),
    "second": Flow(phrase("A rate a second"), 1, r"/ ?s(ec)?\b|\bcfs\b|per second|毎秒"),
    "minute": Flow(phrase("A rate a minute"), 60, r"/ ?min\b|per minute|\b[gl]pm\b|毎分"),
    "hour": Flow(phrase("A rate an hour, or a power"), 3_600, r"/ ?hr?\b|per hour|(?<![a-z])[kmg] ?w\b(?! ?h)|毎時"),
    "day": Flow(phrase("A rate a day"), 86_400, r"/ ?d(ay)?\b|\bmgd\b|\bmld\b"),
    "total": Flow(phrase("A meter's running total"), 0, "(?!)"),
}


def likely_flow(series: Series) -> str | None:
    """Return the key in `FLOWS` that a series' name, unit or steady rise suggests."""
    name, values = f"{series.name} {series.unit}", series.values[~_false_readings(series.values)]
    steps = np.diff(values)
    if len(steps) > 4 and steps.any() and len(values) > 0.8 * len(series.values):
        falls, rises = np.count_nonzero(steps < 0), steps[steps >= 0]
        if falls <= len(steps) // 40 and (means(name, "running") or values[0] > 50 * rises.mean() > 0):
            return "total"
    return next((key for key, flow in FLOWS.items() if re.search(flow.header, plain(name))), None)


def as_amounts(data: DataFile, flow: str | None) -> DataFile:
    """Each reading lasts for the file's usual step, so that gaps stay gaps and a change of clocks counts right."""
    if flow is None:
        return data
    if flow == "total":
        note = tr(
            "The values were read as running totals. Each row takes the rise to the next, and a fall is left out."
        )
        return replace(data, series=tuple(map(_rises, data.series)), notes=(*data.notes, note, *_false_notes(data)))
    dated = [each.times for each in data.series if each.times is not None]
    if not dated or len(moments := distinct(np.concatenate(dated))) < 2:
        raise InputError(
            "rate", tr("Rates need the times of their readings, and the file has none. Read them as amounts.")
        )
    step = float(np.median(np.diff(moments) / np.timedelta64(1, "s")))

    def seconds(times: np.ndarray | None) -> np.ndarray | float:
        if times is None or not 28 <= step / 86_400 <= 31:
            return step
        months = times.astype("datetime64[M]")
        return np.asarray(((months + 1).astype("datetime64[s]") - months.astype("datetime64[s]")).astype(float))

    series = [replace(each, values=each.values * seconds(each.times) / FLOWS[flow].seconds) for each in data.series]
    note = tr("The values were read as rates ({title}), and turned into amounts.", title=tr(FLOWS[flow].title).lower())
    return replace(data, series=tuple(series), notes=(*data.notes, note))


def _false_readings(values: Floats) -> Flags:
    """Return the readings of a running total that leave its course, down or up, for a while and then rejoin it."""
    false = np.zeros(len(values), dtype=bool)
    falls = np.flatnonzero(np.diff(values) < 0)
    for last in falls.tolist() if len(falls) <= len(values) / 4 else ():
        if false[last + 1]:
            continue
        after, before = values[last + 1 : last + 1 + _LONGEST_FAULT], values[max(last - _LONGEST_FAULT, 0) : last + 1]
        # Either the readings after the fall are too low or those before it too high, whichever are fewer.
        low = int(np.argmax(after >= values[last])) or (len(after) if len(after) == 1 and not after[0] else 0)
        high = int(np.argmax(before[::-1] <= values[last + 1])) if values[last + 1] else 0
        if low and not 0 < high < low:
            false[last + 1 : last + 1 + low] = True
        elif high:
            false[last + 1 - high : last + 1] = True
    if len(values) > 5 and not values[0] and values[1] > 50 * np.median(np.diff(values[1:])) > 0:
        false[0] = True
    return false


def _false_notes(data: DataFile) -> list[str]:
    found = set[int]()
    for series in data.series:
        rows = np.arange(1, len(series.values) + 1) if series.rows is None else series.rows
        found.update(rows[_false_readings(series.values)].tolist())
    text = tr(
        "A reading off the meter's course was taken as false, and bridged: row {rows}.", rows=listed(sorted(found))
    )
    return [Doubt(text)] if found else []


def _rises(series: Series) -> Series:
    """Return the rises of a running total.

    A rise over a gap belongs to no one row, so it is left out too. One over false readings is shared among them.
    """
    false, values = _false_readings(series.values), series.values
    if false.any():
        places = np.arange(len(values))
        values = np.interp(places, places[~false], values[~false], left=np.nan, right=np.nan)
    rises = np.diff(values).round(9)
    if series.times is None or not len(rises):
        return replace(series, values=rises[rises >= 0], times=None, rows=None)
    waits = np.diff(series.times).astype(float)
    kept = (rises >= 0) & (waits <= 1.5 * np.median(waits))
    return replace(series, values=rises[kept], times=series.times[:-1][kept], rows=None)
