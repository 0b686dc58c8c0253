"""What the stock model answers."""

import math
from dataclasses import dataclass, replace
from functools import cache
from statistics import fmean
from typing import Any, Literal

import numpy as np

from ...core.arrays import Floats
from ...core.document import Money, Share
from ...core.inputs import in_turn
from ...core.language import tr
from ...core.result import Figure, Result
from ...core.units import Units
from .choice import CostCurve
from .inputs import StockInputs
from .limits import NO_LIMITS
from .measures import Measures
from .optimum import Capped
from .rules import Ordering, Policy, is_reorder_rule, level_after_order
from .wording import cost_basis, sentence


@dataclass(frozen=True)
class StockResult(Result[StockInputs]):
    inputs: StockInputs
    """The inputs as solved: a fill-rate target has become its shortage cost."""
    policy: Policy
    measures: Measures
    own_rule: Measures | None
    approximate: bool
    notes: tuple[str, ...]
    cost_curves: tuple[CostCurve, ...]
    """For the first periods."""
    step: float
    """The spacing of the levels that were compared; 0 if the policy was found by simulation."""
    target: float | None = None
    """The fill rate that was asked for, if one was."""
    special: Ordering | None = None
    """How to order, where that takes more than the policy and the limits of the inputs."""
    capped: Capped | None = None
    """With lost sales and a lead time: the best rule with a cap on each order. `policy` is the best without one."""
    stage: Literal["coarse", "solved", "final"] = "final"
    """How far a draft has come. Only the view of a final one says what the limits cost."""

    @property
    def ordering(self) -> Ordering:
        """The rule that `policy` and `measures` describe."""
        return self.special or Ordering(self.policy, self.inputs.limits)

    @property
    def leading(self) -> "StockResult":
        """The result of the rule to act on, which is the capped one if there is one."""
        if not self.capped:
            return self
        ordering, measures = self.capped
        return replace(self, policy=ordering.policy, measures=measures, special=ordering, capped=None)

    @property
    def provisional(self) -> bool:
        return self.stage != "final"

    def cap(self, period: int) -> float | None:
        """Return the cap that the rule puts on a period's order, if it ever binds and is no limit of the inputs."""
        cap, rule = in_turn(self.ordering.limits.most, period), self.policy[period]
        return cap if rule and cap < min(in_turn(self.inputs.limits.most, period), rule[0].order_up_to) else None

    def order_from(self, stock: Floats, period: int = 0, life_left: int | None = None) -> Floats:
        """Return the leading rule's order for each stock. Goods that spoil are fresh, or last `life_left` periods."""
        batches = None
        if life := self.inputs.shelf_life:
            batches = np.zeros((life + self.inputs.lead.longest, len(stock)))
            batches[(life_left or life) - 1] = stock
        return self.leading.ordering.order(period, stock, batches)

    @property
    def first_order(self) -> float:
        """The best order in period 1, from the initial stock."""
        return self._level(float(self.order_from(np.array([self.inputs.initial_stock]))[0])) or 0

    @property
    def reorder_point(self) -> list[float | None]:
        level = cache(self._level)
        return [level(rule[0].highest) if rule else None for rule in self.policy]

    @property
    def order_up_to(self) -> list[float | None]:
        level = cache(self._level)
        return [level(rule[0].order_up_to) if rule else None for rule in self.policy]

    @property
    def expected_cost(self) -> float:
        return self.measures.expected_cost

    @property
    def fill_rate(self) -> float:
        return self.measures.fill_rate

    @property
    def shortage_cost(self) -> float | list[float]:
        costs = list(self.inputs.shortage_cost or ())
        return costs[0] if len(costs) == 1 else costs

    def headline(self, units: Units) -> str:
        return sentence(self.leading, 0, units.time, units.period_names)

    def figures(self, units: Units) -> list[Figure]:
        measures, capped = self.measures, self.leading
        waste = Figure(
            "waste_share", tr("Waste"), Share(measures.waste_share),
            meaning=tr("The share of the goods that is thrown away."),
        )  # fmt: skip
        cost = Money(capped.expected_cost, units.money)
        with_cap = Figure(
            "capped_cost", tr("Cost with a cap on orders"), cost, basis=cost_basis(self, units), tile=False
        )
        return [
            Figure(
                "expected_cost", tr("Expected cost"), Money(self.expected_cost, units.money),
                basis=cost_basis(self, units), meaning=tr("Its parts are under Cost split."),
                margin=measures.cost_margin,
            ),
            Figure(
                "fill_rate", tr("Fill rate"), Share(self.fill_rate), margin=measures.fill_rate_margin,
                meaning=tr("The share of demand that is served straight from stock."),
            ),
            *([waste] if self.inputs.shelf_life else []),
            Figure(
                "mean_stockout_probability", tr("Stock-out risk"), Share(fmean(measures.stockout_probability)),
                basis=units.per_period, meaning=tr("The chance that a period ends with demand unmet."),
            ),
            Figure("average_stock", tr("Average stock"), float(f"{fmean(measures.mean_stock):.3g}"), units.goods),
            Figure("first_order_up_to", tr("First order-up-to level"), self.order_up_to[0], units.goods, tile=False),
            Figure("first_reorder_point", tr("First reorder point"), self.reorder_point[0], units.goods, tile=False),
            Figure("first_order", tr("First order"), self.first_order, units.goods, tile=False),
            *([with_cap] if self.capped and not self.inputs.shelf_life else []),
        ]  # fmt: skip

    def details(self) -> dict[str, Any]:
        answer = {
            "reorder_point": self.reorder_point,
            "order_up_to": self.order_up_to,
            **_measures_json(self.measures),
            "shortage_cost": self.shortage_cost,
            "approximate": self.approximate,
        }
        if self.capped:
            answer["capped_rule"] = self._rule_json(self.capped.ordering) | _measures_json(self.capped.measures)
        if not self.step and self.ordering.expiry:
            answer["order_cap"] = self._rule_json(self.ordering)["order_cap"]
            answer["expiry_allowance"] = self.ordering.expiry.share
        if self.inputs.limits != NO_LIMITS or not all(map(is_reorder_rule, self.policy)):
            answer["ordering_table"] = [
                [dict(zip(("from", "to", "order_up_to"), map(self._level, band), strict=True)) for band in rule]
                for rule in self.policy
            ]
        if self.own_rule:
            answer["own_rule"] = _measures_json(self.own_rule)
        return answer

    def _rule_json(self, ordering: Ordering) -> dict[str, list[float | None]]:
        """Return the levels of an (s, S) rule and its cap, which is the order from an empty shelf if none helps."""
        rows = [
            (*rule[0][1:], level_after_order(rule, 0, ordering.limits, period)) if rule else (math.inf,) * 3
            for period, rule in enumerate(ordering.policy)
        ]
        columns = zip(("reorder_point", "order_up_to", "order_cap"), zip(*rows, strict=True), strict=True)
        return {key: list(map(self._level, column)) for key, column in columns}

    def _level(self, level: float) -> float | None:
        if not math.isfinite(level):
            return None
        return round(level) if self.inputs.whole and (self.step or level % 1 == 0) else float(f"{level:.12g}") + 0.0


def _measures_json(measures: Measures) -> dict[str, Any]:
    answer = {
        "expected_cost": measures.expected_cost,
        "cost_split": measures.cost_split._asdict(),
        "fill_rate": measures.fill_rate,
        "fill_rate_by_period": list(measures.fill_rate_by_period),
        "stockout_probability": list(measures.stockout_probability),
        "mean_stock": list(measures.mean_stock),
        "order_probability": list(measures.order_probability),
        "waste_share": measures.waste_share,
    }
    if measures.cost_margin is not None:
        answer |= {
            "expected_cost_margin": measures.cost_margin,
            "fill_rate_margin": measures.fill_rate_margin,
        }
    return answer
