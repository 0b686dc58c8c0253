"""How joint orders are shown: the cost against the base cycle, and which items each order holds."""

import numpy as np

from ...core.chart import Chart, Mark, integer_ticks
from ...core.document import Cell, Money, Table
from ...core.language import tr
from ...core.progress import Progress
from ...core.text import number, with_unit
from ...core.units import Units
from ...core.view import Context, Page, Sheet, View
from ...core.worked import formulas, put
from .solver import Costs, JointResult

_ORDERS, _DRAWN_ITEMS = 12, 12


def joint_view(result: JointResult, context: Context, progress: Progress) -> View:
    units = context.units
    pages = [
        Page(tr("Plots"), Sheet([_cost_chart(result, units), _calendar(result)], [_items(result, units)])),
        Page(tr("Derivation"), _derivation(result, units), derivation=True),
    ]
    assumption = tr("Demand is known and steady, nothing is ever short, and the shared cost is paid in every cycle.")
    return View(result.headline(units), result.figures(units), pages, assumptions=[assumption])


def _cost_chart(result: JointResult, units: Units) -> Chart:
    costs, best, silver = Costs(result.inputs), result.schedule, result.silver
    cycles = np.geomspace(0.5 * best.cycle_time, 2.5 * best.cycle_time, 120)
    least = [costs.schedule(costs.multiples_at(cycle), cycle).cost for cycle in cycles.tolist()]
    fixed, holding = costs.sums([1] * len(best.multiples))
    marks = [
        Mark("line", tr("With the best multiples"), cycles, least),
        Mark("dashes", tr("All items each time"), cycles, fixed / cycles + holding * cycles / 2, "fourth"),
        Mark("points", tr("Silver's heuristic"), [silver.cycle_time], [silver.cost], "second"),
        Mark("points", tr("Best: {level}", level=number(best.cycle_time, 3)), [best.cycle_time], [best.cost], "third"),
    ]
    x_label = with_unit(tr("Base cycle"), units.periods)
    return Chart(tr("Cost against the base cycle"), x_label, result.figures(units)[0].heading, marks)


def _calendar(result: JointResult) -> Chart:
    multiples, names = result.schedule.multiples[:_DRAWN_ITEMS], result.inputs.names[:_DRAWN_ITEMS]
    x, y = np.array([(at + 1, -row) for row, each in enumerate(multiples) for at in range(0, _ORDERS, each)]).T
    return Chart(
        tr("What each order holds"), tr("Order"), tr("Item"), [Mark("points", "", x, y)],
        x_ticks=integer_ticks(_ORDERS), y_ticks=[(-row, name[:20]) for row, name in enumerate(names)],
        x_span=(0.5, _ORDERS + 0.5), y_span=(0.5 - len(names), 0.5),
    )  # fmt: skip


def _items(result: JointResult, units: Units) -> Table:
    cycle = result.schedule.cycle_time
    columns = zip(result.inputs.names, result.schedule.multiples, result.quantities, strict=True)
    rows: list[list[Cell]] = [[name, multiple, multiple * cycle, quantity] for name, multiple, quantity in columns]
    header = [tr("Item"), tr("Multiple"), with_unit(tr("Time between orders"), units.periods), tr("Order quantity")]
    return Table(tr("The plan"), header, rows)


def _derivation(result: JointResult, units: Units) -> Sheet:
    costs, best = Costs(result.inputs), result.schedule
    fixed, holding = costs.sums(best.multiples)
    columns = (costs.rates, costs.own_cycles, costs.silver_ratios(), result.silver.multiples, best.multiples)
    rows: list[list[Cell]] = [
        [name, *row, Money(alone, units.money)]
        for name, row, alone in zip(result.inputs.names, np.column_stack(columns).tolist(), costs.alone(), strict=True)
    ]
    header = [tr("Item"), "h·D", "t = √(2·k / (h·D))", "t / T₁", tr("Silver's m"), tr("Best m"), tr("Each item alone")]
    lines = [
        (tr("Cost of a mean order"), "A = K + Σ k/m", put("{} + {}", costs.shared, fixed - costs.shared), fixed),
        (tr("Holding"), "B = Σ h·D·m", "", holding),
        (tr("Base cycle"), "T = √(2·A / B)", put("√(2 × {} / {})", fixed, holding), best.cycle_time),
        (tr("Cost"), "√(2·A·B)", put("√(2 × {} × {})", fixed, holding), Money(best.cost, units.money)),
    ]
    text = tr(
        "Silver gives the shared cost to the item with the shortest own cycle t, which then has the cycle "
        "T₁ = √(2·(K + k) / (h·D)). He rounds each t / T₁ to a multiple. The best multiples come from trying every "
        "base cycle at which one of them changes."
    )
    return Sheet(tables=[Table(tr("The multiples"), header, rows), formulas(lines)], text=text)
