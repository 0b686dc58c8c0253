"""The quick way of cutting a text up agrees with the `csv` module."""

import csv
import io
import random

import pytest

from engine.core.progress import silent
from engine.data import cutting
from engine.data.grid import build_grid

PARTS = ["", "", "a", " a ", "12.5", '"', ",", "\n", "\r\n", "パン", "é", "a much longer text than eight bytes"]


def rows_of(grid):
    return [grid.row(index) for index in range(len(grid.numbers))]


@pytest.mark.parametrize("seed", range(10))
def test_any_table_that_csv_writes_is_cut_as_csv_cuts_it(seed, monkeypatch):
    monkeypatch.setattr(cutting, "_PIECE", 200)
    draw, stream = random.Random(seed), io.StringIO()
    rows = [["".join(draw.choices(PARTS, k=2)) for _ in range(draw.randrange(5))] for _ in range(80)]
    csv.writer(stream, quoting=seed % 2).writerows(rows)
    text = stream.getvalue().replace("\r\n", "\n") if seed % 3 else stream.getvalue()[:-2]
    expected = build_grid([list(csv.reader(io.StringIO(text, newline="")))])
    assert rows_of(cutting.cut_quickly(text.encode(), ",", silent)) == rows_of(expected)


@pytest.mark.parametrize("text", ['a,12" pipe\nb,3" nail\n', 'a,"b\nc,d\n', "a,b\rc,d\r", 'a, "b,c"\n'])
def test_irregular_text_is_left_to_csv(text):
    assert cutting.cut_quickly(text.encode(), ",", silent) is None
