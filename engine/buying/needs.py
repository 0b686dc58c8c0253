"""What each item would order by itself, with what it takes to weigh one unit more or less of it."""

from typing import NamedTuple

import numpy as np
from scipy import special

from ..core.arrays import Flags, Floats, Integers
from ..forecast.distribution import NODE_WEIGHTS, nodes
from .limits import sum_of_first
from .policy import Policy

_USUAL_MARGIN = 0.3  # of the unit cost, where neither a price nor a shortage cost says what a sale is worth
_TINY = 1e-12


class Needs(NamedTuple):
    """An entry for each item. Demands are forecasts from now on, and costs are for one unit and period."""

    order: Floats
    position: Floats
    """The stock on hand and on order."""
    before: Floats
    """The demand until today's order would arrive."""
    until_next: Floats
    """The demand until an order at the next chance would arrive."""
    covered: Floats
    """The demand that today's order is meant to cover."""
    rate: Floats
    dispersion: Floats
    """The variance of a demand over its mean."""
    wait: Floats
    """The periods until the next chance to order."""
    holding: Floats
    shortage: Floats
    """For a unit that is not served from stock."""
    allowed: Floats
    """The share of demand that may go unserved."""
    promised: Floats
    """1 where that share is a target, and 0 where it follows from the costs."""
    cost: Floats
    pack: Floats
    least: Floats
    room: Floats
    """The largest order that is allowed."""
    fresh: Floats
    """The largest order that will sell within its shelf life."""
    lost: Floats

    @classmethod
    def none(cls, count: int, alternatives: tuple[int, ...] = ()) -> "Needs":
        """Return needs to be filled in. What depends on the stock can have a row for each of some alternatives."""
        order, position, room = np.zeros((3, *alternatives, count))
        return cls._make(np.zeros((len(cls._fields), count)))._replace(order=order, position=position, room=room)

    def take(self, rows: Integers | Flags | slice) -> "Needs":
        return Needs._make(each[..., rows] for each in self)

    def put(self, rows: Integers, others: "Needs") -> None:
        for own, other in zip(self, others, strict=True):
            own[..., rows] = other

    @property
    def effective_position(self) -> Floats:
        """The position, plus the demand that is lost before today's order arrives and so takes nothing from it."""
        return self.position + self.lost * shortfall(self.before, self.dispersion, self.position)

    def unserved(self, demand: Floats) -> Floats:
        """Return how much of a demand is expected to go unserved, of that which today's order could still serve."""
        late, early = (shortfall(each, self.dispersion, self.position) for each in (demand, self.before))
        return np.maximum(late - early, 0)

    def net_cost(self, orders: Floats) -> Floats:
        """Return the cost of orders, in a row for each item, until the following one arrives, but for a constant.

        Stock beyond the demand that is covered is held until it sells, or is thrown away.
        """
        column = Needs._make(each[:, None] for each in self)
        stock = column.effective_position + orders
        short = shortfall(column.covered, column.dispersion, stock)
        rate = np.maximum(column.rate, 1e-3 * column.pack + _TINY)
        held = column.holding * np.maximum(stock - column.before, 0) ** 2 / (2 * rate)
        return np.asarray(column.shortage * short + held + column.cost * np.maximum(orders - column.fresh, 0))


def shortfall(mean: Floats, dispersion: Floats, stock: Floats) -> Floats:
    """Return the expected demand beyond a stock, for a gamma distribution."""
    scale = np.maximum(dispersion, 1e-4 * mean) + _TINY
    shape, reach = mean / scale + _TINY, np.maximum(stock, 0) / scale
    return np.asarray(mean * special.gammaincc(shape + 1, reach) - stock * special.gammaincc(shape, reach))


def needs_by_origin(policy: Policy) -> Needs:
    """Return the needs in the rows of a policy, but for the order and the position, which depend on the stock."""
    group, means = policy.group, policy.means
    items = np.tile(np.arange(len(group.items)), len(means) // len(group.items))
    costs, limits = group.costs.take(items), group.limits and group.limits.take(items)
    cost, price = costs.unit_cost, costs.price
    lead, span = group.lead_time + (limits.fraction if limits else np.zeros(len(means))), policy.wait.clip(policy.cycle)
    total = nodes(policy.outlook.total)
    mean = total @ NODE_WEIGHTS
    dispersion = (total - mean[:, None]) ** 2 @ NODE_WEIGHTS / (mean + _TINY)
    promised = ~np.isnan(costs.fill_rate)
    worth = np.where(price > cost, price - cost, _USUAL_MARGIN * cost)
    worth = np.maximum(worth, costs.holding * span / np.maximum(1 - costs.fill_rate, 1e-4) / 4)
    shortage = np.where(promised, worth, costs.shortage * (1 if group.lost else (span + 1) / 2))
    balance = costs.holding * span / (costs.holding * span + shortage) / 4
    nothing = np.zeros(len(means))
    return Needs(
        nothing, nothing, sum_of_first(means, lead), sum_of_first(means, lead + policy.wait),
        sum_of_first(means, lead + span), means.mean(axis=1), dispersion,
        policy.wait.astype(float), costs.holding, shortage, np.where(promised, 1 - costs.fill_rate, balance),
        promised.astype(float), cost, limits.pack if limits else costs.whole.astype(float),
        limits.least if limits else nothing, limits.most if limits else nothing + np.inf, policy.largest,
        nothing + group.lost,
    )  # fmt: skip


def at_stock(needs: Needs, policy: Policy, step: int, order: Floats, position: Floats) -> Needs:
    """Return the needs at one origin of a policy, where the items have these positions and would order so much."""
    count, limits = len(policy.group.items), policy.group.limits
    now = needs.take(slice(step * count, (step + 1) * count))
    room = np.maximum(np.minimum(now.room, limits.ceiling - position), 0) if limits else now.room
    return now._replace(order=order, position=position, room=room)


def steps_between(needs: Needs, low: Floats, high: Floats, count: int) -> Floats:
    """Return a row of allowed orders for each item, from `low` to `high`. The first steps are the finest."""
    pack = np.where(needs.pack > 0, needs.pack, 1e-6)[:, None]
    start = np.maximum(low, needs.least - pack[:, 0])[:, None]
    sizes = start + np.maximum(high[:, None] - start, 0) * np.linspace(0, 1, count + 1) ** 2
    sizes = np.maximum(np.ceil(sizes / pack - 1e-9) * pack, start + pack * np.arange(count + 1))
    top = np.floor(high[:, None] / pack + 1e-9) * pack
    sizes = np.where(top >= needs.least[:, None] - 1e-9, np.minimum(sizes, top), 0)
    sizes[:, 0] = low
    return np.asarray(np.maximum(sizes, low[:, None]))


def cheapest_first(needs: Needs, sizes: Floats) -> tuple[Integers, Integers, Floats]:
    """Return the item, the column and the value of each step between sizes, by rising cost for the money spent."""
    values = np.diff(sizes, axis=1) * needs.cost[:, None]
    slopes = np.where(values > 0, np.diff(needs.net_cost(sizes), axis=1) / (values + _TINY), -np.inf)
    items, columns = np.nonzero(values > 0)
    ranked = np.argsort(np.maximum.accumulate(slopes, axis=1)[items, columns], kind="stable")
    return items[ranked], columns[ranked] + 1, values[items, columns][ranked]
