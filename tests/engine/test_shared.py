"""Worked cases and real files. These skip without the shared folder."""

import json

import numpy as np
import pytest

from engine import InputError
from engine.data.reader import read_data
from engine.models import MODELS
from engine.project.scenario import Scenario
from engine.teaching.paths import value_at


@pytest.mark.parametrize("model", ["stock", "warehouses", "tank", "textbook"])
def test_worked_cases(shared, model):
    for case in json.loads((shared / "cases" / f"{model}.json").read_bytes()):
        if case["model"] not in MODELS:
            continue
        scenario = Scenario(case["name"], case["model"], case["inputs"])
        if "refuse" in case:
            with pytest.raises(InputError) as caught:
                scenario.solve()
            assert caught.value.field.split(".")[0] in case["refuse"], case["name"]
            continue
        answer = scenario.solve().as_json()
        for key, want in case["expect"].items():
            got, wanted = (np.array(value, dtype=float) for value in (value_at(answer, key), want["value"]))
            np.testing.assert_allclose(got, wanted, want.get("rel", 0), want.get("abs", 0), err_msg=case["name"])


def test_real_files_read_as_their_publishers_say(shared):
    for file in json.loads((shared / "data" / "expected.json").read_bytes()):
        found = {each["name"]: each for each in read_data(shared / "data" / file["file"]).as_json()["series"]}
        for want in file["series"]:
            got = found[want["name"] or next(iter(found))]
            assert (got["count"], got["total"]) == (want["count"], pytest.approx(want["total"], rel=1e-6))
            assert all(got[key].startswith(want[key]) for key in ("first", "last") if key in want)
