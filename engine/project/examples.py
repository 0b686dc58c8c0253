"""The made-up examples that ship with the program, in the user's language."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from ..buying.catalogue import Catalogue
from ..buying.parameters import read_item_table
from ..core.language import language, tr
from ..core.resources import EXAMPLES
from ..data.reader import read_data
from ..demand.history import Calendar
from .file import read_project
from .models import MODELS
from .scenario import ITEMS, Scenario


def examples_of(model: str) -> tuple[Scenario, ...]:
    return _examples(model, language())


def reworded(scenario: Scenario, reword: Callable[[str], str]) -> Scenario:
    names = scenario.values.get("names")
    return scenario.edited(
        name=reword(scenario.name),
        note=reword(scenario.note),
        units={key: reword(word) for key, word in scenario.units.items()},
        period_names=tuple(map(reword, scenario.period_names)),
        inputs=scenario.values | ({"names": list(map(reword, names))} if names else {}),
    )


def texts_of(scenario: Scenario) -> list[str]:
    texts: list[str] = []

    def note(text: str) -> str:
        texts.append(text)
        return text

    reworded(scenario, note)
    return texts


def example_texts() -> Iterator[str]:
    yield from (text for model in MODELS for scenario in _written(model) for text in texts_of(scenario))
    yield from (series.name for series in read_data(EXAMPLES / "catalogue.csv").series)


def _written(model: str) -> tuple[Scenario, ...]:
    return read_project(EXAMPLES / f"{model}.stockwright").scenarios


@cache
def _examples(model: str, language: str) -> tuple[Scenario, ...]:
    if model != ITEMS:
        return tuple(reworded(each, tr).as_example() for each in _written(model))
    data, by_item = read_data(EXAMPLES / "catalogue.csv"), read_item_table(EXAMPLES / "catalogue-items.csv")
    data = replace(data, series=tuple(replace(series, name=tr(series.name)) for series in data.series))
    history = Catalogue(Calendar(data), replace(by_item, rows={tr(name): row for name, row in by_item.rows.items()}))
    parameters = {"holding_cost": 0.05, "shortage_cost": 1, "order_cost": 6, "lead_time": 1, "backtest": True}
    note = tr("Made-up example: a year and a half of weekly sales. Import your own.")
    scenario = Scenario(
        tr("A hardware shop"), ITEMS, parameters, {"money": "€"}, note=note, history=history
    ).as_example()
    return (scenario.edited(made_up=(*scenario.made_up, "by_item")),)
