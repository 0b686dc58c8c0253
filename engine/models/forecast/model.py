"""The forecast model."""

import numpy as np

from ...core.errors import InputError
from ...core.fields import RawInputs
from ...core.language import tr
from ...core.model import Fitted, Importer, Model
from ...core.text import counted, number
from ...data.series import Series
from ...demand.history import Calendar
from .inputs import MAX_PERIODS, ForecastInputs
from .solver import error_of_method, solve_forecast
from .view import forecast_view

USUAL_HORIZON = {"day": 28, "week": 13, "month": 12, "period": 6}


def _fit(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    table = calendar.table(series=[series])
    timeline, values = table.timeline, table.values[:, 0].astype(float)
    if np.isnan(values).all():
        raise InputError("history", tr("Every value is unknown. Give at least one."))
    first = max(int(np.argmin(np.isnan(values))), len(values) - MAX_PERIODS)
    history: RawInputs = {
        "per": timeline.per,
        "values": [None if each != each else float(f"{each:.7g}") for each in values[first:].tolist()],
    }
    if timeline.start and not timeline.offsets:
        history["start"] = str(timeline.label(first))
    summary = tr(
        "{periods}, with a mean of {mean}.",
        periods=counted(len(values) - first, timeline.per),
        mean=number(np.nanmean(values), 3),
    )
    inputs = {"horizon": USUAL_HORIZON[timeline.per], **own, "history": history}
    return Fitted(
        {key: value for key, value in inputs.items() if key != "marks"}, timeline.per, summary, values[first:]
    )


def _period(inputs: RawInputs) -> str:
    history = given if isinstance(given := inputs.get("history"), dict) else {}
    return str(history.get("per") or ("day" if history.get("start") else "period"))


MODEL = Model(
    ForecastInputs, solve_forecast, forecast_view, error_of_method, period=_period, unit_names=("goods",),
    importer=Importer(_fit),
)  # fmt: skip
