"""The series of a log, which has a row for each sale."""

from dataclasses import replace

import numpy as np

from ..core.arrays import Flags, Floats, Integers, distinct
from ..core.errors import InputError
from ..core.language import tr
from ..core.text import listed, quoted, suggestion
from .numbers import is_missing
from .series import ALL_STORES, EACH_STORE, Doubt, Series, Times
from .sifting import Sieve
from .table import Column
from .vocabulary import UNKNOWN, meanings

_LATEST = 25  # sales of an item that give its price and its description


def read_log(sieve: Sieve, default_name: str) -> list[Series]:
    """Return a series for each item, in the order of their first rows."""
    roles = sieve.roles
    item = roles.item or Column("", np.ones(len(sieve.rows), dtype=np.int64), ["", default_name])
    if not roles.item and roles.values:
        item = replace(item, pool=["", roles.values[0].name])
    times = sieve.times(item.totals)
    item = sieve.filled_down(_or_description(item, roles.description))
    sieve.leave_out(item.codes == 0, tr("no item"))
    values = sieve.amounts(roles.values)[0] if roles.values else np.ones(len(sieve.rows))
    sieve.leave_out(np.isnan(values), tr("no quantity"))
    prices = sieve.amounts([roles.price], quietly=True)[0] if roles.price else None
    store = chosen_stores(sieve)
    values = demand_only(sieve, values[None], prices)[0]
    unit, parts = roles.values[0].unit if roles.values else "", groups(sieve.kept, item, store, times)
    if roles.amount and prices is not None:
        _note_contradictions(sieve, roles.amount, values * prices)
    if roles.period and (summed := _by_period(sieve, roles.period, values, parts)):
        return summed
    return [
        Series(
            name,
            values[run],
            None if times is None else times[run],
            _commonest(roles.description, run[-_LATEST:]),
            _usual_price(prices, run[-_LATEST:]),
            unit,
            sieve.rows[run],
        )
        for name, run in parts
    ]


def _note_contradictions(sieve: Sieve, amount: Column, products: Floats) -> None:
    """Point out the rows whose quantity times price is many times their amount, which no discount explains."""
    amounts = np.abs(sieve.amounts([amount], quietly=True)[0])
    rows = sieve.rows[sieve.kept & (amounts > 0) & (np.abs(products) > 20 * amounts)].tolist()
    if rows:
        text = tr(
            "The quantity times the price is far above “{name}”: row {rows}.", name=amount.name, rows=listed(rows)
        )
        sieve.notes.append(Doubt(text))


def _by_period(sieve: Sieve, period: Column, values: Floats, parts: list[tuple[str, Integers]]) -> list[Series]:
    """Return the sums by numbered period, if some item has several rows in one. Otherwise each row is a period."""
    places = np.unique(np.nan_to_num(sieve.amounts([period], quietly=True)[0]), return_inverse=True)[1]
    if all(len(distinct(places[rows])) == len(rows) for _, rows in parts):
        return []
    sieve.notes.append(Doubt(tr("Rows with the same “{name}” were added up as one period.", name=period.name)))
    return [
        Series(name, np.bincount(places[rows], values[rows], places.max() + 1).astype(float), None)
        for name, rows in parts
    ]


def groups(
    kept: Flags, label: Column, second: Column | None = None, times: Times | None = None
) -> list[tuple[str, Integers]]:
    """Return the name and the rows of each group that one or two columns make, in the order of their first rows.

    With `times`, each group's rows are in order of time.
    """
    keys = _by_text(label) * second.distinct + _by_text(second) if second else _by_text(label)
    rows = np.flatnonzero(kept)
    if times is not None:
        rows = rows[np.argsort(times[rows].view(np.int64), kind="stable")]
    rows = rows[np.argsort(keys[rows].astype(np.min_scalar_type(keys.max())), kind="stable")]
    runs = np.split(rows, np.flatnonzero(np.diff(keys[rows])) + 1) if len(rows) else []
    runs.sort(key=np.ndarray.min)
    return [(f"{label.cell(run[0])} ({second.cell(run[0])})" if second else label.cell(run[0]), run) for run in runs]


def _by_text(column: Column) -> Integers:
    """Return a number for each row's text, since a workbook can hold one code both as a number and as text."""
    indexes: dict[str, int] = {}
    return np.array([indexes.setdefault(text, len(indexes)) for text in column.texts])[column.index]


