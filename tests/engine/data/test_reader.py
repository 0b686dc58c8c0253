import io
import zipfile
from dataclasses import replace

import pytest
import xlsxwriter
from support.tables import as_xlsx

from engine import InputError
from engine.core.progress import silent
from engine.data import inspection
from engine.data.flows import as_amounts, likely_flow
from engine.data.reader import read_data
from engine.data.series import ReadOptions


def summary(path, **options):
    data = read_data(path, ReadOptions(**options)).as_json()
    return {each["name"]: (each["count"], each["total"], each["first"]) for each in data["series"]}, data["notes"]


def test_a_log_without_a_quantity_counts_its_rows(write):
    text = "Date,Time,Receipt,Item\n2024-03-01,09:05,1,Tea\n2024-03-01,09:05,1,Bun\n2024-03-01,08:00,2,Tea\n"
    assert summary(write(text))[0] == {"Tea": (2, 2, "2024-03-01T08:00:00"), "Bun": (1, 1, "2024-03-01T09:05:00")}


def test_a_log_takes_the_quantity_and_not_the_price(write):
    text = "date,sku,price,qty\n2024-03-01,007,2.5,4\n2024-03-01,008,1.5,1\n2024-03-02,007,2.5,-1\n"
    assert summary(write(text))[0]["007"] == (2, 3, "2024-03-01T00:00:00")


def test_titles_totals_and_gaps_are_left_out_by_row(write):
    text = "Sales report\n\nDatum;Tee\n13.01.2024;1.200,5\n14.01.2024;n/a\n15.01.2024;3\nTotal;1.203,5\n"
    series, notes = summary(write(text))
    assert series == {"Tee": (2, 1203.5, "2024-01-13T00:00:00")}
    assert {"Row 1 left out: above the table.", "Row 7 left out: a total."} <= set(notes)


def test_items_as_rows(write):
    text = "part,Jan 2024,Feb 2024,Mar 2024,Total\n0012,1,2,3,6\nB,0,,5,5\n"
    assert summary(write(text))[0] == {"0012": (3, 6, "2024-01-01T00:00:00"), "B": (2, 5, "2024-01-01T00:00:00")}


def test_an_open_date_order_is_said_and_can_be_set(write):
    path = write("date,tea\n01/02/2024,1\n01/03/2024,2\n01/04/2024,3\n")
    assert "could be" in summary(path)[1][0]
    assert summary(path, day_first=True) == ({"tea": (3, 6, "2024-02-01T00:00:00")}, [])
    assert summary(path, day_first=False)[0]["tea"][2] == "2024-01-02T00:00:00"


@pytest.mark.parametrize(
    ("name", "encoding"), [("食パン", "cp932"), ("Crème brûlée", "cp1252"), ("食パン", "utf-16"), ("é", "utf-8-sig")]
)
def test_encodings(write, name, encoding):
    assert list(summary(write(f"date,{name}\n2024-01-01,1\n2024-01-02,2\n", encoding=encoding))[0]) == [name]


def test_one_stray_byte_does_not_garble_the_other_names(write):
    content = "date,item\n2024-01-01,食パンの耳\n".encode() + b"2024-01-01,Caf\xe9\n"
    series, notes = summary(write(content))
    assert list(series) == ["食パンの耳", "Café"]
    assert "row 3" in notes[0]


def test_dates_that_lost_their_format(write):
    assert summary(write("date,tea\n45292,1\n45293,2\n"))[0] == {"tea": (2, 3, "2024-01-01T00:00:00")}


def test_two_spellings_of_an_item_are_pointed_out(write):
    series, notes = summary(write("date,item\n2024-01-01,Tea\n2024-01-01,tea\n"))
    assert len(series) == 2
    assert "“Tea” and “tea”" in notes[-1]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"date,tea\n", "no rows"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x01\x02", "not a"),
        (b"%PDF-1.4", "PDF"),
        (b"<html><table>", "web page"),
        (b"Dear Sir\nthank you\n", "no dates and no numbers"),
        (b'date,item,qty\n2024-01-01,"Tea,1\n2024-01-02,Bun,2\n2024-01-03,Bun,2\n', "quote"),
    ],
)
def test_what_is_no_table_is_refused(write, content, words):
    with pytest.raises(InputError, match=words):
        read_data(write(content))


def test_an_unknown_column_suggests_the_nearest(write):
    with pytest.raises(InputError, match="“coffee”"):
        summary(write("date,coffee\n2024-01-01,1\n"), value="cofee")


