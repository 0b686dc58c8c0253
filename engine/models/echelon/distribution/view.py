"""How a warehouse and its shops are shown: the places with their stock, the cost of each level, and a simulation."""

from functools import partial

import numpy as np

from ....core.chart import Chart, Mark
from ....core.document import Cell, Money, Share, Table
from ....core.language import tr
from ....core.progress import Progress
from ....core.text import number, with_unit
from ....core.units import Units
from ....core.view import Context, Page, Sheet, View
from ....core.worked import formulas, put
from ..places import chain_chart, places_table, simulated_sheet
from ..simulation import Simulated, Stage, follow_customers
from .solver import DistributionResult, Network


def distribution_view(result: DistributionResult, context: Context, progress: Progress) -> View:
    units = context.units
    table = places_table(result.places, units, (tr("Without pooling"), [0, *result.unpooled_levels]))
    pages = [
        Page(tr("Plots"), Sheet([_cost_chart(result, units), chain_chart(result.places, units)], [table])),
        Page(tr("Simulation"), partial(_simulation, result, units)),
        Page(tr("Derivation"), _derivation(result, units), derivation=True),
    ]
    assumptions = [
        tr("Orders cost nothing, every sale is reordered at once, and customers wait for what is short."),
        tr("The warehouse serves the shops first come, first served, and goods on the road cost nothing."),
    ]
    return View(result.headline(units), result.figures(units), pages, assumptions=assumptions)


def simulate(result: DistributionResult, progress: Progress, seed: int = 0) -> Simulated:
    inputs, pairs = result.inputs, zip(result.inputs.shops, result.shop_levels, strict=True)
    shops = [Stage(0, shop.lead_time, level, shop.demand_rate) for shop, level in pairs]
    warehouse = Stage(-1, inputs.warehouse.lead_time, result.places[0].level)
    return follow_customers([warehouse, *shops], inputs.longest_time, progress, seed)


def _simulation(result: DistributionResult, units: Units, progress: Progress) -> Sheet:
    runs, how = simulate(result, progress)
    costs = Network(result.inputs).cost_of(runs[:, 0, 0], runs[:, 1:, 0], runs[:, 1:, 1])
    return simulated_sheet(result.places, result.cost, runs, costs, how, units)


def _cost_chart(result: DistributionResult, units: Units) -> Chart:
    level = int(result.places[0].level)
    costs = result.costs[: max(int(np.flatnonzero(result.costs <= 1.1 * result.costs[0])[-1]), level + 2) + 1]
    marks = [
        Mark("line", "", np.arange(len(costs)), costs),
        Mark("points", tr("Without pooling"), [0], costs[:1], "second"),
        Mark("points", tr("Best: {level}", level=number(level)), [level], [result.cost], "third"),
    ]
    x_label = with_unit(tr("Level at the warehouse"), units.goods)
    return Chart(tr("Cost against the warehouse's level"), x_label, result.figures(units)[0].heading, marks)


def _derivation(result: DistributionResult, units: Units) -> Sheet:
    inputs, network, (warehouse, *shops) = result.inputs, Network(result.inputs), result.places
    rows: list[list[Cell]] = [
        [
            place.name, Share(share), place.coming + share * warehouse.backorders, Share(ratio), place.level,
            Money(shop.holding_cost * place.on_hand + shop.shortage_cost * place.backorders, units.money),
        ]
        for shop, place, share, ratio in zip(inputs.shops, shops, network.shares, network.ratios, strict=True)
    ]  # fmt: skip
    level, mean, owed, held = warehouse.level, warehouse.coming, warehouse.backorders, warehouse.on_hand
    rate, cost = inputs.warehouse.holding_cost, Money(result.cost, units.money)
    lines = [
        (tr("Mean of D"), "μ = Σλ·L₀", put("{} × {}", inputs.demand_rate, inputs.warehouse.lead_time), mean),
        (tr("Mean backorders"), "B = E(D − s)⁺", put("E(D − {})⁺", level), owed),
        (tr("Mean stock"), "I = s − μ + B", put("{} − {} + {}", level, mean, owed), held),
        (tr("Cost"), "h₀·I + ΣC", put("{} × {} + {}", rate, held, cost - rate * held), cost),
    ]
    header = [tr("Place"), "θ = λ / Σλ", "E X = λ·L + θ·B", "p / (p + h)", tr("Local level"), tr("Cost") + " C"]
    text = tr(
        "D is the demand in the warehouse's lead time, and s its level. A shop must cover X: its share θ of the "
        "warehouse's backorders, and the demand in its own lead time. Its level is the least that covers X with the "
        "chance p / (p + h). Every s is tried, and these are the figures of the best."
    )
    return Sheet(tables=[formulas(lines), Table(tr("Shops"), header, rows)], text=text)
