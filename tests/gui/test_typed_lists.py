import pytest
from PySide6.QtCore import QLocale

from gui.numbers import list_from_text, list_to_text

EITHER = {
    "100,200,300": [100, 200, 300], "100, 200, 300": [100, 200, 300], "1,2,3,": [1, 2, 3], "1.5,2.5": [1.5, 2.5],
    "１００，２００，３００": [100, 200, 300], "10、20": [10, 20], "5\t6\n7": [5, 6, 7], "1,000,000": [1e6],
    "0,25": [0.25], "1,x": [1, "x"], "1,234,567.5": [1234567.5], " ": None,
}  # fmt: skip
BY_LOCALE = {
    "en_GB": {"10,20": [10, 20], "100,200": [100, 200], "1,200": [1200], "250,000": [250_000],
              "120,500; 130,250": [120_500, 130_250], "1,200, 1,300": [1200, 1300], "€120,500.25": [120_500.25]},
    "de_DE": {"10,20": [10.2], "1,5; 2,5": [1.5, 2.5], "1,5, 2,5": [1.5, 2.5], "1.200,5": [1200.5]},
}  # fmt: skip


@pytest.mark.parametrize("name", BY_LOCALE)
def test_commas_part_a_list_unless_they_can_only_be_a_numbers_marks(name):
    usual, cases = QLocale(), EITHER | BY_LOCALE[name]
    QLocale.setDefault(QLocale(name))
    try:
        assert {text: list_from_text(text) for text in cases} == cases
        for values in ([100.0, 200.0], [1.5], [100.125], [0.25, 1e6]):
            assert list_from_text(list_to_text(values)) == values
    finally:
        QLocale.setDefault(usual)
