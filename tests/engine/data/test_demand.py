"""What is demand and what is not, and the shapes of reports and workbooks."""

import io
from datetime import date, timedelta

import pytest
import xlsxwriter

from engine import InputError
from engine.core.language import speaking
from engine.core.progress import silent
from engine.data.code_pages import likeliest, spellings
from engine.data.flows import as_amounts, likely_flow
from engine.data.inspection import inspect
from engine.data.reader import read_data
from engine.data.series import ReadOptions, Status
from engine.data.source import Pasted

DAYS = [date(2024, 3, 13) + timedelta(day) for day in range(12)]


def log(header, *rows):
    """Return twelve days, on each of which the rows come once."""
    return "\n".join([header, *(row.format(day) for day in DAYS for row in rows)]) + "\n"


def read(text, **options):
    return read_data(Pasted(text), ReadOptions(**options))


def totals(data):
    return {each.name: each.values.sum() for each in data.series}


def test_statuses_are_counted_and_can_be_ticked():
    text = log("Date,Item,Qty,Status", "{},Tea,2,Paid", "{},Tea,5,Cancelled", "{},Tea,1,Refund")
    data = read(text)
    assert totals(data) == {"Tea": 12}
    assert data.statuses[1:] == (Status("Status", "Cancelled", 12, False), Status("Status", "Refund", 12, True, True))
    assert "Cancelled (12)" in data.doubts[0]
    ticked = read(text, keep=("cancelled",), skip=("Status=Refund", "Lost"))
    assert (totals(ticked), ticked.doubts, ticked.notes[-1]) == ({"Tea": 84}, [], "No row has the status “lost”.")


def test_an_order_has_the_status_of_its_first_line():
    rows = "#1{0:%d},voided,{0},Tea,1", "#1{0:%d},,{0},Jam,2", "#2{0:%d},paid,{0},Tea,3", "#2{0:%d},,{0},Jam,4"
    assert totals(read(log("Name,Financial Status,Created at,Item,Qty", *rows))) == {"Tea": 36, "Jam": 48}


def test_a_ledger_with_only_signs_leaves_its_receipts_out():
    assert totals(read(log("Date,Item,Qty", "{},Nut,-2", "{},Bolt,-3") + "2024-03-14,Nut,50\n")) == {
        "Nut": 24,
        "Bolt": 36,
    }


def test_a_return_is_netted_and_a_write_off_is_not():
    text = (
        log("Date,SKU,Description,Qty,Price", "{},N8,Nut,5,0.40", "{},B8,Bolt,2,0.90")
        + "2024-03-14,N8,Nut,-1,0.40\n2024-03-15,N8,wet,-30,0\n"
    )
    series, _ = read(text).series
    assert (series.values.sum(), series.description, series.price) == (59, "Nut", 0.4)


def test_one_store_each_or_their_sum():
    text = log("Date,Shop,Item,Qty", "{},North,Tea,1", "{},South,Tea,2", "{},South,Jam,3")
    assert totals(read(text)) == {"Tea": 36, "Jam": 36} and "“North”, “South”" in read(text).doubts[0]
    assert read(text, store="sum").doubts == []
    assert totals(read(text, store="north")) == {"Tea": 12}
    assert totals(read(text, store="each")) == {"Tea (North)": 12, "Tea (South)": 24, "Jam (South)": 36}
    with pytest.raises(InputError, match="“North”"):
        read(text, store="Nort")


def test_values_that_can_only_be_money_are_said_to_be():
    data = read("Date,Revenue\n" + "".join(f"{day},{day.day * 7.31:.2f}\n" for day in DAYS))
    assert data.doubts == ["“Revenue” looks like money, so stock and orders are in money too, not in units."]


def test_a_close_reading_is_offered_and_can_be_named():
    text = log("Date,Item,Qty ordered,Qty shipped", "{},Tea,3,2", "{},Jam,1,1")
    found = inspect(Pasted(text), ReadOptions(), None, silent)
    assert found.rivals == {"Take “Qty shipped” as the quantity": ("time", "item", "ignored", "value")}
    assert totals(read(text, named=(("value", "Qty shipped"),))) == {"Tea": 24, "Jam": 12}


