"""From one series of a file to a new scenario."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ..buying.catalogue import Catalogue
from ..core.errors import InputError
from ..core.language import LANGUAGES, language, speaking, tr
from ..core.model import Fitted
from ..core.progress import Progress
from ..core.result import Result
from ..core.text import noun
from ..data.flows import FLOWS, as_amounts
from ..data.series import DataFile, Doubt, Series
from ..demand.history import Calendar
from ..demand.stored import StoredHistory
from .scenario import ITEMS, UNITS, Scenario, declared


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
    """Return the item list for every series of a file, with the parameters and the item table of the old list."""
    calendar, needs = imported.calendar, ("holding_cost", "shortage_cost")
    table = old.history.by_item if isinstance(old.history, Catalogue) and "by_item" not in old.example_keys else None
    kept = [key for key in old.example_keys if key in needs]
    names = {series.name for series in calendar.data.series}
    inputs = {key: value for key, value in old.own(*needs).items() if key not in ("today", "replay_from")}
    marks = [
        mark for mark in inputs.get("marks") or () if isinstance(mark, dict) and mark.get("item") in (None, *names)
    ]
    inputs |= {"demand_from": "forecast", "backtest": True, "marks": marks}
    return in_every_language(
        lambda: Scenario(
            Path(calendar.data.name).stem, ITEMS, inputs, _units(old, imported.periods.flow),
            note=tr("From {file_name}, by {period}.", file_name=calendar.data.name, period=noun(calendar.per)),
            history=Catalogue(calendar, table), example_keys=tuple(kept),
        )
    )  # fmt: skip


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
