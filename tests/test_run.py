"""The launcher, on a copy of its own in which pip's answers are played back."""

import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
NO_BUILD = "ERROR: No matching distribution found for pyside6-essentials==6.12.1"
OFFLINE = f"WARNING: Retrying after connection broken by 'NewConnectionError'\n{NO_BUILD}"


@pytest.fixture
def launcher(tmp_path):
    for name in ("run", "pyproject.toml", "requirements.txt"):
        shutil.copy(ROOT / name, tmp_path)
    names = runpy.run_path(str(tmp_path / "run"))["main"].__globals__
    names["make_environment"] = lambda: subprocess.check_call(
        [sys.executable, "-m", "venv", "--without-pip", tmp_path / ".venv"]
    )
    return names


def install(launcher, *complaints):
    """Return what pip was asked for each time."""
    asked = []
    launcher["pip"] = lambda wanted: (asked.append(wanted), complaints[len(asked) - 1])[1]
    launcher["install"](["requirements.txt"])
    return asked


def test_a_computer_with_no_build_of_a_locked_version_gets_one_that_it_can_run(launcher, capfd):
    locked, loose = install(launcher, NO_BUILD, "")
    assert locked[0] == "--requirement" and any(each.startswith("PySide6-Essentials>=") for each in loose)
    assert launcher["is_installed"]("requirements.txt") and "network" not in capfd.readouterr().err


@pytest.mark.parametrize(
    ("complaints", "cause"),
    [([OFFLINE], "needs a network"), ([NO_BUILD] * 2, "has no build for Python 3"), (["No space left"], "No space")],
    ids=["offline", "no build", "full disk"],
)
def test_a_failed_install_names_its_true_cause(launcher, complaints, cause):
    with pytest.raises(SystemExit, match=cause) as ended:
        install(launcher, *complaints)
    assert ("network" in str(ended.value)) == (complaints == [OFFLINE])
    assert not launcher["is_installed"]("requirements.txt")


@pytest.mark.parametrize("successor", ["gone", "python3.99"])
def test_an_environment_whose_python_was_upgraded_away_is_made_again(launcher, tmp_path, successor):
    install(launcher, "")
    (tmp_path / "python3.99").touch()
    if os.name == "nt":
        (tmp_path / ".venv" / "pyvenv.cfg").write_text(f"home = {tmp_path / successor}\n")
    else:
        (python := Path(launcher["PYTHON"])).unlink()
        python.symlink_to(tmp_path / successor)
    assert not launcher["is_installed"]("requirements.txt")
    assert install(launcher, "") and launcher["is_installed"]("requirements.txt")
    assert subprocess.call([launcher["PYTHON"], "-c", "pass"]) == 0