MONTHS = "Oct,Nov,Dec,Jan,Feb,Mar"
SHAPES = {
    "years down": (f"Year,{MONTHS},Total\n2020,1,1,1,1,1,1,6\n2021,1,1,1,1,1,2,7\n", 13, "2020-10-01", "2022-03-01"),
    "months down": ("Month,2021,2022\nJanuary,1,3\nFebruary,2,4\n", 10, "2021-01-01", "2022-02-01"),
    "months as numbers": ("Item,202111,202112,202201,202202\nA,1,2,3,4\nB,0,0,0,1\n", 10, "2021-11-01", "2022-02-01"),
    "a column of years": ("Year,Sales\n2001,4\n2002,5\n2003,7\n", 16, "2001-01-01", "2003-01-01"),
    "weeks": ("Date,Tea\n2022-12,1\n2022-14,1\n2022-15,1\n2022-16,1\n", 4, "2022-03-21", "2022-04-18"),
    "formats": (
        "site_no\tdatetime\tFlow\n15s\t20d\t14n\n0123\t2024-03-13\t5\n0123\t2024-03-14\t6\n",
        11,
        "2024-03-13",
        "2024-03-14",
    ),
    "bare hours": ("When,Flow\n13/03/2024 07,1\n13/03/2024 08,2\n", 3, "2024-03-13T07", "2024-03-13T08"),
    "clock digits": ("Date,Time,Flow\n20240313,0930,1\n20240313,1000,2\n", 3, "2024-03-13T09:30", "2024-03-13T10"),
    "the fuller time": (
        "Date,Stamp,Flow\n2024-03-13,2024-03-13 07:00,1\n2024-03-13,2024-03-13 08:00,2\n",
        3,
        "2024-03-13T07",
        "2024-03-13T08",
    ),
    "dates as headings": (log("Item,Qty,Amount", "{},,", "Tea,2,5.00", "Jam,1,3.00"), 24, "2024-03-13", "2024-03-24"),
    "lines about the file": ("Meter,12\nSite,7\nPipe,3\n" + log("Date,Use", "{},2"), 24, "2024-03-13", "2024-03-24"),
    "a mark among plain thousands": ("Date;A;B\n2024-03-13;316.307;65556\n", 316.307, "2024-03-13", "2024-03-13"),
    "line breaks in quotes": (
        log("Date,Item,Qty,Note", '{},Tea,1,"a, b, c, d\ne, f, g, h\ni"'),
        12,
        "2024-03-13",
        "2024-03-24",
    ),
    "a web page": (
        "<table><tr><th>Date<th>Tea<tr><td>2024-03-13<td>1<tr><td>2024-03-14<td>2</table>",
        3,
        "2024-03-13",
        "2024-03-14",
    ),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_other_shapes(shape):
    text, total, first, last = SHAPES[shape]
    found = read(text).series[0].as_json()
    assert (found["total"], found["first"][: len(first)], found["last"][: len(last)]) == (total, first, last)


def test_a_mistyped_year_is_named_and_can_be_kept():
    text = log("Date,Tea", "{},1") + "2014-03-25,1\n"
    assert read(text).doubts == ["Row 14 left out: the date 2014-03-25 lies far from all the others."]
    assert totals(read(text, keep=("2014-03-25",))) == {"Tea": 13}


@pytest.mark.parametrize("false", [0, 99_999])
def test_a_false_reading_is_named_and_bridged(false):
    data = read("Date,Water\n" + "".join(f"{day},{false if day.day == 20 else 900 + day.day}\n" for day in DAYS))
    used = as_amounts(data, likely_flow(data.series[0]))
    assert used.series[0].values.tolist() == [1] * 11 and used.doubts[0].endswith("row 9.")


def test_a_sheet_for_each_month_is_one_history(write):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        for month, days in (("2024-01", 31), ("2024-02", 29)):
            sheet = book.add_worksheet(month)
            for row, cells in enumerate([["Item", *range(1, days + 1)], ["Tea", *[2] * days], ["Jam", *[1] * days]]):
                sheet.write_row(row, 0, cells)
    data = read_data(write(stream.getvalue()))
    assert (totals(data), str(data.series[0].times[-1])[:10]) == ({"Tea": 120, "Jam": 60}, "2024-02-29")


def test_a_workbook_with_a_password_says_so(write):
    with pytest.raises(InputError, match="password"):
        read_data(write(b"\xd0\xcf\x11\xe0" + bytes(600) + "EncryptedPackage".encode("utf-16-le")))


@pytest.mark.parametrize(
    ("names", "encoding"),
    [("茶", "cp932"), ("ｺｰﾋｰ", "cp932"), ("Mléko,Řízek", "cp1250"), ("Çay,Şeker,Yoğurt", "cp1254"),
     ("苹果,香蕉,大米", "gb18030"), ("Хлеб,Молоко", "cp1251"), ("Pão,Açúcar", "cp1252")],
)  # fmt: skip
def test_names_show_their_encoding(names, encoding):
    content = f"Date,{names}\n".encode(encoding)
    assert (likeliest(content), spellings(content)[encoding]) == (encoding, names.replace(",", ", "))


def test_the_locale_settles_a_close_call(monkeypatch):
    monkeypatch.setenv("LC_ALL", "tr_TR.UTF-8")
    assert likeliest("Fıstık".encode("cp1254")) == "cp1254"
    with speaking("ja"):
        assert likeliest("ﾄﾏﾄﾀﾏﾈ,ｱｽ".encode("cp932")) == "cp932"
