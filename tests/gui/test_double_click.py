"""Opening a project from the system's file manager."""

import configparser
import shlex
import sys
from pathlib import Path

import pytest
from PySide6.QtGui import QFileOpenEvent

from gui.app import begin
from gui.shell import association
from gui.shell.window import MainWindow

FORMAT_1 = Path(__file__).parents[1] / "projects" / "format-1.stockwright"


def test_a_file_from_macos_opens_whether_it_comes_before_the_window_or_after(qtbot, qapp, tmp_path, write):
    qapp.sendEvent(qapp, QFileOpenEvent(str(FORMAT_1)))
    qtbot.addWidget(window := MainWindow(tmp_path / "home"))
    begin(window, None)
    assert window.files.title == "format-1"
    qapp.sendEvent(qapp, QFileOpenEvent(str(write('{"format": 1, "scenarios": []}', "茶.stockwright"))))
    qapp.file_wanted.disconnect()
    assert window.files.title == "茶"


@pytest.mark.skipif(sys.platform != "linux", reason="it is about Linux desktops")
def test_a_linux_desktop_is_told_how_to_start_us(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "executable", "/my tools/100%/python")
    association.associate()
    (entry := configparser.ConfigParser()).read(tmp_path / "applications" / "stockwright.desktop")
    program, script, file = shlex.split(entry.get("Desktop Entry", "Exec", raw=True))
    assert (program, file) == ("/my tools/100%%/python", "%f") and Path(script).is_file()
    assert "*.stockwright" in (tmp_path / "mime" / "packages" / "stockwright.xml").read_text()


@pytest.mark.skipif(sys.platform != "win32", reason="it is about the registry")
def test_windows_is_told_to_start_us_with_no_console():
    import winreg

    own, user = r"Software\Stockwright test", winreg.HKEY_CURRENT_USER
    association.associate(own)
    kind = winreg.QueryValue(user, rf"{own}\.stockwright")
    command = winreg.QueryValue(user, rf"{own}\{kind}\shell\open\command")
    for key in (r"\shell\open\command", r"\shell\open", r"\shell", ""):
        winreg.DeleteKey(user, rf"{own}\{kind}{key}")
    winreg.DeleteKey(user, rf"{own}\.stockwright")
    winreg.DeleteKey(user, own)
    assert 'pythonw.exe" "' in command and command.endswith('main.py" "%1"')
