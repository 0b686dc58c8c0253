"""Costs, lead times and stock by item, from a second table."""

import math
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np

from ..core.errors import InputError
from ..core.inputs import Amount, Inputs, Real, described
from ..core.language import phrase, tr
from ..core.progress import Progress, silent
from ..core.text import counted, listed, noun, plural, quoted
from ..data import headers
from ..data.amounts import read_amounts
from ..data.numbers import is_missing
from ..data.series import ReadOptions
from ..data.source import Source, read_grid
from ..data.table import Column, SourceTable, find_table
from ..models.stock.inputs import StockInputs

# In the order in which a header is tried, so that "stock-out cost" is no stock.
COLUMNS = {
    "holding_cost": (phrase("Holding cost"), headers.words(r"holding carrying storage lagerkosten", "保管 保持")),
    "shortage_cost": (
        phrase("Shortage cost"),
        headers.words(r"shortage stock.?out backorder penalty fehlmengenkosten", "品切 欠品"),
    ),
    "order_cost": (
        phrase("Order cost"),
        headers.words(r"order(?:ing)?\scost cost\sper\sorder set.?up fixed bestellkosten", "発注費"),
    ),
    "lead_time": (phrase("Lead time"), headers.words(r"lead lead.?time lieferzeit", "リードタイム 納期 調達期間")),
    "fill_rate": (phrase("Fill rate"), headers.words("fill service target servicegrad", "充足率 サービス率")),
    "unit_value": (phrase("Unit value"), headers.words(r"price value unit\scost purchase preis", "単価 価格")),
    "on_order": (phrase("On order"), headers.words(r"on.?order in.?transit incoming", "発注残 入荷予定")),
    "stock_on_hand": (phrase("Stock on hand"), headers.words(r"stock on.?hand inventory bestand", "在庫")),
}
_DAYS = {"day": 1, "week": 7, "month": 365.25 / 12, "year": 365.25}
_UNITS = {
    "day": headers.words("days? daily tage?", "日"),
    "week": headers.words("weeks? weekly wks? wochen?", "週"),
    "month": headers.words("months? monthly monate?", "月"),
    "year": headers.words(r"years? yearly annual annum p\.a jahr", "年"),
}
_AIMS = ("shortage_cost", "fill_rate")
_TIMED = ("holding_cost", "shortage_cost", "lead_time")


class ItemStock(Inputs):
    """What is known of an item besides the inputs of its rule."""

    stock_on_hand: Real = described(
        "Stock now", "On hand and on order. Below 0 is a backlog.", "each item", default=0.0
    )
    on_order: Amount = described("On order", "Adds to the stock on hand.", default=0.0)
    unit_value: Amount | None = described("Unit value", "Ranks the items into ABC classes.", default=None)

    @property
    def position(self) -> float:
        return self.stock_on_hand + self.on_order


class ItemParameters(NamedTuple):
    """An item's costs, aim, lead time and stock. Give a shortage cost or a fill-rate target."""

    holding_cost: float
    shortage_cost: float | None = None
    fill_rate: float | None = None
    order_cost: float = 0.0
    lead_time: int = 0
    unmet_demand: Literal["backorder", "lost"] = "backorder"
    stock_on_hand: float = 0.0
    on_order: float = 0.0
    unit_value: float | None = None

    @classmethod
    def parse(cls, raw: Mapping[str, Any]) -> "ItemParameters":
        """The parameters that a form or a table gave, or an `InputError` on the field to mend."""
        return cls.of(*check_parameters(raw))

    @classmethod
    def of(cls, inputs: StockInputs, stock: ItemStock) -> "ItemParameters":
        return cls(
            inputs.holding_cost[0], inputs.shortage_cost[0] if inputs.shortage_cost else None, inputs.fill_rate,
            inputs.order_cost[0], inputs.lead_time, inputs.unmet_demand, stock.stock_on_hand, stock.on_order,
            stock.unit_value,
        )  # fmt: skip

    @property
    def lost(self) -> bool:
        return self.unmet_demand == "lost"


def check_parameters(parameters: Mapping[str, Any]) -> tuple[StockInputs, ItemStock]:
    """Stock inputs for an infinite horizon, with a stand-in for the demand, and the rest."""
    own = {key: value for key, value in parameters.items() if key in ItemStock.model_fields}
    rest = {key: value for key, value in parameters.items() if key not in own}
    inputs = StockInputs.parse({"periods": None, "demand": {"kind": "exponential", "mean": 1}, **rest})
    stock = ItemStock.parse(own)
    _check_backlog(inputs, stock)
    return inputs, stock


