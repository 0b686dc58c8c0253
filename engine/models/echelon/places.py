"""The places of a chain, with their stock: as a picture, and beside a simulation."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.chart import Chart, Mark, Role
from ...core.document import Cell, Money, Share, Table, like
from ...core.language import tr
from ...core.text import number, round_step, with_unit
from ...core.units import Units
from ...core.view import Sheet

_DRAWN = 12
_STUDENT = 2.093  # the 97.5% point of t, for 20 batches


class Place(NamedTuple):
    name: str
    source: int
    """The index of the place that supplies it, or −1 for the outside supplier."""
    level: float
    on_hand: float
    coming: float
    """The mean stock on its way here."""
    backorders: float
    fill_rate: float


def chain_chart(places: Sequence[Place], units: Units) -> Chart:
    """Return the places from the supplier down, joined by their routes, each with a bar of its stock."""
    title = tr("The chain and its mean stock")
    if len(places) > _DRAWN:
        title, places = tr("The first {count} places and their mean stock", count=_DRAWN), places[:_DRAWN]
    held, coming = np.array([(place.on_hand, place.coming) for place in places]).T
    width, rows, depths = float((held + coming).max()) or 1, -np.arange(len(places)), [0]
    for place in places:
        depths.append(depths[place.source + 1] + 1)
    x = width * (-0.3 + 0.24 * np.array(depths) / max(depths))
    routes = [
        corner
        for at, place in enumerate(places)
        for corner in (
            (x[place.source + 1], -place.source),
            (x[place.source + 1], -at),
            (x[at + 1], -at),
            (np.nan,) * 2,
        )
    ]

    def bars(name: str, start: Floats, end: Floats, role: Role) -> Mark:
        corners = np.column_stack([0 * end, start, start, end, end, start, start, 0 * end]).ravel()
        return Mark("band", name, corners, np.add.outer(rows, [0, 0, 0.3, 0.3, -0.3, -0.3, 0, 0]).ravel(), role)

    marks = [
        bars(tr("On hand"), 0 * held, held, "main"),
        bars(tr("On its way there"), held, held + coming, "second"),
        Mark("line", "", np.array(routes)[:, 0], np.array(routes)[:, 1], "quiet"),
        Mark("points", "", x, np.append(1, rows), "text"),
    ]
    ticks = [(at, number(at)) for at in np.arange(0, 1.02 * width, round_step(width, 5)).tolist()]
    names = [(1, tr("Supplier")), *((-at, place.name[:20]) for at, place in enumerate(places))]
    return Chart(title, units.goods, tr("Place"), marks, x_ticks=ticks, y_ticks=names, y_span=(0.4 - len(places), 1.5))


def simulated_sheet(places: Sequence[Place], cost: float, runs: Floats, costs: Floats, how: str, units: Units) -> Sheet:
    """Return the computed figures beside simulated ones.

    `runs` holds the stock on hand, the backorders and the fill rate, by batch and place. `costs` is by batch.
    """

    def beside(name: str, computed: float, batches: Floats) -> list[Cell]:
        mean, margin = float(batches.mean()), float(f"{_STUDENT * batches.std(ddof=1) / len(batches) ** 0.5:.2g}")
        return [name, computed, *(like(computed, each) for each in (mean, margin))]

    rows = [beside(tr("{label} {basis}", label=tr("Cost"), basis=units.per_period), Money(cost, units.money), costs)]
    for at, place in enumerate(places):
        figures = {
            tr("On hand"): place.on_hand,
            tr("Backorders"): place.backorders,
            tr("Fill rate"): Share(place.fill_rate),
        }
        rows += [
            beside(f"{place.name} · {title}", value, runs[:, at, column])
            for column, (title, value) in enumerate(figures.items())
        ]
    header = ["", tr("Computed"), tr("Simulated"), tr("95% margin")]
    return Sheet(tables=[Table(tr("Simulation"), header, rows)], text=how)


def places_table(places: Sequence[Place], units: Units, *more: tuple[str, Sequence[Cell]]) -> Table:
    """Return a row for each place, with any further columns after its name."""
    rows: list[list[Cell]] = [
        [
            place.name,
            *(cells[at] for _, cells in more),
            place.level,
            place.on_hand,
            place.backorders,
            Share(place.fill_rate),
        ]
        for at, place in enumerate(places)
    ]
    header = [
        tr("Place"),
        *(title for title, _ in more),
        tr("Local level"),
        tr("On hand"),
        tr("Backorders"),
        tr("Fill rate"),
    ]
    return Table(with_unit(tr("Levels and mean stock"), units.goods), header, rows)
