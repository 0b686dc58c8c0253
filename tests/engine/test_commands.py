"""The commands, through a real process."""

import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook
from support.logs import daily_table, till_log
from support.stock import BASE

ROOT = Path(__file__).resolve().parents[2]
COSTS = "--holding-cost", "1", "--shortage-cost", "9"


def call(*words, **environment):
    plain = {key: value for key, value in os.environ.items() if "DISPLAY" not in key and key != "QT_QPA_PLATFORM"}
    done = subprocess.run(
        [sys.executable, ROOT / "main.py", *words], capture_output=True, encoding="utf-8",
        env=plain | {"PYTHONUTF8": "1"} | environment, timeout=120,
    )  # fmt: skip
    assert "Traceback" not in done.stderr
    return done


def test_one_refusal_does_not_stop_the_others(write):
    scenarios = [
        {"name": "Bad", "model": "stock", "inputs": BASE | {"holding_cost": -1}},
        {"name": "Good", "model": "stock", "inputs": BASE | {"order_cost": 64}},
    ]
    done = call("solve", write(json.dumps({"format": 1, "scenarios": scenarios}), encoding="utf-8-sig"), "--json")
    bad, good = json.loads(done.stdout)["results"]
    assert (done.returncode, bad["error"]["field"], good["order_up_to"]) == (1, "holding_cost", [40])


@pytest.mark.parametrize(
    ("content", "words"),
    [('{"format": 3}', "later"), ('{"format": 1,\n', "line 2"), ("[" * 10**5, "nested"), ("[]", "not a project")],
    ids=["later", "cut", "nested", "list"],
)
def test_a_bad_project_names_the_cause(write, content, words):
    done = call("solve", write(content), "--json")
    assert done.returncode == 1
    assert words in json.loads(done.stdout)["error"]["message"]


def test_the_examples_solve(write):
    files = (ROOT / "resources" / "examples").glob("*.stockwright")
    scenarios = [each for file in files for each in json.loads(file.read_bytes())["scenarios"]]
    done = call("solve", write(json.dumps({"format": 1, "scenarios": scenarios})))
    assert done.returncode == 0 and len(scenarios) > 20
    assert all(scenario["name"] in done.stdout for scenario in scenarios)


def test_plan_gives_a_rule_for_each_item(write):
    items = json.loads(call("plan", write(till_log()), *COSTS, "--json").stdout)["items"]
    assert {item["name"]: len(item["order_up_to"]) for item in items} == {"Bun": 6, "Soup": 1, "Jam": 1}


def test_a_name_like_a_formula_stays_text(write, tmp_path):
    data = write(daily_table(**{"=1+1": [3, 5, 4, 6]}))
    for name in ("plan.xlsx", "plan.csv"):
        assert call("plan", data, *COSTS, "--output", tmp_path / name).returncode == 0
    assert CalamineWorkbook.from_path(tmp_path / "plan.xlsx").get_sheet_by_index(0).to_python()[1][0] == "=1+1"
    assert list(csv.reader((tmp_path / "plan.csv").read_text("utf-8-sig").splitlines()))[1][0] == "'=1+1"


def test_plan_never_overwrites_its_data(write):
    data = write(text := daily_table(tea=[3, 5, 4]))
    assert call("plan", data, *COSTS, "--output", data).returncode == 1
    assert data.read_text() == text


def test_a_wrong_call_exits_with_2():
    assert call("plan", "data.csv").returncode == 2
    assert call("--version").stdout.startswith("Stockwright ")


def test_commands_do_not_import_qt(write):
    assert "PySide6" not in call("read", write(till_log(7)), PYTHONPROFILEIMPORTTIME="1").stderr


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_no_display_is_said():
    done = call()
    assert (done.returncode, "no display" in done.stderr) == (1, True)
    done = call(QT_QPA_PLATFORM="nonesuch")
    assert (done.returncode, "window" in done.stderr) == (1, True)


def test_screenshot_needs_no_display(tmp_path):
    assert call("screenshot", "--output", tmp_path / "window.png").returncode == 0
    assert (tmp_path / "window.png").stat().st_size > 30_000


def test_a_pipe_takes_any_name_whatever_the_code_page(write):
    data = write(daily_table(緑茶=[3, 5, 4]))
    assert "緑茶" in call("read", data, PYTHONUTF8="0", PYTHONCOERCECLOCALE="0", LC_ALL="C").stdout


def test_a_good_run_with_no_standard_output_or_no_reader_exits_with_0(write):
    data = write(daily_table(tea=[3, 5, 4]))
    without = "import sys, main; sys.stdout = sys.stderr = None; sys.exit(main.main())"  # as under pythonw
    assert subprocess.call([sys.executable, "-c", without, "read", data], cwd=ROOT) == 0
    with subprocess.Popen([sys.executable, ROOT / "main.py", "read", data], stdout=subprocess.PIPE) as unread:
        unread.stdout.close()
    assert unread.returncode == 0
