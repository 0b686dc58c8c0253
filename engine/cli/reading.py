"""The data file that a command names, read with the options that it was given."""

import argparse
from dataclasses import replace

from ..buying.item_table import read_item_table
from ..buying.parameters import ItemTable
from ..core.language import tr
from ..data.flows import as_amounts, likely_flow
from ..data.reader import read_data
from ..data.series import DataFile, ReadOptions


def data_of(arguments: argparse.Namespace) -> DataFile:
    keys = ("sheet", "header_row", "layout", "time", "item", "value", "encoding", "day_first", "decimal", "store")
    keep, skip, named = (tuple(each or ()) for each in (arguments.keep, arguments.skip, arguments.column))
    options = ReadOptions(**{key: getattr(arguments, key) for key in keys}, keep=keep, skip=skip, named=named)
    data = read_data(arguments.file, options)
    if not arguments.rate and (flow := likely_flow(data.series[0])):
        note = tr(
            "“{name}” was taken as amounts. If it is a rate or a running total, add --rate {flow}.",
            name=data.series[0].name,
            flow=flow,
        )
        return replace(data, notes=(*data.notes, note))
    return as_amounts(data, arguments.rate)


def item_table_of(arguments: argparse.Namespace, data: DataFile) -> ItemTable | None:
    """Return the table of items that a command names, matched to its history."""
    if not arguments.items:
        return None
    keys = ("sheet", "header_row", "encoding", "decimal", "store")
    given = {key: getattr(arguments, f"items_{key}") for key in keys}
    table = read_item_table(arguments.items, ReadOptions(**given, named=tuple(arguments.items_column or ())), data)
    return table if arguments.stock_on_hand is None else replace(table, counts=False)