def chosen_stores(sieve: Sieve) -> Column | None:
    """Keep the rows of the chosen store, and return the store's column if each store is to be kept apart."""
    column, wanted = sieve.roles.store, sieve.options.store
    if column is None:
        if wanted not in (None, ALL_STORES, EACH_STORE):
            raise InputError("store", tr("No column of stores was found."))
        return None
    stores = sieve.stores = tuple(name for name, _ in groups(sieve.kept, column) if name)
    if match := [name for name in stores if name.casefold() == (wanted or "").strip().casefold()]:
        sieve.kept, sieve.store = sieve.kept & column.where(match.__contains__), match[0]
        sieve.notes.append(tr("Only the store “{name}” was read.", name=match[0]))
    elif wanted == EACH_STORE:
        return column
    elif wanted not in (None, ALL_STORES):
        hint = suggestion(wanted or "", stores[:30])
        raise InputError("store", tr("There is no store “{name}”. {suggestion}", name=wanted, suggestion=hint))
    elif len(stores) > 1:
        text = tr(
            "The stores in “{name}” were added up: {stores}.",
            name=column.name,
            stores=listed([*map(quoted, stores)], 3),
        )
        sieve.notes.append(text if wanted else Doubt(f"{text} {tr('You can also plan one store, or each.')}"))
    return None


def demand_only(sieve: Sieve, values: Floats, prices: Floats | None = None) -> Floats:
    """Leave out the rows that are no demand, and return the values with sales positive and returns negative."""
    returns, present, first = np.zeros_like(sieve.kept), sieve.kept.copy(), values[0]
    for column in sieve.roles.statuses:
        left_out, returned = sieve.statuses.judge(column, sieve.roles.document, present, first)
        sieve.kept &= ~left_out
        returns |= returned
    if len(values) == 1 and sieve.roles.values:
        values = _without_receipts(sieve, first, returns)[None]
    values = sieve.upright(values)
    if sieve.roles.item:
        _leave_out_write_offs(sieve, values[0], prices)
    sieve.notes += sieve.statuses.notes()
    return np.where(returns, -np.abs(values), values)


def _without_receipts(sieve: Sieve, values: Floats, returns: Flags) -> Floats:
    """Return the issues of a ledger that has only signs: many negative rows, and fewer positive ones that refill."""
    rows = sieve.kept & ~returns
    issues, receipts = rows & (values < 0), rows & (values > 0)
    if np.count_nonzero(issues) <= np.count_nonzero(receipts) or not sieve.roles.item:
        return values
    are_returns = values[receipts].sum() < -0.2 * values[issues].sum()
    if not sieve.statuses.counts(sieve.roles.values[0].name, tr("above 0"), receipts, are_returns, is_return=True):
        sieve.kept &= ~receipts
    note = tr("Most amounts are negative, as goods that left stock, so their signs were turned.")
    sieve.notes.append(note if sieve.roles.statuses else Doubt(note))
    return 0 - values


def _leave_out_write_offs(sieve: Sieve, values: Floats, prices: Floats | None) -> None:
    """Leave out negative lines that give no money back, or that are described as damage or a correction."""
    negative, roles = sieve.kept & (values < 0), sieve.roles
    if not negative.any():
        return
    if roles.price and prices is not None and np.count_nonzero(prices[sieve.kept]) > np.count_nonzero(sieve.kept) / 2:
        name, value, rows = roles.price.name, "0", negative & (prices == 0)
    elif roles.description:
        texts = Column("", roles.description.codes * negative, roles.description.pool)
        name, value = roles.description.name, tr("write-off")
        rows = texts.where(lambda text: "movement" in (said := meanings(text, "statuses")) and UNKNOWN not in said)
    else:
        return
    if not sieve.statuses.counts(name, value, rows, False, is_return=True, noted=True):
        sieve.leave_out(rows, tr("a write-off, and no return"))


def _or_description(item: Column, description: Column | None) -> Column:
    """Return the item column with a description standing in for each missing code."""
    if description is None or description.pool is not item.pool or item.codes.all():
        return item
    coded = item.codes > 0
    known = dict(zip(description.codes[coded].tolist(), item.codes[coded].tolist(), strict=True)) | {0: 0}
    codes = item.codes.copy()
    codes[~coded] = [known.get(code, code) for code in description.codes[~coded].tolist()]
    return replace(item, codes=codes)


def _commonest(column: Column | None, rows: Integers) -> str:
    codes = column.codes[rows].tolist() if column else []
    cells = (column.pool[code] for code in sorted(set(codes), key=codes.count, reverse=True) if column)
    return next((cell for cell in cells if not is_missing(cell)), "")


def _usual_price(prices: Floats | None, rows: Integers) -> float | None:
    paid = [] if prices is None else sorted(price for price in prices[rows].tolist() if price > 0)
    return paid[len(paid) // 2] if paid else None
