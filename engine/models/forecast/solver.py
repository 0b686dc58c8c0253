"""From a history to a forecast with its band, and the errors that the method made on unseen periods."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.document import Share
from ...core.errors import InputError
from ...core.inputs import LARGEST
from ...core.language import tr
from ...core.progress import Progress, silent
from ...core.result import Figure, Result
from ...core.text import counted, in_unit
from ...core.units import Units
from ...demand.timeline import Timeline
from ...forecast.item import ItemForecast, forecast_series
from .inputs import Automatic, ForecastInputs, TextbookMethod
from .textbook import Worked, work

_Z = 1.2815515655446004  # a normal error is within this many sds four times in five


@dataclass(frozen=True, eq=False)
class ForecastResult(Result[ForecastInputs]):
    inputs: ForecastInputs
    mean: Floats
    low: Floats
    high: Floats
    one_step: Floats
    ordinary: Floats
    """The history, with NaN in the periods that are unknown or marked."""
    workings: ItemForecast | Worked
    notes: tuple[str, ...] = ()

    @cached_property
    def errors(self) -> Floats:
        """Demand less its one-step forecast, in each period that has both."""
        return self.ordinary - self.one_step

    def headline(self, units: Units) -> str:
        total = float(self.mean.sum())
        amount = in_unit(round(total) if total >= 10 else total, units.named_goods, 2)
        if len(self.mean) == 1:
            return tr("Expect about {total} in the next {period}.", total=amount, period=units.period)
        return tr(
            "Expect about {total} over the next {periods}.", total=amount, periods=counted(len(self.mean), units.time)
        )

    def figures(self, units: Units) -> list[Figure]:
        known = ~np.isnan(self.errors)
        errors, demand = self.errors[known], self.ordinary[known]
        mad, bias, mse = (float(np.mean(each)) if len(errors) else None for each in (np.abs(errors), errors, errors**2))
        mape = Share(np.mean(np.abs(errors[demand > 0]) / demand[demand > 0])) if demand.any() else None
        signal = float(errors.sum() / mad) if mad else None
        remark = tr("over {periods}", periods=counted(len(errors), units.time))
        return [
            Figure(
                "mad",
                tr("Mean absolute error (MAD)"),
                mad,
                units.goods,
                meaning=tr("How far the forecast of one period ahead missed, on average."),
                remark=remark,
            ),
            Figure(
                "mape",
                tr("Mean percentage error (MAPE)"),
                mape,
                meaning=tr("The absolute error as a share of demand, in the periods that had some."),
            ),
            Figure(
                "bias",
                tr("Bias"),
                bias,
                units.goods,
                meaning=tr("The mean of demand less forecast. Above 0, the forecast was too low."),
            ),
            Figure(
                "tracking_signal",
                tr("Tracking signal"),
                signal,
                meaning=tr("The sum of the errors, divided by the MAD."),
            ),
            Figure("mse", tr("Mean squared error (MSE)"), mse, tile=False),
            Figure(
                "total",
                tr("Total forecast"),
                float(self.mean.sum()),
                units.goods,
                tr("over {periods}", periods=counted(len(self.mean), units.time)),
                tile=False,
            ),
        ]

    def details(self) -> dict[str, Any]:
        timeline, count = self.inputs.history.timeline, len(self.ordinary)
        worked = self.workings if isinstance(self.workings, Worked) else None
        columns = {"demand": self.ordinary, "forecast": self.one_step, "error": self.errors}
        columns |= {title.lower().replace(" ", "_"): each for title, each in (worked.columns if worked else {}).items()}
        return {
            "method": (worked.method if worked else self.inputs.method).model_dump(mode="json"),
            "dates": [
                str(timeline.label(count + ahead)) if timeline.start else None for ahead in range(len(self.mean))
            ],
            **{key: getattr(self, key).tolist() for key in ("mean", "low", "high")},
            "table": {
                key: [None if math.isnan(cell) else cell for cell in each.tolist()] for key, each in columns.items()
            },
        }


def solve_forecast(inputs: ForecastInputs, progress: Progress = silent) -> ForecastResult:
    progress(0)
    timeline, values = inputs.history.timeline, np.array(inputs.history.values, dtype=float)
    ordinary, overrides = _marked(inputs, values, timeline)
    if np.isnan(ordinary).all():
        raise InputError("marks", tr("Every known period is marked, so nothing is left to forecast from."))
    if not isinstance(inputs.method, Automatic):
        return _by_textbook(inputs, inputs.method, ordinary, overrides, progress)
    adjustments = [replace(mark.adjustment, item=None) for mark in inputs.marks]
    found = forecast_series(values, inputs.horizon, timeline.start, timeline.per, adjustments, progress)
    return ForecastResult(inputs, found.mean, found.low, found.high, found.one_step, ordinary, found)


def error_of_method(result: ForecastResult, inputs: ForecastInputs, progress: Progress) -> float | None:
    """Return the MAD of a result's method, with the same parameters, on another history."""
    kept = inputs.replaced(method=result.workings.method) if isinstance(result.workings, Worked) else inputs
    return solve_forecast(kept, progress).figures(Units())[0].value


def _marked(inputs: ForecastInputs, values: Floats, timeline: Timeline) -> tuple[Floats, Floats]:
    """Return the history without its marked periods, and the override of each period ahead, or NaN."""
    both = np.append(values, np.full(inputs.horizon, np.nan))
    for mark in inputs.marks:
        periods, (low, high) = (
            mark.periods(timeline),
            (len(values), len(both)) if mark.kind == "override" else (0, len(values)),
        )
        both[max(periods.start, low) : max(min(periods.stop, high), 0)] = (
            mark.value if mark.kind == "override" else np.nan
        )
    return both[: len(values)], both[len(values) :]


def _by_textbook(
    inputs: ForecastInputs, method: TextbookMethod, ordinary: Floats, overrides: Floats, progress: Progress
) -> ForecastResult:
    with np.errstate(over="ignore", invalid="ignore"):
        worked = work(method, ordinary, inputs.horizon, inputs.history.timeline.per, progress)
    if not np.all(np.abs(np.append(worked.ahead, worked.one_step[~np.isnan(worked.one_step)])) < 1e6 * LARGEST):
        raise InputError(
            "method.kind", tr("With these parameters the forecast grows without bound. Enter smaller ones.")
        )
    errors = (ordinary - worked.one_step)[~np.isnan(ordinary - worked.one_step)]
    mean = np.where(np.isnan(overrides), np.maximum(worked.ahead, 0), overrides)
    reach = _Z * np.sqrt(np.mean(errors**2) * worked.growth) if len(errors) else np.zeros(len(mean))
    notes = (
        []
        if len(errors)
        else [tr("The history is too short to measure this method's errors, so the forecast has no band.")]
    )
    if any(mark.kind in ("holiday", "promotion") for mark in inputs.marks):
        notes.append(tr("This method leaves holidays and promotions out. Only the automatic one learns their effect."))
    return ForecastResult(
        inputs, mean, np.maximum(mean - reach, 0), mean + reach, worked.one_step, ordinary, worked, tuple(notes)
    )
