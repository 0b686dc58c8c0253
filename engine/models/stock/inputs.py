"""What the stock model is asked."""

import math
from collections.abc import Iterable
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, StrictBool, model_validator

from ...core.errors import InputError
from ...core.fields import RawInputs, Section, Switch
from ...core.inputs import MAX_LIST, Amount, Inputs, Integer, Listed, Positive, Real, described, in_turn
from ...core.language import phrase, tr
from ...core.text import number
from ...core.units import GOODS, MONEY, MONEY_PER_UNIT, MONEY_PER_UNIT_AND_PERIOD, PERCENT, PERIODS
from ...demand.families import AnyDistribution
from ...demand.patterns import Pattern, Start
from .lead_time import LeadTime, lead_time
from .limits import NO_LIMITS, Limits, check_limits

MAX_PERIODS = 5_000
MAX_LEAD_TIME = 500
MAX_COST_RATIO = 1e9
REPEATING = ("demand", "holding_cost", "shortage_cost", "purchase_cost", "order_cost", "can_order")


def keeping_value(purchase_costs: Iterable[Any]) -> dict[str, float]:
    """The end costs at which leftovers are credited, and a backlog is charged, at the lowest purchase cost."""
    lowest = min((cost for cost in purchase_costs if isinstance(cost, int | float)), default=0)
    return {"end_stock_cost": -lowest, "end_backlog_cost": lowest}


def _purchase_costs(inputs: RawInputs) -> list[Any]:
    return cost if isinstance(cost := inputs.get("purchase_cost"), list) else [cost]


def _implied_ending(inputs: RawInputs) -> str:
    ends = {name: inputs.get(name, 0) for name in ("end_stock_cost", "end_backlog_cost")}
    if inputs.get("periods") is None or ends == keeping_value(_purchase_costs(inputs)):
        return "keep"
    return "own" if any(ends.values()) else "worthless"


def _is_finite(inputs: RawInputs) -> bool:
    return inputs.get("periods") is not None


def _spoils(inputs: RawInputs) -> bool:
    return inputs.get("shelf_life") is not None


def _tidied(periods: float) -> float:
    """Return a whole number of periods as an integer, even if a conversion of units has just missed it."""
    return round(periods) if abs(periods - round(periods)) < 1e-6 else periods


def shortage_unit(inputs: RawInputs) -> str:
    """Return the unit of the shortage cost, which is paid once for a lost sale and each period for a backorder."""
    return MONEY_PER_UNIT if inputs.get("unmet_demand") == "lost" else MONEY_PER_UNIT_AND_PERIOD


AIM = Switch(
    phrase("Aim for"),
    {"shortage_cost": phrase("The least cost"), "fill_rate": phrase("A fill rate")},
    phrase("With a target, the least shortage cost that reaches it is found for you."),
)
UNMET_DEMAND = {"backorder": phrase("Customers wait"), "lost": phrase("The sale is lost")}
_SELL = {"oldest_first": phrase("Oldest first"), "newest_first": phrase("Newest first (customers pick)")}
_ENDING = Switch(
    phrase("At the end"),
    {
        "keep": phrase("Leftovers keep their value"),
        "worthless": phrase("Leftovers are worthless"),
        "own": phrase("My own end costs"),
    },
    phrase(
        "Keeping their value, leftovers are credited and a backlog is charged at the lowest purchase cost. "
        "If they are worthless and a backlog is free, as in Kodama's paper, the last levels fall away."
    ),
    implied=_implied_ending,
    preset=lambda option, inputs: keeping_value(_purchase_costs(inputs)) if option == "keep" else {},
)


class OwnRule(Inputs):
    """An (s, S) rule to measure beside the optimum. Each level may be a repeating list."""

    reorder_point: Listed[Real] = described("Reorder at", "Order when stock is this or less (s).", GOODS, repeats=True)
    order_up_to: Listed[Real] = described("Order up to", "The level that an order restores (S).", GOODS, repeats=True)


