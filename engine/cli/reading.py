"""The data file that a command names, read with the options that it was given."""

import argparse
from dataclasses import replace

from ..core.language import tr
from ..data.flows import as_amounts, likely_flow
from ..data.reader import read_data
from ..data.series import DataFile, ReadOptions


def data_of(arguments: argparse.Namespace) -> DataFile:
    keys = ("sheet", "header_row", "layout", "time", "item", "value", "encoding", "day_first", "decimal")
    options = ReadOptions(**{key: getattr(arguments, key) for key in keys})
    data = read_data(arguments.file, options)
    if not arguments.rate and (flow := likely_flow(data.series[0])):
        note = tr(
            "“{name}” was taken as amounts. If it is a rate or a running total, add --rate {flow}.",
            name=data.series[0].name,
            flow=flow,
        )
        return replace(data, notes=(*data.notes, note))
    return as_amounts(data, arguments.rate)
