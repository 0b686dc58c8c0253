"""The item list as a model, so that its form, its answer and its report come from the same code as the others'."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import PlainValidator, model_validator

from ..core.document import Money, Share, Table
from ..core.fields import RawInputs, Section
from ..core.inputs import Inputs, Integer, Real, described
from ..core.language import phrase, tr
from ..core.model import Model
from ..core.progress import Progress, part
from ..core.result import PENDING, Figure, Result
from ..core.text import percent
from ..core.units import Units
from ..core.view import Context, Page, Sheet, View
from ..models.stock.inputs import StockInputs
from .catalogue import Catalogue
from .plan import Plan, check_parameters, plan_items, with_backtest
from .table import PlanTable, plan_table


def _stock_field(name: str, **changes: Any) -> Any:
    """Declare an input as the stock model does, for one value rather than a list."""
    info, spec = StockInputs.model_fields[name], StockInputs.spec_of(name)
    options: dict[str, Any] = vars(spec) | {"repeats": False, "section": None} | changes
    return described(info.title or "", info.description or "", **options)


class ItemListInputs(Inputs):
    """The parameters for all items. The stock model checks their ranges."""

    catalogue: Annotated[Any, PlainValidator(Catalogue.parse)] = described(
        "Sales history", "", imported=True, section=Section(phrase("For all items"))
    )
    holding_cost: Real = _stock_field("holding_cost")
    shortage_cost: Real | None = _stock_field("shortage_cost", default=None)
    fill_rate: Real | None = _stock_field("fill_rate", default=None, gt=0, le=1)
    order_cost: Real = _stock_field("order_cost", default=0.0)
    lead_time: Integer = _stock_field("lead_time", default=0)
    unmet_demand: Literal["backorder", "lost"] = _stock_field("unmet_demand", default="backorder")
    stock_on_hand: Real = described(
        "Stock now", "On hand and on order. Below 0 is a backlog.", "each item", default=0.0
    )
    backtest: bool = described(
        "Backtest every item", "Fit on the first two thirds of the history, and replay the rest.", default=False
    )

    @property
    def parameters(self) -> RawInputs:
        return {key: value for key, value in self if value is not None and key not in ("catalogue", "backtest")}

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        check_parameters(self.parameters)
        return self


@dataclass(frozen=True)
class ItemListResult(Result[ItemListInputs]):
    inputs: ItemListInputs
    plan: Plan
    table: PlanTable
    backtest_due: bool = False
    notes: tuple[str, ...] = ()

    @property
    def provisional(self) -> bool:
        return self.backtest_due

    def headline(self, units: Units) -> str:
        return self.plan.totals.in_words(len(self.plan.items))

    def figures(self, units: Units) -> list[Figure]:
        totals, test, basis = self.plan.totals, self.plan.backtest, units.per_period
        figures = [
            Figure("expected_cost", tr("Expected cost"), Money(totals.cost, units.money), basis=basis),
            Figure("fill_rate", tr("Expected fill rate"), Share(totals.fill_rate)),
        ]
        for key, label in (("", tr("Cost in the backtest")), ("safety_stock_", tr("Safety stock + EOQ"))):
            if test:
                cost, remark = (
                    Money(getattr(test, f"{key}cost"), units.money),
                    tr("at a fill rate of {rate}", rate=percent(getattr(test, f"{key}fill_rate"))),
                )
                figures.append(Figure(f"backtest_{key}cost", label, cost, basis=basis, remark=remark))
            elif self.backtest_due:
                figures.append(Figure(f"backtest_{key}cost", label, None, basis=basis, absent=PENDING))
        return figures


def _draft(inputs: ItemListInputs, progress: Progress) -> ItemListResult:
    plan = plan_items(inputs.catalogue.calendar, inputs.parameters, inputs.catalogue.by_item, progress=progress)
    return ItemListResult(inputs, plan, plan_table(plan, inputs.backtest), inputs.backtest, plan.table_notes)


def _refine(result: ItemListResult, progress: Progress) -> ItemListResult:
    plan = with_backtest(result.plan, progress)
    return ItemListResult(result.inputs, plan, plan_table(plan), False, plan.table_notes)


def _solve(inputs: ItemListInputs, progress: Progress) -> ItemListResult:
    result = _draft(inputs, part(progress, 0, 0.5))
    return _refine(result, part(progress, 0.5, 1)) if result.provisional else result


def _view(result: ItemListResult, context: Context, progress: Progress) -> View:
    pages = [
        Page(tr("Items"), Sheet(tables=[Table(tr("The items"), result.table.header, result.table.rows)])),
        Page(tr("Notes on the files"), Sheet(text="\n".join(result.plan.notes) or tr("Nothing was left out."))),
    ]
    assumption = tr("Each item is planned on its own, with demand that is independent from one period to the next.")
    return View(result.headline(context.units), result.figures(context.units), pages, result.notes, (), [assumption])


def _period(inputs: RawInputs) -> str:
    return catalogue.calendar.per if isinstance(catalogue := inputs.get("catalogue"), Catalogue) else "period"


MODEL = Model(
    ItemListInputs, _solve, _view, None, period=_period, unit_names=("goods", "money"), draft=_draft, refine=_refine,
    stored_input="catalogue",
)  # fmt: skip
