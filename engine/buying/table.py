"""A plan as a table, with one row for each item. A cell is worked out only when it is asked for."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..core.document import Cell, Money, Share
from ..core.language import tr
from ..core.text import noun, period_name, plural, with_unit
from ..models.stock.wording import rule_in_short
from .parameters import COLUMNS, TEXTS
from .plan import ItemPlan, Plan, Refusal
from .resolving import Item
from .updating import as_cell

ORDER = "order_now"
"""The key of the column of quantities. The other columns that can be edited have the keys of `COLUMNS`."""
_SETTINGS = (
    "supplier",
    "category",
    "unit_value",
    "price",
    "pack_size",
    "min_order",
    "max_stock",
    "shelf_life",
    "lead_time",
    "fill_rate",
)


class Column(NamedTuple):
    """Its functions take an item's index."""

    title: str
    cell: Callable[[int], Cell]
    editable: bool = False
    shown: Callable[[int], str] | None = None
    """The text for the screen, where that is not the cell's."""
    rank: Callable[[int], Any] | None = None
    """What it is sorted by, where that is not the cell."""


@dataclass(frozen=True)
class PlanTable:
    listed: Sequence[Item]
    columns: Mapping[str, Column]
    views: Mapping[str, Sequence[str]]
    """The keys of the columns that are shown together, under a title."""
    exported: Sequence[str]
    order: Sequence[int]
    """The indices of the items, the most urgent first."""
    tone: Callable[[int, str], str] = field(repr=False)
    """The colour of an item's cell in a column, if it needs attention."""
    refused: Sequence[int] = ()
    """The items whose reason stands in the place of their figures."""
    names: dict[str, list[str]] = field(init=False)
    """The suppliers and the categories, to filter by."""

    def __post_init__(self) -> None:
        found = {key: {each.given.get(key) or "" for each in self.listed} for key in ("supplier", "category")}
        object.__setattr__(self, "names", {key: sorted(map(str, own), key=str.casefold) for key, own in found.items()})

    @cached_property
    def words(self) -> list[str]:
        """For each item, the text that a search looks through."""
        notes = self.columns["notes"].cell
        return [
            "\n".join([item.name, *map(item.text, TEXTS), str(notes(at))]).casefold()
            for at, item in enumerate(self.listed)
        ]

    def rows(self, indices: Iterable[int] | None = None, keys: Sequence[str] = ()) -> list[list[Cell]]:
        """Return the header and some rows; by default, all that an export has."""
        columns = [self.columns[key] for key in keys or self.exported]
        indices = range(len(self.listed)) if indices is None else indices
        return [[each.title for each in columns], *([each.cell(at) for each in columns] for at in indices)]


def item_columns(listed: Sequence[Item], per: str) -> tuple[dict[str, Column], list[str], list[str]]:
    """Return the columns of what was given for each item, the keys of those that name it, and of its settings."""

    def given(key: str) -> Column:
        title = with_unit(tr(COLUMNS[key]), plural(per)) if key in ("lead_time", "shelf_life") else tr(COLUMNS[key])
        return Column(title, lambda at: as_cell(key, _rounded(listed[at].given.get(key))), editable=True)

    columns = {key: given(key) for key in (*_SETTINGS, "description", "stock_on_hand")}
    naming = ["item", *(["description"] if any(each.given.get("description") for each in listed) else [])]
    return {"item": Column(tr("Item"), lambda at: listed[at].name), **columns}, naming, [*naming, *_SETTINGS, "notes"]


def _rounded(value: Any) -> Any:
    """Return a value without the endless decimals that a change of unit leaves."""
    return round(value, 4) if isinstance(value, float) and value > 0.01 else value


def planned_column(items: Sequence[Any], title: str, cell: Callable[[Any], Cell], refused: Cell = None) -> Column:
    """Return a column of something that only a planned item has."""
    return Column(title, lambda at: refused if isinstance(items[at], Refusal) else cell(items[at]))


def replay_columns(items: Sequence[Any], titles: Sequence[str], replay: Callable[[Any], Any]) -> dict[str, Column]:
    """Return the cost and the fill rate of our replay, under these titles, and then those of the shortcut."""
    cells: list[Callable[[Any], Cell]] = [
        lambda item: (test := replay(item)) and Money(test.ours.cost),
        lambda item: (test := replay(item)) and Share(test.ours.fill_rate),
        lambda item: (test := replay(item)) and Money(test.safety_stock.cost),
        lambda item: (test := replay(item)) and Share(test.safety_stock.fill_rate),
    ]
    titles = [*titles, tr("Safety-stock cost"), tr("Safety-stock fill rate")]
    return {f"replay_{at}": planned_column(items, title, cells[at]) for at, title in enumerate(titles)}


def plan_table(plan: Plan, backtest_due: bool = False) -> PlanTable:
    """Where weekdays differ, the two levels are those of the next day. A backtest that is due has empty columns."""
    items, (columns, naming, settings) = plan.items, item_columns(plan.listed, plan.per)
    cells: dict[str, tuple[str, Callable[[ItemPlan], Cell]]] = {
        "abc": (tr("Class"), lambda item: item.abc),
        "fit": (tr("Distribution"), lambda item: item.demand.fit.title),
        "rule": (tr("Rule"), short_rule),
        "low": (tr("Reorder point"), lambda item: item.result.leading.reorder_point[item.next_period]),
        "high": (tr("Order up to"), lambda item: item.result.leading.order_up_to[item.next_period]),
        "position": (tr("Stock now"), lambda item: item.stock.position if item.stock.counted else None),
        ORDER: (tr("Order now"), lambda item: item.order_now if item.stock.counted else None),
        "served": (tr("Fill rate"), lambda item: Share(item.fill_rate)),
        "cost": (tr("Cost per {period}", period=noun(plan.per)), lambda item: Money(item.expected_cost)),
    }
    own = {
        key: planned_column(items, *each, tr("Not planned") if key == "rule" else None) for key, each in cells.items()
    }
    if plan.backtest or backtest_due:
        own |= replay_columns(items, [tr("Backtest cost"), tr("Backtest fill rate")], lambda item: item.backtest)
    own["notes"] = Column(
        tr("Warnings"), lambda at: reason(item) if isinstance(item := items[at], Refusal) else " ".join(item.warnings)
    )

    def tone(at: int, key: str) -> str:
        item = items[at]
        return (
            ""
            if key not in ("item", "notes")
            else "error"
            if isinstance(item, Refusal)
            else "warning" * bool(item.warnings)
        )

    views = {tr("Rules"): [*naming, *own], tr("Costs and limits"): [*settings[:-1], "stock_on_hand", "notes"]}
    return PlanTable(plan.listed, columns | own, views, [*naming, *own], range(len(items)), tone)


def short_rule(item: ItemPlan) -> str:
    """Where weekdays differ, the next one comes first."""
    days = zip(item.weekdays or [""], item.result.leading.policy, strict=True)
    parts = [f"{period_name(day)[:3]} {rule_in_short(item.result, rule)}".strip() for day, rule in days]
    return "; ".join(parts[item.next_period :] + parts[: item.next_period])


def reason(refusal: Refusal) -> str:
    field = refusal.error.field.partition(".")[0]
    return f"{tr(COLUMNS[field])}: {refusal.error.message}" if field in COLUMNS else refusal.error.message
