"""What an edit to one item costs in a large plan of orders, beside planning all of it."""

import time
from dataclasses import replace
from datetime import date

import numpy as np

from engine.buying.catalogue import Catalogue
from engine.buying.parameters import ItemTable
from engine.buying.updating import edit_items, type_quantities
from engine.core.progress import silent
from engine.data.series import DataFile, Series
from engine.demand.history import Calendar
from engine.project.scenario import ITEMS, Scenario

TODAY = date(2026, 1, 5)
_SUPPLIERS = 200


def large_plan(count: int, weeks: int = 78) -> Scenario:
    """Return a made-up plan of so many items, with suppliers, packs and counts."""
    random, times = np.random.default_rng(0), np.datetime64(TODAY, "s") - np.arange(weeks, 0, -1) * 604_800
    rates, costs = random.lognormal(1, 1.2, count), random.lognormal(1, 1, count).round(2) + 0.05
    series = (Series(f"Item {at}", random.poisson(rate, weeks).astype(float), times) for at, rate in enumerate(rates))
    rows = {
        f"Item {at}": {"supplier": f"Supplier {at % _SUPPLIERS}", "unit_value": cost, "price": 1.6 * cost}
        | {"pack_size": (1.0, 6.0, 12.0)[at % 3], "stock_on_hand": float(round(rate * (at % 9)))}
        for at, (rate, cost) in enumerate(zip(rates.tolist(), costs.tolist(), strict=True))
    }
    suppliers = {f"Supplier {at}": {"lead_time": 1.0 + at % 2, "order_cost": 25.0} for at in range(_SUPPLIERS)}
    tables = ItemTable("items", rows, counts=True), ItemTable("suppliers", suppliers)
    inputs = {"holding_rate": 0.25, "fill_rate": 0.97, "unmet_demand": "lost", "demand_from": "forecast"}
    history = Catalogue(Calendar(DataFile("made up", tuple(series), False, ())), *tables)
    return Scenario("Made up", ITEMS, inputs | {"today": str(TODAY)}, history=history)


def _answer(plan: Scenario, settled: bool = False) -> float:
    """Return the seconds that the window's worker takes to its first answer or, if asked, until that is settled."""
    start, draft, refine = time.perf_counter(), plan.declared.draft, plan.declared.refine
    assert draft and refine
    result = draft(plan.parse(), silent)
    plan.view(refine(result, silent) if settled and result.provisional else result)
    return time.perf_counter() - start


def main() -> None:
    for count in (5_000, 50_000):
        plan = large_plan(count)
        whole, catalogue = _answer(plan, settled=True), Catalogue.parse(plan.history)
        print(f"{count:,} items, from the history to the orders: {whole:.1f} s")
        edits = {
            "a quantity": type_quantities(catalogue, {"Item 7": 24.0}, TODAY),
            "a count": (counted := edit_items(catalogue, {"Item 8": {"stock_on_hand": 3.0}}, TODAY)),
            "a pack size": edit_items(counted, {"Item 9": {"pack_size": 24.0}}, TODAY),
        }
        for name, history in edits.items():
            seconds = _answer(replace(plan, history=history))
            print(f"  {name}: {seconds:.2f} s, 1/{whole / seconds:.0f} of that")