def _check_backlog(inputs: StockInputs, stock: ItemStock) -> None:
    if inputs.lost and stock.stock_on_hand < 0:
        raise InputError("stock_on_hand", tr("With lost sales there is no backlog. Enter 0 or more."))


def as_given(parameters: ItemParameters | Mapping[str, Any]) -> Mapping[str, Any]:
    """The parameters by name, as a form gives them."""
    if isinstance(parameters, ItemParameters):
        return {key: value for key, value in parameters._asdict().items() if value is not None}
    return parameters


def overruled(shared: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
    """The parameters for all, with an item's own in their place. Its own aim replaces either kind of aim."""
    dropped = _AIMS if any(key in own for key in _AIMS) else ()
    return {**{key: value for key, value in shared.items() if key not in dropped}, **own}


def parameters_by_item(
    parameters: ItemParameters | Mapping[str, Any], rows: Sequence[Mapping[str, Any]], progress: Progress
) -> list[ItemParameters | InputError]:
    """Each item's checked parameters, or why they were refused. A fault in those for all is raised."""
    shared = as_given(parameters)
    usual, checked = ItemParameters.parse(shared), list[ItemParameters | InputError]()
    known: dict[str, StockInputs] = {}  # items mostly differ in their stock alone, which is quick to check
    for index, row in enumerate(rows):
        if index % 200 == 0:
            progress(index / len(rows))
        if not row:
            checked.append(usual)
            continue
        given = overruled(shared, row)
        counts = {key: given.pop(key) for key in ItemStock.model_fields if key in given}
        try:
            inputs = known[repr(given)] = known.get(repr(given)) or check_parameters(given)[0]
            _check_backlog(inputs, stock := ItemStock.parse(counts))
            checked.append(ItemParameters.of(inputs, stock))
        except InputError as error:
            checked.append(error)
    return checked


def name_matcher(names: Sequence[str]) -> Callable[[str], str | None]:
    """Finds a name among these. Case, width and lost leading zeros are forgiven, where only one fits."""
    known, alike = set(names), dict[str, list[str]]()

    def match(name: str) -> str | None:
        if name in known:
            return name
        for each in () if alike else known:
            alike.setdefault(_loosely(each), []).append(each)
        twins = alike.get(_loosely(name), [])
        return twins[0] if len(twins) == 1 else None

    return match


@dataclass(frozen=True)
class ItemTable:
    """A cell that is no number stays as text, to be refused in its item's row."""

    name: str
    rows: Mapping[str, Mapping[str, Any]]
    notes: tuple[str, ...] = ()
    units: Mapping[str, str] = field(default_factory=dict)
    """The unit of time of each column whose header names one."""

    def matched(self, names: Sequence[str], per: str) -> tuple[list[Mapping[str, Any]], list[str]]:
        """The parameters of each item, and notes."""
        match, found, unknown = name_matcher(names), dict(self.rows), []
        for name in (name for name in self.rows if match(name) != name):
            if (twin := match(name)) is not None and twin not in found:
                found[twin] = self.rows[name]
            else:
                unknown.append(quoted(name))
        notes = []
        if unknown:
            notes.append(
                tr("In {name}, but not in the history: {unknown}.", name=self.name, unknown=listed(unknown, 5))
            )
        if others := [quoted(name) for name in names if name not in found]:
            notes.append(
                tr(
                    "Not in {name}, so planned on the terms for all: {others}.",
                    name=self.name,
                    others=listed(others, 5),
                )
            )
        others_units = {key: unit for key, unit in self.units.items() if unit != per}
        notes += [self._unit_note(key, unit, per) for key, unit in others_units.items()]
        scales = {key: _DAYS[per] / _DAYS[unit] for key, unit in others_units.items() if per in _DAYS}
        return [_converted(found.get(name, {}), scales) for name in names], notes

    def _unit_note(self, key: str, unit: str, per: str) -> str:
        if per not in _DAYS:
            text = phrase("{title} is by the {given} in {name}, and was used as it is.")
        elif key == "lead_time":
            text = phrase("{title} is by the {given} in {name}, and was turned into {periods}, rounded up.")
        else:
            text = phrase("{title} is by the {given} in {name}, and was turned into {periods}.")
        return tr(text, title=tr(COLUMNS[key][0]), given=noun(unit), name=self.name, periods=plural(per))


def _converted(parameters: Mapping[str, Any], scales: Mapping[str, float]) -> dict[str, Any]:
    result = dict(parameters)
    for key, scale in scales.items():
        if isinstance(value := parameters.get(key), float):
            result[key] = math.ceil(value / scale - 0.02) if key == "lead_time" else value * scale
    return result


def column_titles() -> str:
    return listed([tr(title) for title, _ in COLUMNS.values()])


def read_item_table(source: Source, progress: Progress = silent) -> ItemTable:
    grid = read_grid(source, ReadOptions(), progress)
    rows_above = (grid.row(index) for index in range(min(len(grid.numbers), 50)) if grid.widths[index] > 1)
    table = find_table(grid, next((row.number for row in rows_above if any(map(_key, row.cells))), None))
    item = next((column for column in table.columns if headers.says(column.name, headers.ITEM)), table.columns[0])
    columns: dict[str, Column] = {}
    for column in table.columns:
        if (key := _key(column.name)) and column is not item and column.pool is table.pool:
            columns.setdefault(key, column)
    if not columns:
        raise InputError(
            "items",
            tr(
                "{name} needs a column of items, and any of these headers: {column_titles}.",
                name=source.name,
                column_titles=column_titles(),
            ),
        )
    notes = [*grid.notes, *table.notes]
    if unused := [quoted(c.name) for c in table.columns if c is not item and c not in columns.values()]:
        notes.append(tr("Not used from {name}: {unused}.", name=source.name, unused=listed(unused)))
    values = {key: column_values(table, column, key, grid.usual_mark, notes) for key, column in columns.items()}
    rows: dict[str, dict[str, Any]] = {}
    for row in np.flatnonzero((item.codes > 0) & ~item.totals).tolist():
        parameters = {key: cells[row] for key, cells in values.items() if cells[row] is not None}
        if rows.setdefault(item.cell(row), parameters) != parameters:
            at = table.row_numbers[row]
            raise InputError(
                "items",
                tr(
                    "Row {at} of {name} gives “{row}” again, with other values. Keep one row.",
                    at=at,
                    name=source.name,
                    row=item.cell(row),
                ),
            )
    if not rows:
        raise InputError(
            "items", tr("The column “{column}” of {file} names no item.", column=item.name, file=source.name)
        )
    given = listed([tr(COLUMNS[key][0]).lower() for key in columns])
    named = ((key, unit) for key in _TIMED if key in columns for unit in _UNITS)
    units = {key: unit for key, unit in named if headers.says(columns[key].name, _UNITS[unit])}
    return ItemTable(
        source.name,
        rows,
        (
            tr("{name} gives {given} for {items}.", name=source.name, given=given, items=counted(len(rows), "item")),
            *(f"{source.name}: {note}" if source.name not in note else note for note in notes),
        ),
        units,
    )


def _key(header: str) -> str | None:
    return next((key for key, (_, words) in COLUMNS.items() if headers.says(header, words)), None)


def column_values(
    table: SourceTable, column: Column, key: str, mark: str, notes: list[str]
) -> list[float | str | None]:
    """A fill rate is a percentage if it says so, or if its column goes above 1."""
    percent = np.array([key == "fill_rate" and text.endswith(("%", "％")) for text in column.texts])
    texts = [text[:-1] if signed else text for text, signed in zip(column.texts, percent, strict=True)]
    own = Column(column.name, column.index, texts)
    known = np.empty(len(texts))
    known[column.index] = table.known[column.codes]
    nothing = np.zeros(len(column.codes), dtype=bool)
    (values,), said = read_amounts(
        SourceTable([own], table.row_numbers, texts, known, []), [own], nothing, (None, mark), silent
    )
    notes += said
    if key == "fill_rate":
        bare = values[~percent[column.index]]
        values = np.where(percent[column.index] | (np.sum(bare > 1) > np.sum(bare <= 1)), values / 100, values)
    # A spreadsheet's error, such as #REF!, is no empty cell: the item must not fall back on the terms for all.
    return [
        value if value == value else None if is_missing(cell := column.cell(row)) and cell[:1] != "#" else cell
        for row, value in enumerate(values.tolist())
    ]


def _loosely(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()).lstrip("0")
