"""The made-up examples that ship with the program."""

from functools import cache

from engine.data.reader import read_data
from engine.demand.history import Calendar
from engine.portfolio.catalogue import Catalogue
from engine.portfolio.terms import read_terms
from engine.project.file import read_project
from engine.project.scenario import ITEMS, Scenario

from ..resources import EXAMPLES


@cache
def examples_of(model: str) -> tuple[Scenario, ...]:
    if model != ITEMS:
        return tuple(each.as_example() for each in read_project(EXAMPLES / f"{model}.stockwright").scenarios)
    history = Catalogue(Calendar(read_data(EXAMPLES / "catalogue.csv")), read_terms(EXAMPLES / "catalogue-items.csv"))
    terms = {"holding_cost": 0.05, "shortage_cost": 1, "order_cost": 6, "lead_time": 1, "backtest": True}
    note = "Made-up example: a year and a half of weekly sales. Import your own."
    scenario = Scenario("A hardware shop", ITEMS, terms, {"money": "€"}, note=note, history=history).as_example()
    return (scenario.edited(made_up=(*scenario.made_up, "by_item")),)
