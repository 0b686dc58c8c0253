"""How a reservoir result is shown."""

import numpy as np

from ...core.arrays import Floats
from ...core.chart import Chart, Mark, band, histogram, level_lines
from ...core.document import Cell, Share, Table
from ...core.language import tr
from ...core.progress import Progress
from ...core.text import capital, with_unit
from ...core.units import GOODS_PER_PERIOD, Units
from ...core.view import Context, Page, Sheet, View
from .dates import edges, period_names
from .solver import ReservoirResult
from .storage import serve

_FEW = 300  # periods; more are drawn as thin lines
_SIZES = 21  # points of the curves of service against storage


def reservoir_view(result: ReservoirResult, context: Context, progress: Progress) -> View:
    units = context.units
    pages = [
        Page(tr("The storage"), Sheet(_storage_charts(result, units), stacked=True)),
        Page(tr("Mass curve"), Sheet(_mass_charts(result, units))),
        Page(tr("Storage and yield"), lambda progress: _yield_sheet(result, units, progress)),
        Page(tr("By period"), lambda progress: Sheet(tables=[_period_table(result, units)])),
    ]
    assumptions = [
        tr("The river will flow as it did in the record. A worse drought than any in it needs more storage."),
        tr("The storage is live storage. Evaporation and seepage count only if they are added to the release."),
        tr("The record is run twice from a full reservoir, and the second run is shown."),
    ]
    return View(result.headline(units), result.figures(units), pages, result.notes, assumptions=assumptions)


def _time(result: ReservoirResult, units: Units) -> tuple[Floats, Chart]:
    """Return the edges of the periods, and an empty chart of volumes along them."""
    days = edges(result.inputs, units)
    chart = Chart("", capital(units.periods) if days is None else tr("Date"), units.goods, [], dated=days is not None)
    return np.arange(len(result.inputs.inflow) + 1.0) if days is None else days, chart


def _storage_charts(result: ReservoirResult, units: Units) -> list[Chart]:
    inputs, (time, chart), count = result.inputs, _time(result, units), len(result.inputs.inflow)
    contents = [
        Mark("line", tr("With the capacity"), time, result.capacity - result.deficits[count:], thin=count > _FEW)
    ]
    if service := result.service:
        tried, short = np.append(service.contents[-1], service.contents), time[1:][service.shortfalls > 0]
        contents.append(Mark("line", tr("With the storage to try"), time, tried, "second", thin=True))
        contents += [Mark("points", tr("Shortfall"), short, 0 * short, "error")] if len(short) else []
    critical = np.isin(np.arange(count), np.array(result.critical_period) % count)
    flows = [
        histogram(tr("Inflow"), time, inputs.inflows)
        if count <= _FEW
        else Mark("line", tr("Inflow"), time[:-1], inputs.inflows, thin=True),
        Mark("line", tr("Release"), np.repeat(time, 2)[1:-1], np.repeat(inputs.releases, 2), "second", thin=True),
    ]
    if critical.any():
        contents.append(histogram(tr("Critical period"), time, result.capacity * critical, "quiet"))
    return [
        chart._replace(title=tr("What the reservoir holds"), marks=contents),
        chart._replace(title=tr("Inflow and release"), y_label=units.fill(GOODS_PER_PERIOD), marks=flows),
    ]


def _mass_charts(result: ReservoirResult, units: Units) -> list[Chart]:
    (time, chart), count = _time(result, units), len(result.inputs.inflow)
    inflow, release = (np.append(0, np.cumsum(flow)) for flow in (result.inputs.inflows, result.inputs.releases))
    marks = [Mark("line", tr("Inflow"), time, inflow), Mark("dashes", tr("Release"), time, release, "second")]
    charts = [chart._replace(title=tr("Mass curve: running totals"), marks=marks)]
    if spell := result.critical_period:
        periods = np.arange(spell.start, spell.stop + max(len(spell) // 3, 1)) % count
        flowed, drawn = (np.append(0, np.cumsum(np.diff(total)[periods])) for total in (inflow, release))
        along, end = np.arange(len(flowed)), len(spell)
        marks = [
            Mark("line", tr("Inflow"), along, flowed),
            Mark("dashes", tr("Release"), along, drawn, "second"),
            Mark("line", tr("Capacity"), [end, end], [flowed[end], drawn[end]], "third"),
            band("", along, np.minimum(flowed, drawn), drawn, "quiet"),
        ]
        label = tr("{periods} since it was last full", periods=capital(units.periods))
        charts.append(Chart(tr("Mass curve of the critical period"), label, units.goods, marks))
    return charts


def _yield_sheet(result: ReservoirResult, units: Units, progress: Progress) -> Sheet:
    inputs, storage = result.inputs, with_unit(tr("Storage"), units.goods)
    flow = with_unit(tr("Yield"), units.fill(GOODS_PER_PERIOD))
    marks = [
        Mark("line", "", result.yields, result.storages),
        Mark("points", tr("This release"), [inputs.releases.mean()], [result.capacity], "second"),
    ]
    if inputs.storage is not None:
        marks.append(level_lines(tr("Storage to try"), (0, result.yields[-1]), [inputs.storage]))
    sizes, shares = np.linspace(0, result.capacity, _SIZES), []
    for done, size in enumerate(sizes.tolist()):
        progress(done / _SIZES)
        service = serve(inputs.inflows, inputs.releases, size)
        shares.append((100 * service.period_share, 100 * service.volume_share))
    periods, volume = np.transpose(shares)
    served = [
        Mark("line", tr("Periods served"), sizes, periods),
        Mark("line", tr("Volume served"), sizes, volume, "second"),
    ]
    rows: list[list[Cell]] = [
        [Share(at / (len(result.yields) - 1)), float(result.yields[at]), float(result.storages[at])]
        for at in range(4, len(result.yields), 4)
    ]
    return Sheet(
        [
            Chart(tr("Storage against yield"), flow, storage, marks),
            Chart(tr("What less storage serves"), storage, "%", served),
        ],
        [Table(tr("Storage against yield"), [tr("Share of the inflow released"), flow, storage], rows)],
    )


def _period_table(result: ReservoirResult, units: Units) -> Table:
    inputs, count = result.inputs, len(result.inputs.inflow)
    columns = {
        tr("Inflow"): inputs.inflows,
        tr("Release"): inputs.releases,
        tr("Deficit"): result.deficits[count + 1 :],
    }
    if result.service:
        columns[tr("Shortfall")] = result.service.shortfalls
    names = period_names(inputs, units, [*range(count)])
    rows = [*zip(names, *(column.tolist() for column in columns.values()), strict=True)]
    header = [capital(units.period), *(with_unit(title, units.goods) for title in columns)]
    return Table(tr("By period"), header, rows, raw=True)
