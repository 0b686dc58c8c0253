"""From one series of a file to a new scenario."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from ..buying.catalogue import Catalogue
from ..buying.dates import full_date
from ..core.errors import InputError
from ..core.language import LANGUAGES, language, speaking, tr
from ..core.model import Fitted
from ..core.progress import Progress
from ..core.result import Result
from ..core.text import noun
from ..data.flows import FLOWS, as_amounts
from ..data.series import DataFile, Doubt, Series
from ..demand.history import PERIODS, Calendar
from ..demand.stored import StoredHistory
from ..demand.timeline import When
from ..models.forecast.marks import typed_when
from .scenario import ITEMS, UNITS, Scenario, declared

_NEEDS = ("holding_rate", "holding_cost", "fill_rate", "shortage_cost", "unmet_demand", "lead_time")
_MOST_REPLAYED = 5_000  # items, beyond which a new plan is not replayed until the user asks


class Periods(NamedTuple):
    """How a file's values become amounts by period."""

    flow: str | None = None
    per: str | None = None
    closed_days: bool | None = None


class Imported(NamedTuple):
    periods: Periods
    calendar: Calendar
    series: Series
    fitted: Fitted | InputError
    scenario: Scenario | None
    """The new scenario, unless the fit was refused."""


def import_series(
    data: DataFile, index: int, periods: Periods, old: Scenario, earlier: Imported | None, progress: Progress
) -> Imported:
    """Fit one series for the model of `old`, whose typed inputs carry over. `earlier` lends its calendar."""
    flow, per, closed_days = periods
    reusable = earlier and earlier.periods == periods
    calendar = earlier.calendar if earlier and reusable else Calendar(as_amounts(data, flow), per, closed_days)
    series, importer, fits = calendar.data.series[index], old.declared.importer, list[Fitted]()
    assert importer

    def make() -> Scenario:
        progress(0.5)
        fit = importer.fit(calendar, series, old.own(*importer.needs))
        fits.append(fit)
        fit = replace(
            fit,
            warnings=(
                *(note for note in calendar.data.notes if isinstance(note, Doubt) and note.matters),
                *fit.warnings,
            ),
        )
        return fitted_scenario(series.name, old.model, fit, source_note(data), _units(old, flow), old)

    try:
        scenario = in_every_language(make)
    except InputError as error:
        return Imported(periods, calendar, series, error, None)
    return Imported(periods, calendar, series, fits[0], scenario)


def import_all(imported: Imported, old: Scenario) -> Scenario:
    """Return a new plan for every series of a file, with the values, the items and the suppliers of the old plan."""
    calendar, earlier = imported.calendar, old.own_catalogue
    names = {series.name for series in calendar.data.series}
    inputs = {key: value for key, value in old.own(*_NEEDS).items() if key not in ("today", "replay_from")}
    kept = [key for key in old.example_keys if key in _NEEDS and key in inputs and key != "unmet_demand"]
    if calendar.per not in PERIODS and inputs.pop("holding_rate", None) is not None:  # a year means nothing to it
        inputs, kept = inputs | {"holding_cost": 0.05}, [*kept, "holding_cost"]
    marks = [
        mark for mark in inputs.get("marks") or () if isinstance(mark, dict) and mark.get("item") in (None, *names)
    ]
    inputs |= {"demand_from": "forecast", "backtest": len(names) <= _MOST_REPLAYED, "marks": marks}
    tables = (earlier.by_item, earlier.suppliers) if earlier and _is_same_shop(earlier, names) else ()
    return in_every_language(
        lambda: Scenario(
            Path(calendar.data.name).stem, ITEMS, inputs, _units(old, imported.periods.flow),
            note=tr("From {file_name}, by {period}.", file_name=calendar.data.name, period=noun(calendar.per)),
            history=Catalogue(calendar, *tables), example_keys=tuple(kept),
        )
    )  # fmt: skip


def _is_same_shop(earlier: Catalogue, names: set[str]) -> bool:
    return not earlier.by_item or not names.isdisjoint(earlier.by_item.rows)


def with_catalogue(old: Scenario, catalogue: Catalogue) -> Scenario:
    """Return a plan with a changed catalogue. Newer sales move the day of ordering on."""
    tables = filter(None, (catalogue.suppliers, catalogue.by_item))
    if any("lead_time" in row for table in tables for row in table.rows.values()):  # the example's no longer matters
        old = old.edited(example_keys=tuple(key for key in old.example_keys if key != "lead_time"))
    if not (isinstance(old.history, Catalogue) and old.history.calendar is not catalogue.calendar):
        return old.edited(history=catalogue)
    inputs = {key: value for key, value in old.values.items() if key != "today"}
    timeline, count, _ = catalogue.calendar.extent

    def make() -> Scenario:
        note = tr(
            "Sales by {period}, up to {day}.", period=noun(timeline.per), day=full_date(timeline.label(count - 1))
        )
        return old.edited(inputs=inputs, history=catalogue, note=note)

    return in_every_language(make)


def ordering_day(plan: Scenario) -> When:
    """Return the day for which a plan orders, which is also that of any counts that are entered now."""
    typed: Any = plan.values.get("today")
    with suppress(TypeError, ValueError):
        return typed_when(int(typed) if isinstance(typed, float) else typed)
    return Catalogue.parse(plan.history).usual_day(date.today())


def take_next_step(old: Scenario, result: Result[Any], progress: Progress) -> Scenario:
    """Return the scenario that a result leads to in another model."""
    step = old.declared.next_step
    assert step

    def make() -> Scenario:
        fit = step.fit(result, progress)
        source = tr("From a made-up example.") if old.example_keys else tr("From “{name}”.", name=old.title)
        return fitted_scenario(old.title, step.model, fit, source, old.words)

    return in_every_language(make)


def fitted_scenario(
    name: str, model: str, fit: Fitted, source: str, units: Mapping[str, str], old: Scenario | None = None
) -> Scenario:
    """Return the scenario of a fit. What it still has of an example's values in `old` stays marked."""
    key = importer.demand if (importer := declared(model).importer) else ""
    kept = [each for each in old.example_keys if each in importer.needs] if old and importer else []
    return Scenario(
        name, model, fit.inputs, {**units, "period": fit.per}, fit.period_names,
        note=source if key else f"{source} {fit.summary}",
        history=StoredHistory.keeping(fit, key).model_dump() if key else None,
        example_keys=tuple(kept),
    )  # fmt: skip


def in_every_language(make: Callable[[], Scenario]) -> Scenario:
    """Make a scenario in each language in turn, and keep its notes in all, so that they follow a change of language."""
    scenario, translations = make(), {}
    for code in LANGUAGES.keys() - {language()}:
        with speaking(code):
            translations[code] = dict(zip(scenario.stored_texts, make().stored_texts, strict=True))
    return scenario.edited(translations=translations)


def source_note(data: DataFile) -> str:
    return tr("From {file_name}.", file_name=data.name)


def _units(old: Scenario, flow: str | None) -> dict[str, str]:
    """Return the names of units after an import. An example lends only the currency of its costs."""
    words = {key: word for key, word in old.words.items() if key == "money" or UNITS not in old.example_keys}
    return words | ({"goods": FLOWS[flow].goods} if flow and FLOWS[flow].goods else {})
