"""A stock result for a report or a comparison."""

from collections.abc import Mapping, Sequence
from statistics import fmean

from ..document import Cell, Chart, Mark, Share, Table, View
from ..language import phrase, tr
from ..progress import Progress
from ..text import capital
from .inputs import StockInputs
from .problem import Problem
from .result import StockResult
from .solver import evaluate
from .wording import rule_in_short

COST_PARTS = (phrase("Orders"), phrase("Purchases"), phrase("Holding"), phrase("Shortage"), phrase("End costs"))


def view(result: StockResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    measures, inputs, goods, period = result.measures, result.inputs, units["goods"], capital(units["period"])
    figures = {
        tr("Expected cost"): result.expected_cost,
        tr("Fill rate"): Share(result.fill_rate),
        tr("Chance of running out"): Share(fmean(measures.stockout_probability)),
        tr("Mean stock"): fmean(measures.mean_stock),
        tr("First reorder point"): result.reorder_point[0],
        tr("First order-up-to"): result.order_up_to[0],
    }
    charts, count = [], len(result.policy)
    if result.cost_curves:
        levels, extra = result.cost_curves[0]
        marks = [Mark("line", "", levels, extra)]
        marks += [Mark("points", tr("Best"), [levels[extra.argmin()]], [extra.min()], "third")]
        charts.append(
            Chart(
                tr("Cost against the level"),
                tr("Stock after ordering ({goods})", goods=goods),
                tr("Over the best"),
                marks,
            )
        )
    if count > 1:
        lines = (tr("Order up to"), result.order_up_to, "main"), (tr("Reorder at"), result.reorder_point, "second")
        marks = [
            Mark("line", name, range(1, count + 1), [v if v is not None else float("nan") for v in values], role)
            for name, values, role in lines
        ]
        charts.append(
            Chart(tr("The levels"), period, goods, marks, ticks=[(at, name[:3]) for at, name in enumerate(names, 1)])
        )
    labels = (
        names
        if len(names) == count
        else [
            str(at + 1) if count > 1 or inputs.periods else tr("Every {period}", period=units["period"])
            for at in range(count)
        ]
    )
    rows: list[list[Cell]] = [
        [
            labels[at], rule_in_short(result, rule), low, top,
            Share(measures.fill_rate_by_period[at]), measures.mean_stock[at],
        ]
        for at, (rule, low, top) in enumerate(zip(result.policy, result.reorder_point, result.order_up_to, strict=True))
    ]  # fmt: skip
    parts = list(zip(map(tr, COST_PARTS), measures.cost_split, strict=True))
    tables = [
        Table(
            tr("Policy"),
            [period, tr("Rule"), tr("Reorder point"), tr("Order up to"), tr("Fill rate"), tr("Mean stock")],
            rows,
        ),
        Table(tr("Cost split"), [tr("Part"), tr("Cost")], parts),
    ]
    assumptions = [
        tr("Demand follows the given law, and is independent from one period to the next."),
        tr("Demand that finds no stock is lost.")
        if inputs.lost
        else tr("Demand that finds no stock waits for the next delivery."),
        tr("Goods do not spoil, and the lead time is certain."),
        tr("The model is from M. Kodama, “Dynamic inventory models with various demand patterns”."),
    ]
    return View(figures, charts, tables, assumptions)


def kept(result: StockResult, inputs: StockInputs, progress: Progress) -> float:
    """The expected cost of this policy under other inputs."""
    return evaluate(Problem(inputs), result.policy, result.step, progress).expected_cost
