"""A stock result for a report or a comparison."""

from collections.abc import Mapping, Sequence
from statistics import fmean

from ..document import Cell, Chart, Mark, Share, Table, View
from ..progress import Progress
from .inputs import StockInputs
from .problem import Problem
from .result import StockResult
from .solver import evaluate
from .wording import rule_in_short


def view(result: StockResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    measures, inputs, goods, period = result.measures, result.inputs, units["goods"], units["period"].capitalize()
    figures = {
        "Expected cost": result.expected_cost,
        "Fill rate": Share(result.fill_rate),
        "Chance of running out": Share(fmean(measures.stockout_probability)),
        "Mean stock": fmean(measures.mean_stock),
        "First reorder point": result.reorder_point[0],
        "First order-up-to": result.order_up_to[0],
    }
    charts, count = [], len(result.policy)
    if result.cost_curves:
        levels, extra = result.cost_curves[0]
        marks = [Mark("line", "", levels, extra)]
        marks += [Mark("points", "Best", [levels[extra.argmin()]], [extra.min()], "third")]
        charts.append(Chart("Cost against the level", f"Stock after ordering ({goods})", "Over the best", marks))
    if count > 1:
        lines = ("Order up to", result.order_up_to, "main"), ("Reorder at", result.reorder_point, "second")
        marks = [
            Mark("line", name, range(1, count + 1), [v if v is not None else float("nan") for v in values], role)
            for name, values, role in lines
        ]
        charts.append(
            Chart("The levels", period, goods, marks, ticks=[(at, name[:3]) for at, name in enumerate(names, 1)])
        )
    labels = (
        names
        if len(names) == count
        else [str(at + 1) if count > 1 or inputs.periods else "Every" for at in range(count)]
    )
    rows: list[list[Cell]] = [
        [
            labels[at], rule_in_short(result, rule), result.reorder_point[at], result.order_up_to[at],
            Share(measures.fill_rate_by_period[at]), measures.mean_stock[at],
        ]
        for at, rule in enumerate(result.policy)
    ]  # fmt: skip
    parts = list(zip(("Orders", "Purchases", "Holding", "Shortage", "End costs"), measures.cost_split, strict=True))
    tables = [
        Table("Policy", [period, "Rule", "Reorder point", "Order up to", "Fill rate", "Mean stock"], rows),
        Table("Cost split", ["Part", "Cost"], parts),
    ]
    unmet = "is lost" if inputs.lost else "waits for the next delivery"
    assumptions = [
        "Demand follows the given law, and is independent from one period to the next.",
        f"Demand that finds no stock {unmet}. Goods do not spoil, and the lead time is certain.",
        "The model is from M. Kodama, “Dynamic inventory models with various demand patterns”.",
    ]
    return View(figures, charts, tables, assumptions)


def kept(result: StockResult, inputs: StockInputs, progress: Progress) -> float:
    """The expected cost of this policy under other inputs."""
    return evaluate(Problem(inputs), result.policy, result.step, progress).expected_cost
