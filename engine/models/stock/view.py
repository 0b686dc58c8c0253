"""A stock result for a report or a comparison."""

from collections.abc import Iterator, Mapping, Sequence
from statistics import fmean

from ...core.document import Cell, Chart, Mark, Share, Table, View
from ...core.language import phrase, tr
from ...core.progress import Progress
from ...core.text import capital
from .inputs import StockInputs
from .problem import Problem
from .result import StockResult
from .solver import evaluate
from .wording import rule_in_short

COST_PARTS = (phrase("Orders"), phrase("Purchases"), phrase("Holding"), phrase("Shortage"), phrase("End costs"))


def view(result: StockResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    measures, inputs = result.measures, result.inputs
    figures = {
        tr("Expected cost"): result.expected_cost,
        tr("Fill rate"): Share(result.fill_rate),
        tr("Chance of running out"): Share(fmean(measures.stockout_probability)),
        tr("Mean stock"): fmean(measures.mean_stock),
        tr("First reorder point"): result.reorder_point[0],
        tr("First order-up-to"): result.order_up_to[0],
    }
    split = Table(
        tr("Cost split"), [tr("Part"), tr("Cost")], list(zip(map(tr, COST_PARTS), measures.cost_split, strict=True))
    )
    assumptions = [
        tr("Demand follows the given law, and is independent from one period to the next."),
        tr("Demand that finds no stock is lost.")
        if inputs.lost
        else tr("Demand that finds no stock waits for the next delivery."),
        tr("Goods do not spoil, and the lead time is certain."),
        tr("The model is from M. Kodama, “Dynamic inventory models with various demand patterns”."),
    ]
    return View(figures, list(_charts(result, units, names)), [_policy(result, units, names), split], assumptions)


def kept(result: StockResult, inputs: StockInputs, progress: Progress) -> float:
    """The expected cost of this policy under other inputs."""
    return evaluate(Problem(inputs), result.policy, result.step, progress).expected_cost


def _charts(result: StockResult, units: Mapping[str, str], names: Sequence[str]) -> Iterator[Chart]:
    if result.cost_curves:
        levels, extra = result.cost_curves[0]
        best = Mark("points", tr("Best"), [levels[extra.argmin()]], [extra.min()], "third")
        across = tr("Stock after ordering ({goods})", goods=units["goods"])
        yield Chart(tr("Cost against the level"), across, tr("Over the best"), [Mark("line", "", levels, extra), best])
    if (count := len(result.policy)) > 1:
        lines = (tr("Order up to"), result.order_up_to, "main"), (tr("Reorder at"), result.reorder_point, "second")
        marks = [
            Mark("line", name, range(1, count + 1), [float("nan") if each is None else each for each in values], role)
            for name, values, role in lines
        ]
        ticks = [(at, name[:3]) for at, name in enumerate(names, 1)]
        yield Chart(tr("The levels"), capital(units["period"]), units["goods"], marks, ticks=ticks)


def _policy(result: StockResult, units: Mapping[str, str], names: Sequence[str]) -> Table:
    count, measures = len(result.policy), result.measures
    if len(names) != count:
        infinite = count == 1 and not result.inputs.periods
        names = [tr("Every {period}", period=units["period"])] if infinite else [str(at + 1) for at in range(count)]
    columns: dict[str, Sequence[Cell]] = {
        tr("Rule"): [rule_in_short(result, rule) for rule in result.policy],
        tr("Reorder point"): result.reorder_point,
        tr("Order up to"): result.order_up_to,
        tr("Fill rate"): list(map(Share, measures.fill_rate_by_period)),
        tr("Mean stock"): measures.mean_stock,
    }
    return Table(tr("Policy"), [capital(units["period"]), *columns], list(zip(names, *columns.values(), strict=True)))
