"""Readings of a rate, such as L/s or kW, turned into amounts."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..core.arrays import distinct
from ..core.errors import InputError
from ..core.language import phrase, tr
from .headers import METER, plain, says
from .series import DataFile, Series


class Flow(NamedTuple):
    title: str
    seconds: float
    """How long a rate of 1 takes to make an amount of 1."""
    header: str
    goods: str = ""


FLOWS = {
    "l/s": Flow(phrase("Litres a second (to m³)"), 1000, r"\b(l|lt|litres?|liters?) ?/ ?s(ec)?\b|\blps\b", "m³"),
    "second": Flow(phrase("A rate a second"), 1, r"/ ?s(ec)?\b|per second|毎秒"),
    "minute": Flow(phrase("A rate a minute"), 60, r"/ ?min\b|per minute|\b[gl]pm\b|毎分"),
    "hour": Flow(phrase("A rate an hour, or a power"), 3_600, r"/ ?hr?\b|per hour|(?<![a-z])[kmg] ?w\b(?! ?h)|毎時"),
    "day": Flow(phrase("A rate a day"), 86_400, r"/ ?d(ay)?\b|\bmgd\b|\bmld\b"),
    "total": Flow(phrase("A meter's running total"), 0, "(?!)"),
}


def likely_flow(series: Series) -> str | None:
    name, steps = series.name, np.diff(series.values)
    if (
        len(steps) > 4
        and steps.min() >= 0
        and steps.any()
        and (says(name, METER) or series.values[0] > 50 * steps.mean())
    ):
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
        return replace(data, series=tuple(map(_rises, data.series)), notes=(*data.notes, note))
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


def _rises(series: Series) -> Series:
    """Return the rises of a running total.

    A rise over a gap belongs to no one row, so it is left out too.
    """
    rises = np.diff(series.values).round(9)
    if series.times is None or not len(rises):
        return replace(series, values=rises[rises >= 0], times=None)
    waits = np.diff(series.times).astype(float)
    kept = (rises >= 0) & (waits <= 1.5 * np.median(waits))
    return replace(series, values=rises[kept], times=series.times[:-1][kept])
