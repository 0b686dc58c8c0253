"""How PyInstaller builds the self-contained folder, or on macOS the application. Run it with `./run bundle`."""

import os
import runpy
import sys
from pathlib import Path
from types import SimpleNamespace

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE
from PyInstaller.config import CONF
from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_data_files

ROOT, WORK = Path(CONF["specpath"]), Path(CONF["workpath"])
FOLDER = Path(CONF["distpath"], "stockwright")
FORMULAS = ("ziamath", "ziafont", "latex2mathml")  # these bring fonts and tables of symbols
WINDOWS, MACOS = sys.platform == "win32", sys.platform == "darwin"
bundling = SimpleNamespace(**runpy.run_path(str(ROOT / "resources" / "bundling.py")))
if WINDOWS and (conda := Path(sys.base_prefix, "Library", "bin")).is_dir():  # conda's Python keeps its libraries there
    os.environ["PATH"] = f"{conda}{os.pathsep}{os.environ['PATH']}"


def only_for(dropped: list[str], kept: list[tuple[str, str, str]]) -> set[str]:
    """Return the names of the libraries that the dropped plugins need, and nothing else does."""
    needs = {Path(name).name: {Path(each).name for each, _ in get_imports(source)} for name, source, _ in kept}
    suspects = {Path(each).name for source in dropped for each, _ in get_imports(source)}
    while more := {each for name in suspects for each in needs.get(name, ())} - suspects:
        suspects |= more
    wanted = needs.keys() - suspects
    while more := {each for name in wanted for each in needs.get(name, ())} - wanted:
        wanted |= more
    return {name for name in suspects - wanted if not name.lower().startswith(("python", "libpython"))}


found = Analysis(
    [str(ROOT / "main.py")],
    datas=[
        *((str(ROOT / name), name) for name in ("resources", "docs")),
        *(each for name in FORMULAS for each in collect_data_files(name)),
    ],
    hiddenimports=["ziamath.fonts", "ziafont.fonts", *bundling.own_modules()],
    excludes=bundling.unused_modules(),
)
binaries = [each for each in found.binaries if bundling.is_used(each[0])]
unneeded = only_for([source for name, source, _ in found.binaries if not bundling.is_used(name)], binaries)
binaries, datas = (
    [each for each in files if bundling.is_used(each[0]) and Path(each[0]).name not in unneeded]
    for files in (binaries, found.datas)
)
icon = bundling.write_icon(WORK / ("icon.icns" if MACOS else "icon.ico")) if WINDOWS or MACOS else None
archive = PYZ(found.pure)
consoles = {"stockwright": False, "commands": True} if WINDOWS else {"stockwright": not MACOS}
programs = [
    EXE(archive, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in consoles.items()
]
folder = COLLECT(*programs, binaries, datas, name="stockwright")
if WINDOWS:  # a prompt prefers .com to .exe, so that there the same word gets the program that has a console
    (FOLDER / "commands.exe").rename(FOLDER / "stockwright.com")
licences = Path(CONF["distpath"], "licences") if MACOS else FOLDER / "licences"
bundling.copy_licences(licences, FOLDER.glob("*/zia*/fonts/*.ttf"), [source for _, source, _ in binaries])
if MACOS:  # its frameworks, and their signatures, need their links
    BUNDLE(folder, name="Stockwright.app", icon=icon, bundle_identifier="stockwright", info_plist=bundling.PLIST)
else:
    bundling.remove_links(FOLDER)
