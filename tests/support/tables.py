"""One made-up history, written as a file in randomly drawn conventions."""

import csv
import io
import zipfile
from datetime import datetime, timedelta
from xml.sax.saxutils import escape

import numpy as np
import xlsxwriter

NAMES = {
    "utf-8": ["食パン", "Crème, brûlée", "=1+1", "<b>x</b>"],
    "cp932": ["食パン", "あんパン", "牛乳", "Tea"],
    "cp1252": ["Crème brûlée", "Käse", 'Pipe 3"', "Tea; green"],
}
DATES = [
    "%Y-%m-%d", "%Y/%m/%d", "%d.%m.%Y", "%d/%m/%Y", "%m/%d/%Y", "%d-%b-%y", "%B %d, %Y", "%a %d %b %Y", "%Y%m%d",
    "{0.month}/{0.day}/{0.year}", "{0.year}年{0.month}月{0.day}日",
]  # fmt: skip
CLOCKS = ["%H:%M", "%H:%M:%S", "%I:%M %p"]


class Drawn:
    """`content` is the file, and `series` what it holds: for each name, its values and their times."""

    def __init__(self, seed):
        self.rng = rng = np.random.default_rng(seed)
        self.layout = self.pick(["log", "counted log", "columns", "rows", "undated"])
        self.kind = self.pick(["text", "text", "text", "xlsx", "ods"])
        self.encoding = self.pick(["utf-8", "utf-8-sig", "utf-16", "cp932", "cp1252"])
        self.marks = self.pick([(".", ""), (".", ","), (",", ""), (",", "."), (",", " "), (".", "'")])
        self.currency = self.pick(["", "", "", "$"])
        self.missing = self.pick(["", "NA", "-", "#N/A", "null"])
        self.date = self.pick(DATES[:-1] if self.encoding == "cp1252" else DATES)
        self.clock = self.pick(CLOCKS)
        self.native = self.kind != "text" and rng.random() < 0.7
        self.names = NAMES.get(self.encoding, NAMES["utf-8"]) if rng.random() < 0.7 else ["0012", "012", "0340", "7"]
        self.days = [datetime(2024, 2, 20) + timedelta(days) for days in range(30)]
        self.series = {name: ([], []) for name in self.names}
        rows = self.log() if "log" in self.layout else self.table()
        if rng.random() < 0.4:
            rows = [["Sales report"], ["Printed by the till"], [], *rows]
        if rng.random() < 0.3:
            rows.insert(-5, [])
        self.content = {"text": self.as_text, "xlsx": as_xlsx, "ods": as_ods}[self.kind](rows)

    def pick(self, options):
        return options[self.rng.integers(len(options))]

    def amount(self, value):
        if self.native:
            return value
        return self.currency + f"{value:,.2f}".translate({ord("."): self.marks[0], ord(","): self.marks[1]})

    def day(self, day):
        return day if self.native else self.date.format(day) if "{" in self.date else day.strftime(self.date)

    def note(self, name, value, time):
        self.series[name][0].append(value)
        self.series[name][1].append(time)

    def log(self):
        counted, apart, rows = self.layout == "counted log", self.rng.random() < 0.5, []
        for day in self.days:
            for minute in self.rng.choice(1440, 6, replace=False):
                time, name = day + timedelta(minutes=int(minute)), self.pick(self.names)
                value = round(self.rng.uniform(-100, 3000), 2) if counted else 1
                stamp = [self.day(day), time.strftime(self.clock)]
                stamp = stamp if apart else [time if self.native else " ".join(stamp)]
                rows.append([*stamp, str(len(rows) // 2 + 500), name, *[self.amount(value)] * counted])
                self.note(name, value, time)
        return [["Date", *["Time"] * apart, "Receipt", "Item", *["Quantity"] * counted], *self.shuffled(rows)]

    def table(self):
        values = self.rng.uniform(0, 3000, (len(self.days), len(self.names))).round(2)
        values[self.rng.random(values.shape) < 0.05] = np.nan
        for (row, column), value in np.ndenumerate(values):
            if not np.isnan(value):
                self.note(self.names[column], value, None if self.layout == "undated" else self.days[row])
        names, labels = list(self.names), [self.day(day) for day in self.days]
        if self.rng.random() < 0.4:
            values, names = np.column_stack([values, np.nansum(values, axis=1)]), [*names, "Total"]
        if self.rng.random() < 0.4:
            values, labels = np.vstack([values, np.nansum(values, axis=0)]), [*labels, "Total"]
        cells = [[self.missing if np.isnan(value) else self.amount(value) for value in row] for row in values]
        if self.layout == "undated":
            weeks = [label if label == "Total" else f"Week {at + 1}" for at, label in enumerate(labels)]
            return [["Week", *names], *([week, *row] for week, row in zip(weeks, cells, strict=True))]
        rows = [[label, *row] for label, row in zip(labels, cells, strict=True)]
        if self.layout == "rows":
            return [list(row) for row in zip(["Item", *names], *rows, strict=True)]
        return [["Date", *names], *self.shuffled(rows[:30]), *rows[30:]]

    def shuffled(self, rows):
        return [rows[at] for at in self.rng.permutation(len(rows))] if self.rng.random() < 0.3 else rows

    def as_text(self, rows):
        stream = io.StringIO()
        csv.writer(stream, delimiter=self.pick(",;\t|"), lineterminator=self.pick(["\n", "\r\n", "\r"])).writerows(rows)
        return stream.getvalue().encode(self.encoding)


def as_xlsx(*sheets):
    stream = io.BytesIO()
    options = {"in_memory": True, "default_date_format": "dd/mm/yy hh:mm", "strings_to_formulas": False}
    with xlsxwriter.Workbook(stream, options) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for index, row in rows.items() if isinstance(rows, dict) else enumerate(rows):
                sheet.write_row(index, 0, row)
    return stream.getvalue()


def as_ods(rows):
    def cell(value):
        if isinstance(value, str):
            inner = f' office:value-type="string"><text:p>{escape(value)}</text:p>' if value else ">"
        elif isinstance(value, datetime):
            inner = f' office:value-type="date" office:date-value="{value.isoformat()}">'
        else:
            inner = f' office:value-type="float" office:value="{float(value)}">'
        return f"<table:table-cell{inner}</table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row or ['']))}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="Sales">'
            f"{body}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return stream.getvalue()
