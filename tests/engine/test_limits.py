"""Each stated limit is refused, in words that name it, by a process that has little memory."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support.chains import BASE as CHAIN
from support.stock import BASE as STOCK
from support.tanks import TANK

resource = pytest.importorskip("resource")
MEMORY = 700 * 2**20
FLOW = {"mean": 1, "sd": 1}
FORECAST = {"weights": [0] * 201, "recent": [0] * 201, "error_sd": 1}
LASTING = {"lasting_share": 1, "lasting_steps": 10**9, "error_sd": 1}
SEASONS = {"seasons": {"shift": [0] * 5_001, "scale": [1]}, "error_sd": 1}
METER = {"history": {"start": "2000-01-01", "values": [1] * 99}, "check_hours": [8]}
INPUTS = [
    ("stock", STOCK | {"periods": 10**9}, "periods", "5,000"),
    ("stock", STOCK | {"lead_time": 501}, "lead_time", "500"),
    ("stock", STOCK | {"holding_cost": [1] * 5_001}, "holding_cost", "5,000"),
    ("stock", STOCK | {"holding_cost": [1] * 4_999, "order_cost": [1] * 5_000}, "order_cost", "5,000"),
    ("stock", STOCK | {"shortage_cost": 2e9}, "shortage_cost", "1,000,000,000"),
    ("stock", STOCK | {"order_cost": 1e12, "holding_cost": 1e-6}, "order_cost", "too many"),
    ("stock", STOCK | {"demand": {"kind": "gamma", "mean": 1, "sd": 1_001}}, "demand.sd", "1,000"),
    ("warehouses", CHAIN | {"deliveries_max": 10**9}, "deliveries_max", "2,000"),
    ("tank_limits", {"steps": 10**9, "initial_level": 0, "supply": FLOW, "demand": FLOW}, "steps", "5,000"),
    ("tank_control", TANK | {"steps": 10**9}, "steps", "5,000"),
    ("tank_control", TANK | {"demand": None, "forecast": FORECAST}, "forecast.weights", "200"),
    ("tank_control", TANK | {"demand": None, "forecast": LASTING}, "forecast.lasting_steps", "200"),
    ("tank_control", TANK | {"demand": None, "forecast": SEASONS}, "forecast.seasons.shift", "5,000"),
    ("tank_control", TANK | {"steps": 5_000, "criterion": {"kind": "budget", "adjustments": 4_000}},
     "criterion.adjustments", "30,000,000"),
    ("tank_sizing", {"history": {"start": "2000-01-01", "values": [1] * 200_001}, "check_hours": [8]},
     "history.values", "200,000"),
    ("tank_sizing", METER | {"growth": 11}, "growth", "1,000%"),
    ("tank_sizing", METER | {"tariff": {"hour": [0, 24], "price": [1, 2]}}, "tariff.hour.1", "23"),
    ("reservoir", {"inflow": [1] * 50_001, "release": 1}, "inflow", "50,000"),
    ("reservoir", {"inflow": [1], "release": [1] * 5_001}, "release", "5,000"),
    ("warehouses", CHAIN | {"interval_step": 1e-12}, "interval_step", "too small"),
]  # fmt: skip


def capped(*words):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))

    command = [sys.executable, Path(__file__).parents[2] / "main.py", *words, "--json"]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap)
    assert done.returncode == 1
    return json.loads(done.stdout)


def test_inputs(write):
    scenarios = [{"model": model, "inputs": inputs} for model, inputs, *_ in INPUTS]
    results = capped("solve", write(json.dumps({"format": 1, "scenarios": scenarios}), "limits.json"))["results"]
    for result, (*_, field, words) in zip(results, INPUTS, strict=True):
        assert result["error"]["field"] == field
        assert words in result["error"]["message"]


def hollow(path, megabytes):
    with path.open("wb") as file:
        file.truncate(megabytes * 2**20 + 1)


def bomb(path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/workbook.xml", "<workbook/>")
        archive.filelist[0].file_size = 2**30 + 1  # what the archive's index says


@pytest.mark.parametrize(
    ("command", "make", "words"),
    [
        ("read", lambda path: hollow(path, 2_000), "200 MB"),
        ("read", lambda path: path.write_text("1\n" * 5_000_001), "5,000,000 rows"),
        ("read", lambda path: path.write_text(("1," * 999 + "1\n") * 30_001), "30,000,000 cells"),
        ("read", bomb, "1,000 MB"),
        ("solve", lambda path: hollow(path, 50), "50 MB"),
        ("solve", lambda path: path.write_text("[" * 10**6), "nested too deeply"),
        ("solve", lambda path: path.write_text(json.dumps({"format": 1, "scenarios": [{}] * 10_001})), "10,000"),
    ],
)
def test_files(tmp_path, command, make, words):
    make(path := tmp_path / "large")
    assert words in capped(command, path)["error"]["message"]
