"""From an item's sales to the demand that the planners take: its distributions and its pattern."""

from dataclasses import dataclass
from typing import Any

from ..core.arrays import Floats
from ..data.series import Series
from .fitting import Fit, fit_demand
from .history import Calendar, History
from .patterns import Pattern
from .timing import PatternLearner


@dataclass(frozen=True)
class ItemDemand:
    name: str
    per: str
    history: History
    fit: Fit
    pattern: Pattern
    pattern_source: str

    @property
    def amounts(self) -> Floats:
        return self.history.amounts

    @property
    def summary(self) -> str:
        return f"{self.fit.summary} {self.pattern_source}"

    @property
    def warnings(self) -> tuple[str, ...]:
        return (*self.fit.warnings, *self.history.notes)

    def as_inputs(self) -> dict[str, Any]:
        distributions = [distribution.model_dump(mode="json") for distribution in self.fit.distributions]
        return {
            "demand": distributions if len(distributions) > 1 else distributions[0],
            "pattern": self.pattern.model_dump(mode="json"),
        }


class DemandLearner:
    """Fits any item of one file, on the calendar that they share."""

    def __init__(self, calendar: Calendar) -> None:
        self.calendar = calendar
        self._patterns = PatternLearner(self.calendar)

    def learn(self, series: Series) -> ItemDemand:
        history, per = self.calendar.history(series), self.calendar.per
        return ItemDemand(series.name, per, history, fit_demand(history, per), *self._patterns.learn(series))


def learn_demand(calendar: Calendar, series: Series) -> ItemDemand:
    return DemandLearner(calendar).learn(series)