@pytest.mark.parametrize(
    ("text", "want"),
    [
        ("Item,W1,W2,W3\nTea,1,2,3\nBun,4,5,7\n", {"Tea": (3, 6, None), "Bun": (3, 16, None)}),
        ("Item,Jan,Feb,Mar\nTea,1,2,3\nBun,4,5,7\n", {"Tea": (3, 6, None), "Bun": (3, 16, None)}),
        ("SKU,2021,2022,2023\n007,1,2,3\n008,4,5,7\n", {"007": (3, 6, None), "008": (3, 16, None)}),
        ("Part,Jan-98,Feb-98,Mar-98,Apr-98\n-,pcs,pcs,pcs,pcs\n71,1,2,3,4\n", {"71": (4, 10, "1998-01-01T00:00:00")}),
        ("Week,0012,7\nWeek 1,1,2\nWeek 2,3,5\n", {"0012": (2, 4, None), "7": (2, 7, None)}),
        ("Year,Month,Tea\n2024,Feb,1\n2024,Mar,2\n", {"Tea": (2, 3, "2024-02-01T00:00:00")}),
        ("Date,Hour,Use\n2024-01-01,1,5\n2024-01-01,24,2\n", {"Use": (2, 7, "2024-01-01T00:00:00")}),
        ("Date,Time,Use\n2024-01-01,9:00-10:00,5\n2024-01-01,10:00-11:00,2\n", {"Use": (2, 7, "2024-01-01T09:00:00")}),
        ("Quarter,Tea\n2024Q2,1\nQ3 2024,2\n", {"Tea": (2, 3, "2024-04-01T00:00:00")}),
        ("日付,茶\n令和6年1月5日(金) 午後3:10,1\n", {"茶": (1, 1, "2024-01-05T15:10:00")}),
        ("When,Use\n2024-10-27T02:30+02:00,1\n2024-10-27T02:30+01:00,2\n", {"Use": (2, 3, "2024-10-27T02:30:00")}),
        ("Day;A;B\n1;1.5;1,5\n2;2.250;2,250\n", {"A": (2, 3.75, None), "B": (2, 3.75, None)}),
    ],
)
def test_other_layouts_and_spellings(write, text, want):
    assert summary(write(text))[0] == want


def test_prices_show_the_decimal_mark_of_quantities(write):
    text = "date\titem\tqty\tprice\n2024-01-01\tTea\t1.200\t2,50\n2024-01-01\tBun\t3\t1,10\n"
    assert summary(write(text))[0]["Tea"][1] == 1200


def test_a_total_is_known_by_its_sum_and_its_name(write):
    rows = "".join(f"2024-01-0{day},{day},{day * day},{day + day * day}\n" for day in range(1, 8))
    assert list(summary(write("Date,Tea,Bun,All goods\n" + rows))[0]) == ["Tea", "Bun"]
    series, notes = summary(write("Date,Tea,Bun,Load\n" + rows))
    assert "Load" in series and "sum of all the others" in notes[0]


def test_the_data_sheet_is_found_and_another_can_be_named(write):
    path = write(as_xlsx([["Read me"]], [["Tea"], *[[1.234]] * 9], [["Bun"], *[[2]] * 9]))
    series, notes = summary(path, decimal=",")
    assert series == {"Tea": (9, 11.106, None)} and "“Sheet2” was read" in notes[0]
    assert list(summary(path, sheet="sheet3")[0]) == ["Bun"]
    with pytest.raises(InputError, match="Did you mean"):
        summary(path, sheet="Shet1")


def test_a_duration_beyond_the_calendar_is_refused(write):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        book.add_worksheet().write_column(0, 0, ["Tea", 1e10], book.add_format({"num_format": "[h]:mm"}))
    with pytest.raises(InputError, match="formatted as a time"):
        read_data(write(stream.getvalue()))


@pytest.mark.filterwarnings("error")
def test_an_infinite_cell_is_no_number(write):
    stream, source = io.BytesIO(), zipfile.ZipFile(io.BytesIO(as_xlsx([["Tea"], *[[2]] * 9, [777]])))
    with zipfile.ZipFile(stream, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, source.read(name).replace(b">777<", b">1e999<"))
    assert summary(write(stream.getvalue()))[0] == {"Tea": (9, 18, None)}


def test_a_second_table_is_read_by_its_header_row(write):
    path = write("Day,Tea\n1,5\n2,5\n3,5\n\nDay,Bun\n1,2\n2,2\n")
    assert (list(summary(path)[0]), list(summary(path, header_row=6)[0])) == (["Tea"], ["Bun"])


def test_rates_become_amounts(write):
    data = read_data(write("Time,Flow (L/s)\n2024-01-01 00:00,10\n2024-01-01 00:15,20\n2024-01-01 00:30,10\n"))
    assert as_amounts(data, likely_flow(data.series[0])).series[0].values.tolist() == [9, 18, 9]
    assert [likely_flow(replace(data.series[0], name=name)) for name in ("実績(万kW)", "Load [MWh]", "m3/h")] == [
        "hour",
        None,
        "hour",
    ]


def test_limits_are_refused_by_name(write, monkeypatch):
    with pytest.raises(InputError, match="stray cell"):
        read_data(write(as_xlsx({0: ["Tea"], 1: [1], 1_000_000: [None] * 16_000 + [1]})))
    with pytest.raises(InputError, match="damaged"):
        read_data(write(as_xlsx([["Tea"], [1]])[:-200]))
    with pytest.raises(InputError, match="5,000,000 rows"):
        read_data(write(b"1\n" * 5_000_001))
    monkeypatch.setattr("engine.data.workbook.MAX_UNPACKED", 1_000)
    with pytest.raises(InputError, match="unpacks"):
        read_data(write(as_xlsx([["Tea"], [1]])))


def test_a_large_file_is_read_apart_with_the_same_result(write, monkeypatch):
    path = write("Date,Item,Qty\n" + "".join(f"2024-03-{1 + at % 28:02},Item {at % 3},{at}\n" for at in range(90)))
    here = inspection.inspect(path, ReadOptions(), None, silent)
    monkeypatch.setattr(inspection, "_LARGE", 100)
    apart = inspection.inspect(path, ReadOptions(), None, silent)
    assert (apart.grid, apart.roles, apart.table.columns[2].cell(89)) == (None, here.roles, "89")
    assert [each.values.tolist() for each in apart.data.series] == [each.values.tolist() for each in here.data.series]
    assert "ends at row 91" in inspection.inspect(path, ReadOptions(header_row=200), None, silent).error.message
