"""The made-up examples that ship with the program."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from ..buying.catalogue import Catalogue
from ..buying.item_table import read_item_table
from ..core.fields import RawInputs
from ..core.language import language, phrase, tr
from ..core.resources import EXAMPLES
from ..data.reader import read_data
from ..demand.history import Calendar
from ..models import MODELS
from .file import read_project
from .scenario import ITEMS, Scenario


def examples_of(model: str) -> tuple[Scenario, ...]:
    return (_shop(language()),) if model == ITEMS else _examples(model)


def texts_of(scenario: Scenario) -> Iterator[str]:
    """Yield the texts of an example, which are translated when they are shown."""
    yield from (scenario.name, scenario.note, *scenario.units.values(), *scenario.period_names)
    lists = (value for value in scenario.values.values() if isinstance(value, list))
    yield from (each for value in lists for each in value if isinstance(each, str))


def example_texts() -> Iterator[str]:
    yield from (text for model in (*MODELS, ITEMS) for scenario in examples_of(model) for text in texts_of(scenario))
    yield from (series.name for series in read_data(EXAMPLES / "catalogue.csv").series)


@cache
def _examples(model: str) -> tuple[Scenario, ...]:
    return tuple(each.as_example() for each in read_project(EXAMPLES / f"{model}.stockwright").scenarios)


@cache
def _shop(language: str) -> Scenario:
    """Return the example of an item list, whose items are named in the current language."""
    data, by_item = read_data(EXAMPLES / "catalogue.csv"), read_item_table(EXAMPLES / "catalogue-items.csv")
    data = replace(data, series=tuple(replace(series, name=tr(series.name)) for series in data.series))
    history = Catalogue(Calendar(data), replace(by_item, rows={tr(name): row for name, row in by_item.rows.items()}))
    parameters: RawInputs = {"holding_cost": 0.05, "shortage_cost": 1, "order_cost": 6, "lead_time": 1}
    parameters |= {"demand_from": "forecast", "backtest": True}
    note = phrase("Made-up example: a year and a half of weekly sales. Import your own.")
    shop = Scenario(
        phrase("A hardware shop"), ITEMS, parameters, {"money": "€"}, note=note, history=history
    ).as_example()
    return shop.edited(example_keys=(*shop.example_keys, "by_item"))