class StockInputs(Inputs):
    """The inputs of the stock model. Demand and the four costs are one value or a repeating list."""

    holding_cost: Listed[Positive] = described(
        "Holding cost", "What it costs to keep one unit for one period (h).", MONEY_PER_UNIT_AND_PERIOD,
        section=Section(phrase("Costs")), repeats=True,
    )  # fmt: skip
    shortage_cost: Listed[Positive] | None = described(
        "Shortage cost", "What it costs to owe one unit for one period or, with lost sales, to lose it (p).",
        shortage_unit, default=None, option=AIM.option("shortage_cost"), repeats=True,
    )  # fmt: skip
    fill_rate: Real | None = described(
        "Fill-rate target", "Instead of a shortage cost: the share of demand to serve straight from stock.", PERCENT,
        default=None, gt=0, le=1, option=AIM.option("fill_rate"), suggested=0.95,
    )  # fmt: skip
    order_cost: Listed[Amount] = described(
        "Cost per order", "The fixed cost of any order, whatever its size (K).", MONEY, default=(0.0,), repeats=True
    )
    purchase_cost: Listed[Amount] = described(
        "Purchase cost", "What one unit costs to buy (c).", MONEY_PER_UNIT, default=(0.0,), repeats=True
    )
    lead_time: Annotated[Real, AfterValidator(_tidied)] = described(
        "Lead time", "The periods from an order to its arrival (L). A fraction, such as 0.1, is allowed.", PERIODS,
        default=0, ge=0, le=MAX_LEAD_TIME, section=Section(phrase("Lead time and shortages")),
    )  # fmt: skip
    lead_time_sd: Amount = described(
        "Lead time sd", "How early or late deliveries come: the standard deviation of the lead time.", PERIODS,
        default=0.0, le=MAX_LEAD_TIME / 10,
    )  # fmt: skip
    unmet_demand: Literal["backorder", "lost"] = described(
        "When sold out", "Whether customers wait for the next delivery, or go.", default="backorder",
        options=UNMET_DEMAND,
    )  # fmt: skip
    demand: Listed[AnyDistribution] = described(
        "Demand", "How much is asked for in one period (B).", section=Section(phrase("Demand"))
    )
    pattern: Pattern = described("Time of sale", "When, within a period, the demand comes (g).", default_factory=Start)
    pack_size: Positive | None = described(
        "Pack size", "Every order is a whole number of packs of this size.", GOODS,
        default=None, empty=phrase("none"), decision=True,
        section=Section(phrase("Limits on orders"), folded=True),
    )  # fmt: skip
    min_order: Amount = described(
        "Minimum order", "An order is 0, or at least this.", GOODS, default=0.0, decision=True
    )
    max_order: Positive | None = described(
        "Maximum order", "No order is larger than this.", GOODS, default=None, empty=phrase("no limit"), decision=True
    )
    max_stock: Positive | None = described(
        "Maximum stock", "No order takes the stock, with what is on order, above this.", GOODS,
        default=None, empty=phrase("no limit"), decision=True,
    )  # fmt: skip
    can_order: Listed[StrictBool] = described(
        "Order days", "The periods in which an order may be placed. The list starts with period 1, and repeats.",
        default=(True,), repeats=True, decision=True,
    )  # fmt: skip
    shelf_life: Integer | None = described(
        "Shelf life", "In how many periods a unit can be sold, from that of its arrival (m). It is then thrown away.",
        PERIODS, default=None, ge=1, le=MAX_PERIODS, empty=phrase("keeps"),
        section=Section(phrase("Shelf life"), folded=True),
    )  # fmt: skip
    waste_cost: Amount = described(
        "Waste cost", "Paid for each unit thrown away, on top of its purchase and its holding.", MONEY_PER_UNIT,
        default=0.0, shown=_spoils,
    )  # fmt: skip
    sell: Literal["oldest_first", "newest_first"] = described(
        "Sell", "Which units leave the shelf first.", default="oldest_first", options=_SELL, shown=_spoils
    )
    periods: Integer | None = described(
        "Plan for", "How many periods to plan (N). Leave it empty for an infinite horizon.", PERIODS,
        ge=1, le=MAX_PERIODS, section=Section(phrase("Horizon and stock now"), folded=True), empty=phrase("no end"),
        decision=True,
    )  # fmt: skip
    end_stock_cost: Real = described(
        "Leftover cost", "Paid for each unit left after the last period. Below 0 is a resale.", MONEY_PER_UNIT,
        default=0.0, option=_ENDING.option("own"), shown=_is_finite,
    )  # fmt: skip
    end_backlog_cost: Real = described(
        "Backlog cost", "Paid for each unit still owed after the last period.", MONEY_PER_UNIT,
        default=0.0, option=_ENDING.option("own"), shown=_is_finite,
    )  # fmt: skip
    initial_stock: Real = described(
        "Stock now", "Stock on hand and on order at the start (x). Below 0 is a backlog.", GOODS, default=0.0
    )
    discount: Real = described(
        "Discount factor", "What a cost one period later counts for today (α); 1 is no discount.",
        default=1.0, ge=1e-6, le=1, decision=True,
    )  # fmt: skip
    own_rule: OwnRule | None = described(
        "My own rule", "A rule of your own, to compare with the optimum.", default=None,
        section=Section(phrase("Try my own rule"), folded=True), decision=True,
    )  # fmt: skip

    @property
    def whole(self) -> bool:
        """Whether stock is counted in whole units."""
        return all(distribution.whole for distribution in self.demand)

    @property
    def lost(self) -> bool:
        return self.unmet_demand == "lost"

    @property
    def lead(self) -> LeadTime:
        """The distribution of the lead time."""
        return lead_time(self.lead_time, self.lead_time_sd)

    @property
    def lead_periods(self) -> int:
        """The whole periods of the mean lead time."""
        return math.floor(self.lead_time)

    @property
    def limits(self) -> Limits:
        """The limits on orders. If there are any and stock is whole, a pack holds at least one unit."""
        pack = 0 if self.whole and self.pack_size == 1 else self.pack_size or 0
        days = (True,) if all(self.can_order) else self.can_order
        given = self.min_order, self.max_order, self.max_stock, days
        return NO_LIMITS if Limits.of(pack, *given) == NO_LIMITS else Limits.of(pack or float(self.whole), *given)

    @property
    def cycle(self) -> int:
        """The number of periods after which all the lists repeat together."""
        return math.lcm(*(len(getattr(self, name) or (0,)) for name in REPEATING))

    def cut_to(self, periods: int) -> Self:
        """Return these inputs with a horizon of so many periods, after which leftovers keep their value."""
        return self.replaced(periods=periods, **keeping_value(self.purchase_cost))

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        self._check_shortage()
        check_limits(self)
        if self.shelf_life and not self.lost:
            raise InputError(
                "shelf_life", tr("A shelf life needs lost sales. Under “When sold out”, choose “The sale is lost”.")
            )
        self._check_level("initial_stock", self.initial_stock)
        if self.own_rule:
            self._check_own_rule(self.own_rule)
        if self.periods is not None:
            self._check_ending(self.periods)
        elif self.cycle > MAX_LIST:
            raise InputError(
                max(REPEATING, key=lambda name: len(getattr(self, name) or ())),
                tr(
                    "The lists repeat together only after {cycle:,} periods, and the limit is {max_list:,}. Give "
                    "them the same length.",
                    cycle=self.cycle,
                    max_list=MAX_LIST,
                ),
            )
        return self

    def _check_shortage(self) -> None:
        if self.shortage_cost is None:
            if self.fill_rate is None:
                raise InputError("shortage_cost", tr("Give a shortage cost, or a fill-rate target instead."))
        elif self.fill_rate is not None:
            raise InputError("fill_rate", tr("Give a fill-rate target or a shortage cost, not both."))
        elif max(self.shortage_cost) > MAX_COST_RATIO * min(self.holding_cost):
            raise InputError(
                "shortage_cost",
                tr("Enter at most {max_cost_ratio} times the holding cost.", max_cost_ratio=number(MAX_COST_RATIO)),
            )

    def _check_level(self, field: str, level: float) -> None:
        if self.whole and not level.is_integer():
            raise InputError(field, tr("Demand comes in whole units, so enter a whole number."))
        if self.lost and level < 0:
            raise InputError(field, tr("With lost sales there is no backlog. Enter 0 or more."))

    def _check_own_rule(self, rule: OwnRule) -> None:
        length = math.lcm(len(rule.reorder_point), len(rule.order_up_to), 1 if self.periods else self.cycle)
        if length > MAX_LIST:
            raise InputError("own_rule", tr("Give the rule's lists the same length as the other lists."))
        for period in range(length):
            low, high = in_turn(rule.reorder_point, period), in_turn(rule.order_up_to, period)
            self._check_level("own_rule.reorder_point", low)
            self._check_level("own_rule.order_up_to", high)
            if high < low:
                raise InputError(
                    "own_rule.order_up_to", tr("Enter at least the reorder point, {low}.", low=number(low))
                )

    def _check_ending(self, periods: int) -> None:
        kept = self.end_stock_cost  # what it costs to keep one spare unit from this period to the end
        for period in reversed(range(periods)):
            holding = self.discount**self.lead_time * in_turn(self.holding_cost, period + self.lead_periods)
            kept = holding + self.discount * kept
            if in_turn(self.purchase_cost, period) + kept < 1e-12 * min(self.end_stock_cost, 0):
                raise InputError(
                    "end_stock_cost",
                    tr(
                        "A unit bought in period {period} and kept to the end would resell for more than it cost, so "
                        "no order is large enough. Lower the resale, or raise the purchase cost.",
                        period=period + 1,
                    ),
                )
        if self.end_stock_cost + self.end_backlog_cost < 0:
            raise InputError(
                "end_backlog_cost" if self.end_backlog_cost < 0 else "end_stock_cost",
                tr(
                    "The two end costs must add up to 0 or more: a unit owed at the end cannot be cheaper than a "
                    "leftover resells for. Raise the backlog cost to {end_stock_cost}, or the leftover cost to "
                    "{end_backlog_cost}.",
                    end_stock_cost=number(-self.end_stock_cost),
                    end_backlog_cost=number(-self.end_backlog_cost),
                ),
            )
