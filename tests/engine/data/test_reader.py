import pytest

from engine import InputError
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
