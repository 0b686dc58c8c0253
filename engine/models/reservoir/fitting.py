"""From a river's record in a file to the inputs of the reservoir model."""

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.fields import RawInputs
from ...core.language import tr
from ...core.model import Fitted
from ...core.text import counted, number
from ...data.series import Series
from ...demand.history import Calendar
from ...demand.timeline import DAYS_IN, Timeline
from .inputs import MAX_PERIODS

_FIRST_DRAFT = 0.5  # the share of the inflow that is released until the user gives a release


def fit_record(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    """Keep every period in its place, since a dry spell is made of neighbours. A river has no closed days."""
    table = Calendar(replace(calendar.data, is_log=False), calendar.per, closed_days=False).table(series=[series])
    flows, timeline = table.values[:, 0].astype(float), table.timeline
    if not len(known := np.flatnonzero(~np.isnan(flows))):
        raise InputError("inflow", tr("The record has no whole period. Add it up by a shorter one."))
    first, flows = int(known[0]), flows[known[0] : known[-1] + 1]
    if len(flows) > MAX_PERIODS:
        raise InputError(
            "inflow", tr("The record has over {most:,} periods. Add it up by a longer one.", most=MAX_PERIODS)
        )
    yearly = bool(timeline.offsets) and set(np.diff(timeline.offsets).tolist()) <= {365, 366}
    per, warnings = "year" if yearly else calendar.per, []
    if gaps := int(np.isnan(flows).sum()):
        flows = _filled(flows, timeline, first)
        text = tr(
            "{periods} had no value, and took the median for the time of year. A drought may hide in a gap.",
            periods=counted(gaps, per),
        )
        warnings.append(text)
    if (series.values < 0).any():
        warnings.append(tr("Some values are below 0. A period whose total is below 0 was taken as dry."))
    inputs = {key: value for key, value in own.items() if key != "start_date"}
    inputs["inflow"] = [float(f"{flow:.7g}") for flow in flows.tolist()]
    if timeline.start and (yearly or per in DAYS_IN):
        inputs["start_date"] = str(timeline.label(first))
    summary = tr(
        "{periods}, with a mean inflow of {mean}.", periods=counted(len(flows), per), mean=number(flows.mean())
    )
    if "release" not in inputs:
        inputs["release"] = float(f"{_FIRST_DRAFT * flows.mean():.2g}")
        summary += " " + tr("The release was first set to about half of that.")
    return Fitted(inputs, per, " ".join([summary, *warnings]), flows)


def _filled(flows: Floats, timeline: Timeline, first: int) -> Floats:
    """Return the flows with each gap at the median of its month of the year or, failing that, of all."""
    dates, gaps = timeline.dates(first + np.arange(len(flows))), np.isnan(flows)
    months = np.zeros(len(flows), int) if dates is None else dates.astype("datetime64[M]").astype(int) % 12
    alike = (flows[(months == month) & ~gaps] for month in range(12))
    medians = np.array([np.median(each if len(each) else flows[~gaps]) for each in alike])
    return np.where(gaps, medians[months], flows)
