"""A history written in random conventions reads back as it was."""

import numpy as np
import pytest
from support.tables import Drawn

from engine.data.reader import read_data


@pytest.mark.parametrize("seed", range(120))
def test_a_table_reads_back(write, seed):
    drawn = Drawn(seed)
    data = read_data(write(drawn.content))
    assert {series.name for series in data.series} == set(drawn.series)
    for series in data.series:
        values, times = drawn.series[series.name]
        if drawn.layout == "undated":
            assert series.times is None
        else:
            assert series.times.tolist() == sorted(times)
            values = np.array(values)[np.argsort(times)]
        np.testing.assert_allclose(series.values, values)
