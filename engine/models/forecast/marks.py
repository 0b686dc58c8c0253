"""What the user knows about some periods and the history does not show, as inputs."""

import re
import unicodedata
from contextlib import suppress
from datetime import date, timedelta
from typing import Annotated, Any, Self

from pydantic import PlainValidator, model_validator

from ...core.errors import InputError
from ...core.fields import Section
from ...core.inputs import Amount, Inputs, described
from ...core.language import phrase, tr
from ...core.text import number
from ...core.units import GOODS_PER_PERIOD
from ...data.dates import day_number
from ...demand.timeline import Timeline, When
from ...forecast.adjustments import KINDS, Adjustment, Kind


def typed_when(value: object) -> When:
    if isinstance(value, date):
        return value
    text = unicodedata.normalize("NFKC", str(value)).strip()
    if re.fullmatch(r"[1-9]\d{0,5}", text, re.ASCII):
        return int(text)
    with suppress(ValueError):
        return date.fromisoformat(text)
    if len(re.findall(r"\w+", re.sub("[年月日]", " ", text))) == 3 and re.search(r"\d{4}", text):
        days = {day_number(text.lower(), order) for order in ("dmy", "mdy")} - {None}
        if len(days) == 1:  # 03/04/2027 could be either
            return date(1970, 1, 1) + timedelta(days.pop() or 0)
    raise ValueError(tr("Enter a date as year-month-day or, if the history has no dates, the number of a period."))


DateOrPeriod = Annotated[When, PlainValidator(typed_when)]


class PeriodMark(Inputs):
    """A stock-out, a one-off order, a holiday, a promotion, or the user's own forecast."""

    kind: Kind = described(
        "Mark as",
        "A stock-out or a one-off order is left out of the forecast. "
        "The effect of a holiday or a promotion is learnt from the past ones.",
        options=KINDS,
    )
    when: DateOrPeriod = described("Starting", "A date or, if the history has no dates, the number of a period.")
    until: DateOrPeriod | None = described("Until", "The last period, if there are several.", default=None)
    value: Amount | None = described(
        "My forecast", "It takes the place of the forecast in each of these periods.", GOODS_PER_PERIOD, default=None,
        shown=lambda mark: mark.get("kind") == "override",
    )  # fmt: skip
    item: str | None = described("Item", "Leave it empty to mark every item.", default=None, empty=phrase("every item"))

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if self.kind == "override" and self.value is None:
            raise InputError("value", tr("This is required."))
        if self.until and (isinstance(self.until, date) != isinstance(self.when, date) or self.until < self.when):  # type: ignore[operator]
            raise InputError("until", tr("Enter a period that is no earlier than the first, and in the same form."))
        return self

    @property
    def adjustment(self) -> Adjustment:
        return Adjustment(self.kind, self.when, self.item, self.value, self.until)

    def periods(self, timeline: Timeline) -> range:
        first, last = (timeline.period_of(each, "marks") for each in (self.when, self.until or self.when))
        return range(first, last + 1)

    def in_words(self) -> str:
        span = tr(" to ").join(map(str, filter(None, (self.when, self.until))))
        what = tr(KINDS[self.kind]) + (
            f" {number(self.value, 9)}" if self.kind == "override" and self.value is not None else ""
        )
        return " · ".join(filter(None, (span, what, self.item)))


def marks_field(**options: Any) -> Any:
    """Declare the list of marks of an inputs class."""
    return described(
        "Marked periods", "Stock-outs, one-off orders, holidays, promotions and overrides.", default=(),
        section=Section(phrase("Stock-outs, events and overrides"), folded=True), decision=True, shape=True, **options,
    )  # fmt: skip
