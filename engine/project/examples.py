"""The made-up examples that ship with the program."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

from ..buying.catalogue import Catalogue
from ..buying.item_table import read_item_table
from ..buying.parameters import TEXTS, ItemTable
from ..core.fields import RawInputs
from ..core.files import write_bytes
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
    for name, row in read_item_table(EXAMPLES / "shop-items.csv").rows.items():
        yield from (name, *(row[key] for key in TEXTS if key in row))


def copy_shop_files(folder: Path) -> None:
    """Write the made-up shop's exports into a folder, with those of the following week."""
    for path in EXAMPLES.glob("shop-*.csv"):
        write_bytes(folder / path.name, path.read_bytes())


@cache
def _examples(model: str) -> tuple[Scenario, ...]:
    return tuple(each.as_example() for each in read_project(EXAMPLES / f"{model}.stockwright").scenarios)


@cache
def _shop(language: str) -> Scenario:
    """Return the example of an item list, whose items are named in the current language."""
    data, day = read_data(EXAMPLES / "shop-sales.csv"), "2026-04-07"
    data = replace(data, series=tuple(replace(series, name=tr(series.name)) for series in data.series), notes=())
    by_item, suppliers = (
        _translated(read_item_table(EXAMPLES / f"shop-{name}.csv", of_suppliers=name == "suppliers"))
        for name in ("items", "suppliers")
    )
    parameters: RawInputs = {"holding_rate": 0.25, "fill_rate": 0.95, "unmet_demand": "lost", "lead_time": 1}
    parameters |= {"today": day, "demand_from": "forecast", "backtest": True}
    note, history = (
        phrase("Made-up example: 16 months of daily sales. Import your own."),
        Catalogue(Calendar(data), by_item, suppliers),
    )
    shop = Scenario(phrase("A farm shop"), ITEMS, parameters, {"money": "€"}, note=note, history=history).as_example()
    return shop.edited(example_keys=(*shop.example_keys, "by_item"))


def _translated(table: ItemTable) -> ItemTable:
    rows = {
        tr(name): {key: tr(value) if key in TEXTS else value for key, value in row.items()}
        for name, row in table.rows.items()
    }
    return replace(table, rows=rows, notes=())
