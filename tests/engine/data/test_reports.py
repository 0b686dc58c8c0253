"""Tables that were laid out for the eye, or by an accounting system."""

import numpy as np
import pytest

from engine.data.flows import as_amounts, likely_flow
from engine.data.reader import read_data
from engine.data.series import Doubt
from engine.data.source import Pasted


def log(header, tea, bun):
    """Four days on which Tea sells 2 and Bun 5."""
    return "\n".join([header, *(row.format(f"2024-03-0{day}") for day in range(1, 5) for row in (tea, bun) if row)])


TEA_AND_BUN = {
    "stock moves": log("Date,Item,Opening Qty,Qty Received,Qty Sold", "{},Tea,90,3,2", "{},Bun,70,6,5"),
    "units in cells": log("Date,Item,Qty", "{},Tea,2 pcs", "{},Bun,5 pcs"),
    "returns by a word": log("Date,Type,Item,Qty", "{0},Sale,Tea,3\n{0},Return,Tea,1", "{},Sale,Bun,5"),
    "daily totals": log("Date,Item,Qty", "{},Tea,2", "{0},Bun,5\n{0},Day total,7"),
    "issues as negatives": log("Date;Material;Qty", "{};Tea;2,0-", "{};Bun;5,0-"),
    "the date once": log("Date,Item,Qty", "{},Tea,2", ",Bun,5"),
    "the fuller date": log("Paid at,Created at,Item,Qty", "{0},{0},Tea,2", ",{},Bun,5"),
    "glued headers": log("INVDT,CUSTNO,ITEMNO,UNITPR,QTYSHP", "{},500,Tea,3.5,2", "{},501,Bun,3.5,5"),
    "a line number": log("Date,Part,Line,Ordered", "{},Tea,1,2", "{},Bun,2,5"),
    "two header rows": log(",Tea,,Bun\nDate,Value,Qty,Value,Qty", "{},7,2,9,5", ""),
    "an average": "Week,Tea,Bun\n1,2,5\n2,2,5\n3,2,5\n4,2,5\nAverage,2,5",
    "quarters": "Item,Jan,Feb,Mar,Q1,Apr\nTea,2,2,2,6,2\nBun,5,5,5,15,5",
    "days with no year": "Item,8-Mar,9-Mar,10-Mar,11-Mar\nTea,2,2,2,2\nBun,5,5,5,5",
    "months over two columns": "Item,Jan 2024,,Feb 2024,\n,Qty,Value,Qty,Value\nTea,4,9,4,9\nBun,10,7,10,7",
    "years over months": ",2023,,2024,\nItem,Jan,Feb,Jan,Feb\nTea,2,2,2,2\nBun,5,5,5,5",
    "the item once": log("Item,Date,Qty\nTea,2024-02-01,0", ",{},2", "") + log("\nBun,2024-02-01,0", ",{},5", ""),
    "the item as a heading": log(",Date,Qty\nTea", ",{},2", "") + log("\nTotal for Tea,,8\nBun", ",{},5", ""),
}


@pytest.mark.parametrize("kind", TEA_AND_BUN)
def test_the_sales_are_found(kind):
    assert {each.name: each.values.sum() for each in read_data(Pasted(TEA_AND_BUN[kind])).series} == {
        "Tea": 8,
        "Bun": 20,
    }


def test_days_with_no_year_are_not_taken_for_years():
    (series,) = read_data(Pasted("Date,Tea\n10-Mar,1\n11-Mar,1\n12-Mar,1\n")).series
    assert np.diff(series.times).astype(int).tolist() == [86_400] * 2


def test_short_years_are_not_taken_for_days():
    (series,) = read_data(Pasted("Item,Jan-23,Feb-23,Mar-23,Jan-24,Feb-24,Mar-24\nTea,1,1,1,1,1,1\n")).series
    assert str(series.times[0]) == "2023-01-01T00:00:00"


def test_the_firsts_of_months_are_not_taken_for_days():
    (series,) = read_data(Pasted("Month,Tea\n1/1/2024,1\n2/1/2024,1\n3/1/2024,1\n")).series
    assert str(series.times[-1]) == "2024-03-01T00:00:00"


def test_a_day_in_each_row_and_its_hours_across():
    (series,) = read_data(Pasted(log("Meter,Date,00:00,06:00,12:00,18:00", "900123,{},1,2,3,4", ""))).series
    assert series.values.tolist() == [1, 2, 3, 4] * 4 and str(series.times[5]) == "2024-03-02T06:00:00"


def test_a_running_total_becomes_amounts():
    data = read_data(Pasted("Date,Water\n" + "".join(f"2024-03-0{day},{9000 + 7 * day}\n" for day in range(1, 8))))
    assert as_amounts(data, likely_flow(data.series[0])).series[0].values.tolist() == [7] * 6


def test_subtotals_are_pointed_out_and_shops_kept_apart():
    data = read_data(Pasted("Item,W1,W2,W3\nDrinks,5,7,9\nTea,1,2,3\nCoffee,4,5,6\nBun,1,1,2\n"))
    assert any(isinstance(note, Doubt) and "“Drinks”" in note for note in data.notes)
    data = read_data(Pasted("Store,Item,W1,W2,W3\nNorth,Tea,1,2,3\nSouth,Tea,4,5,7\n"))
    assert [each.name for each in data.series] == ["Tea (North)", "Tea (South)"]
