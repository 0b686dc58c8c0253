"""Telling Windows or a Linux desktop that this copy of Stockwright opens projects. On macOS the bundle does that."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.resources import RESOURCES

_KIND, _MIME = "Stockwright.Project", "application/x-stockwright"
_MIME_INFO = f"""<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="{_MIME}"><comment>Stockwright project</comment><glob pattern="*.stockwright"/></mime-type>
</mime-info>
"""


def command() -> list[str]:
    """Return what starts the window, with no console."""
    program = Path(sys.executable)
    if getattr(sys, "frozen", False):
        return [str(program.with_suffix(".exe") if sys.platform == "win32" else program)]
    quiet = program.with_name("pythonw.exe")
    return [str(quiet if quiet.exists() else program), str(RESOURCES.parent / "main.py")]


def associate(classes: str = r"Software\Classes") -> None:
    """Make a double-click open a project, for this user alone. `classes` is where Windows keeps that."""
    try:
        if sys.platform == "win32":
            import ctypes
            import winreg

            opening = " ".join(f'"{word}"' for word in (*command(), "%1"))
            entries = {".stockwright": _KIND, _KIND: tr("Project"), rf"{_KIND}\shell\open\command": opening}
            for key, value in entries.items():
                winreg.SetValue(winreg.HKEY_CURRENT_USER, rf"{classes}\{key}", winreg.REG_SZ, value)
            ctypes.windll.shell32.SHChangeNotify(0x08000000, 0, None, None)  # the associations have changed
        else:
            _tell_desktop(Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share"))
    except (OSError, subprocess.TimeoutExpired) as error:
        raise InputError("", tr("The system could not be told: {cause}", cause=error)) from None


def _tell_desktop(data: Path) -> None:
    words = (re.sub(r'["`$\\]', r"\\\g<0>", word).replace("\\", "\\\\").replace("%", "%%") for word in command())
    entry = {
        "Type": "Application",
        "Name": "Stockwright",
        "Exec": " ".join(f'"{word}"' for word in words) + " %f",
        "Icon": RESOURCES / "icon.svg",
        "MimeType": f"{_MIME};",
        "Categories": "Office;",
    }
    files = {
        "applications/stockwright.desktop": "[Desktop Entry]\n" + "".join(f"{k}={v}\n" for k, v in entry.items()),
        "mime/packages/stockwright.xml": _MIME_INFO,
    }
    for name, text in files.items():
        (data / name).parent.mkdir(parents=True, exist_ok=True)
        (data / name).write_text(text, "utf-8")
    for tool, folder in (("update-mime-database", "mime"), ("update-desktop-database", "applications")):
        if shutil.which(tool):
            subprocess.run([tool, data / folder], capture_output=True, timeout=60)
