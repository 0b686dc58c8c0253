import os
from pathlib import Path

import pytest

from engine.core.language import set_language

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["LANGUAGE"] = "en"
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers(config):
    """A few named tests are done before more processes would have started. None leaves the choice to xdist."""
    named = len(config.args) <= 3 and not any(Path(each).is_dir() for each in config.args)
    return 0 if named or config.option.keyword or config.getoption("lf", False) else None


@pytest.fixture(scope="session")
def qapp_cls():
    from gui.application import Application

    return Application


@pytest.fixture
def shared():
    """The folder of worked cases and real files that may lie beside a checkout."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("the shared folder is not beside this checkout")
    return folder


@pytest.fixture
def write(tmp_path):
    def write(content, name="data.csv", encoding="utf-8"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write


@pytest.fixture(autouse=True)
def english_again():
    yield
    set_language("en")
