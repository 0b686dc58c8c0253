"""A sales history as the textbook models take it: a mean, and perhaps a spread."""

from ..core.arrays import Floats
from ..core.fields import RawInputs
from ..core.language import tr
from ..core.model import Fitted
from ..core.text import a_period, number
from ..data.series import Series
from .history import Calendar

_LIKE_POISSON = 1.5  # the largest ratio of the variance to the mean


def fit_flow(calendar: Calendar, series: Series, own: RawInputs, normal: bool = False) -> Fitted:
    """Fill in `demand`: Poisson for counts that vary no more than chance explains, and otherwise normal."""
    history = calendar.history(series)
    amounts = history.amounts
    mean, sd = mean_rate(amounts), _rounded(amounts.std(ddof=len(amounts) > 1))
    words = {"mean": number(mean), "sd": number(sd), "per_period": a_period(calendar.per)}
    if mean and not normal and not (amounts % 1).any() and 1 / _LIKE_POISSON <= sd**2 / mean <= _LIKE_POISSON:
        demand = {"kind": "poisson", "mean": mean}
        summary = tr("Demand is taken as Poisson, with a mean of {mean} {per_period}.", **words)
    else:
        demand = {"kind": "normal", "mean": mean, "sd": sd}
        summary = tr("Demand is taken as normal, with a mean of {mean} {per_period} and an sd of {sd}.", **words)
    return Fitted(own | {"demand": demand}, calendar.per, summary, amounts, history.notes)


def fit_rows(key: str, most: int, calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    """Fill the list under `key` with a row for each series that sells, starting from the chosen one.

    A row of the same name keeps its other values. A new row takes those of the first.
    """
    typed = [row for row in own[key] if isinstance(row, dict)] if isinstance(own.get(key), list) else []
    named, rows = {str(row.get("name")): row for row in typed}, list[RawInputs]()
    for each in (series, *(other for other in calendar.data.series if other is not series)):
        if len(rows) < most and (rate := mean_rate(calendar.history(each).amounts)):
            name = each.name[:100]
            rows.append(named.get(name, typed[0] if typed else {}) | {"name": name, "demand_rate": rate})
    summary = tr(
        "{taken:,} of the file's {count:,} series are taken, each at its mean. Check their costs in the form.",
        taken=len(rows),
        count=len(calendar.data.series),
    )
    history = calendar.history(series)
    return Fitted(own | {key: rows}, calendar.per, summary, history.amounts, history.notes)


def mean_rate(amounts: Floats) -> float:
    return _rounded(amounts.mean()) if len(amounts) else 0.0


def _rounded(value: float) -> float:
    return float(f"{value:.5g}")
