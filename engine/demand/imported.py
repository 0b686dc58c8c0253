"""One series of a file, fitted for the model that asked for it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..core.errors import InputError
from ..core.progress import Progress
from ..data.flows import FLOWS, as_amounts
from ..data.series import DataFile, Series
from .history import Calendar


class Periods(NamedTuple):
    """How a file's values become amounts by period."""

    flow: str | None = None
    per: str | None = None
    closed_days: bool | None = None


class Imported(NamedTuple):
    periods: Periods
    calendar: Calendar
    series: Series
    fitted: Any
    """What the model made of it, or its `InputError`. It has a name, per, amounts, summary and warnings."""

    @property
    def file_name(self) -> str:
        return self.calendar.data.name

    @property
    def goods(self) -> dict[str, str]:
        """The unit of the amounts, where the conversion gives one."""
        flow = self.periods.flow
        return {"goods": FLOWS[flow].goods} if flow and FLOWS[flow].goods else {}


def import_series(
    data: DataFile, index: int, periods: Periods, learn: Callable[[Calendar, Series], Any], earlier: Imported | None,
    progress: Progress,
) -> Imported:  # fmt: skip
    """`earlier`, from the same file, lends its calendar."""
    flow, per, closed_days = periods
    calendar = (
        earlier.calendar
        if earlier and earlier.periods == periods
        else Calendar(as_amounts(data, flow), per, closed_days)
    )
    series = calendar.data.series[index]
    progress(0.5)
    try:
        return Imported(periods, calendar, series, learn(calendar, series))
    except InputError as error:
        return Imported(periods, calendar, series, error)
