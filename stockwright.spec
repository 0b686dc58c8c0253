"""How PyInstaller builds the self-contained folder. Run it with `./run bundle`."""

import shutil
import sys
import sysconfig
from importlib.metadata import distribution
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.config import CONF
from PyInstaller.utils.hooks import collect_data_files
from ziafont import Font

ROOT = Path(CONF["specpath"])
FOLDER = Path(CONF["distpath"], "stockwright")
FORMULAS = ("ziamath", "ziafont", "latex2mathml")  # these bring fonts and tables of symbols


def modules(package: str) -> list[str]:
    """Some are imported by name, which PyInstaller cannot follow."""
    return [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in (ROOT / package).rglob("[a-z]*.py")]


def copy_licences(binaries: list[tuple[str, str, str]]) -> None:
    """Those of the locked libraries, of Python, and of the system's libraries that were taken along."""
    folder = FOLDER / "licences"
    folder.mkdir()
    shutil.copy(ROOT / "LICENSE", folder / "Stockwright.txt")
    locked = {line.partition("==")[0] for line in (ROOT / "requirements.txt").read_text().splitlines()}
    for name in (*locked, "pyinstaller"):
        package = distribution(name)
        files = [
            file for file in package.files or () if any(word in str(file).lower() for word in ("licen", "copying"))
        ]
        texts = [Path(str(file.locate())).read_text("utf-8", "replace") for file in files if file.suffix != ".pyc"]
        terms = package.metadata["License-Expression"] or package.metadata["License"] or ""
        (folder / f"{name}.txt").write_text("\n\n".join([f"{name} {package.version}", terms, *texts]), "utf-8")
    for font in FOLDER.glob("*/zia*/fonts/*.ttf"):  # a font has its terms inside it
        names = Font(font).info.names
        terms = "\n\n".join([names.name, names.copyright, names.license, names.LicenseURL])
        (folder / f"{font.stem}.txt").write_text(terms, "utf-8")
    pythons = (Path(home, "LICENSE.txt") for home in (sys.base_prefix, sysconfig.get_path("stdlib")))
    for file in (*pythons, *Path("/usr/share/common-licenses").glob("*GPL-3")):  # Qt is under the LGPL
        if file.exists():
            shutil.copy(file, folder / ("Python.txt" if file.suffix else f"{file.name}.txt"))
    # On Debian and Ubuntu, each package lists its files and has its terms.
    taken = {Path(source).name for _, source, _ in binaries if source.startswith(("/lib", "/usr/lib"))}
    for listing in Path("/var/lib/dpkg/info").glob("*.list"):
        package = listing.stem.partition(":")[0]
        terms = Path("/usr/share/doc", package, "copyright")
        if terms.exists() and taken & {Path(line).name for line in listing.read_text().splitlines()}:
            shutil.copy(terms, folder / f"{package}.txt")


found = Analysis(
    [str(ROOT / "main.py")],
    datas=[(str(ROOT / "resources"), "resources"), *(each for name in FORMULAS for each in collect_data_files(name))],
    hiddenimports=["ziamath.fonts", "ziafont.fonts", *modules("engine"), *modules("gui")],
    excludes=["tkinter", "pytest", "mypy", "setuptools", "readline"],
)
program = EXE(PYZ(found.pure), found.scripts, exclude_binaries=True, name="stockwright")
COLLECT(program, found.binaries, found.datas, name="stockwright")
copy_licences(found.binaries)
# A memory stick's file system has no links.
for link in [path for path in FOLDER.rglob("*") if path.is_symlink()]:
    target = link.resolve()
    link.unlink()
    (shutil.copytree if target.is_dir() else shutil.copy)(target, link)
