"""From an xlsx, xls or ods workbook to rows of cells.

The library lays a sheet out in full, so one stray far-off cell can take gigabytes, and it cannot be interrupted.
It therefore runs in a helper process, with a cap on memory where the system has one.
"""

import io
import math
import sys
import zipfile
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from functools import partial
from typing import Any

from ..core.errors import InputError
from ..core.language import tr
from ..core.processes import Crashed, isolated
from ..core.progress import Progress
from ..core.text import listed, quoted, suggestion
from .grid import MAX_CELLS, Grid, build_grid, refuse_if_too_large
from .series import ALL_SHEETS, Doubt
from .sheets import stacked

MAX_UNPACKED = 1_000 * 2**20
_MEMORY = 4 * 2**30
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_OFFICE))


def read_workbook(name: str, content: bytes, sheet: str | None, progress: Progress) -> Grid:
    if content.startswith(_ZIP):
        _check_archive(name, content)
    elif "EncryptedPackage".encode("utf-16-le") in content:
        raise _locked(name)
    try:
        return isolated(partial(_read, name, content, sheet), progress)
    except (Crashed, MemoryError):
        raise _too_wide(name) from None


def _locked(name: str) -> InputError:
    return InputError("file", tr("{name} has a password. Save a copy without one.", name=name))


def _too_wide(name: str) -> InputError:
    return InputError(
        "file",
        tr(
            "{name} is damaged, or a sheet spans more than the limit of {max_cells:,} cells. Look for a stray cell far "
            "below or beside the table.",
            name=name,
            max_cells=MAX_CELLS,
        ),
    )


def _check_archive(name: str, content: bytes) -> None:
    try:
        parts = zipfile.ZipFile(io.BytesIO(content)).infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise InputError("file", tr("{name} is damaged or cut short. Save it again.", name=name)) from None
    if sum(part.file_size for part in parts) > MAX_UNPACKED:
        raise InputError(
            "file",
            tr(
                "{name} unpacks to more than the limit of {max_unpacked:,} MB.",
                name=name,
                max_unpacked=MAX_UNPACKED // 2**20,
            ),
        )
    if not any(part.filename.lower().startswith(("xl/", "xl\\", "content.xml")) for part in parts):
        raise InputError(
            "file", tr("{name} is an archive or a document, not a workbook. Open a table of sales.", name=name)
        )


def _read(name: str, content: bytes, wanted: str | None, progress: Progress) -> Grid:
    import python_calamine as calamine

    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
    try:
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [each for each in book.sheets_metadata if each.typ == calamine.SheetTypeEnum.WorkSheet]
        names = [each.name for each in sheets]
        shown = [each.name for each in sheets if each.visible == calamine.SheetVisibleEnum.Visible] or names
        loaded = {
            each: book.get_sheet_by_name(each)
            for each in ([_named(wanted, names)] if wanted and wanted != ALL_SHEETS else shown)
        }
    except calamine.PasswordError:
        raise _locked(name) from None
    except calamine.CalamineError as error:
        if "limit" in str(error):
            raise _too_wide(name) from None
        raise InputError(
            "file", tr("{name} cannot be read as a workbook: {error}.", name=name, error=str(error)[:100])
        ) from None

    # A cover sheet or a list of notes often comes first. It is small beside the data.
    sizes = {each: sheet.height * sheet.width for each, sheet in loaded.items() if sheet.height}
    chosen = next((each for each, size in sizes.items() if size >= max(sizes.values()) / 5), None)
    if chosen is None:
        raise (
            InputError("sheet", tr("The sheet “{wanted}” is empty.", wanted=wanted))
            if wanted
            else InputError("file", tr("{name} is empty.", name=name))
        )

    def rows_of(sheet: str, most: int | None = None) -> list[list[str | float]]:
        refuse_if_too_large(loaded[sheet].height, sum(sizes.values()) if sheet != chosen and not most else sizes[sheet])
        try:
            return [list(map(_cell, row)) for row in loaded[sheet].to_python(skip_empty_area=True, nrows=most)]
        except OverflowError:
            raise InputError(
                "file", tr("{name} has a huge number that is formatted as a time. Format it as a number.", name=name)
            ) from None

    if together := stacked(list(sizes), rows_of, wanted == ALL_SHEETS):
        grid, read = together
        grid.sheets = (ALL_SHEETS, *names)
    else:
        top, _ = loaded[chosen].start or (0, 0)
        grid, read = build_grid([rows_of(chosen)], top + 1), [chosen]
        grid.sheets = (chosen, *(each for each in names if each != chosen))
    if others := [quoted(each) for each in sizes if each not in read]:
        grid.notes.append(
            Doubt(
                tr(
                    "The sheet “{chosen}” was read, and not {others}. To read another, choose the sheet.",
                    chosen=read[0] if len(read) == 1 else f"{read[0]} … {read[-1]}",
                    others=listed(others),
                )
            )
        )
    return grid


def _named(wanted: str, names: list[str]) -> str:
    for name in names:
        if name.strip().casefold() == wanted.strip().casefold():
            return name
    if wanted.isdecimal() and len(wanted) < 9 and 1 <= int(wanted) <= len(names):
        return names[int(wanted) - 1]
    raise InputError(
        "sheet", tr("There is no sheet “{wanted}”. {suggestion}", wanted=wanted, suggestion=suggestion(wanted, names))
    )


def _cell(value: Any) -> str | float:
    """Return a workbook's cell as text or a number.

    Times are rounded to the second, since a workbook holds them as fractions of a day.
    """
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if isinstance(value, str):
        return value
    if isinstance(value, datetime):
        return (value + timedelta(seconds=0.5 * (value.year < 9999))).isoformat(" ", "seconds")
    if isinstance(value, time):
        value = timedelta(hours=value.hour, minutes=value.minute, seconds=value.second + value.microsecond / 1e6)
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(value) if isinstance(value, date | bool) else float(value)
