"""The parts of stockwright.spec that need no PyInstaller: what to leave out, the icon, links and licences."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib.metadata import Distribution, distribution
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PLIST = {
    "NSHighResolutionCapable": True,
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": name,
            "CFBundleTypeExtensions": [suffix],
            "CFBundleTypeRole": "Editor",
            "LSHandlerRank": "Owner",
        }
        for suffix, name in (("stockwright", "Stockwright project"), ("answers", "Stockwright answers"))
    ],
}
_UNUSED_MODULES = [
    "tkinter", "pytest", "_pytest", "mypy", "setuptools", "readline", "sqlite3", "curses", "ssl", "rich", "pygments",
    "pydantic.v1", "pydantic.mypy", "pyqtgraph.examples", "pyqtgraph.opengl", "pyqtgraph.jupyter",
    "PySide6.QtNetwork", "PySide6.QtQml", "PySide6.QtQuick", "PySide6.QtDBus", "PySide6.QtSql",
]  # fmt: skip
# Qt loads these only for what Stockwright never does. The GTK theme alone would bring most of a desktop along.
_UNUSED_PLUGINS = re.compile(
    r"plugins/(egldeviceintegrations|generic|tls|networkinformation|xcbglintegrations|wayland-graphics-[^/]*)/"
    r"|plugins/imageformats/(?!(lib)?qsvg)|plugins/platform(themes|inputcontexts)/(lib)?q(gtk3|tvirtualkeyboard)"
    r"|plugins/platforms/(lib)?q(eglfs|linuxfb|minimal|vkkhrdisplay|vnc|direct2d)|opengl32sw"
    r"|/translations/(?!qtbase_ja)[^/]*\.qm$|^resources/.*\.pyc?$"
)


def own_modules() -> list[str]:
    """Some are imported by name, which PyInstaller cannot follow."""
    return [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in _sources() if path.stem != "__init__"]


def unused_modules() -> list[str]:
    """Return modules to leave out. Of scipy, those are the parts that nothing we import from it brings in."""
    source = "\n".join(path.read_text("utf-8") for path in _sources())
    lines = {line.strip() for line in re.findall(r"^ *(?:from|import) scipy\b[^(\n]*$", source, re.MULTILINE)}
    lines |= {f"import {name}" for name in re.findall(r"from (scipy[\w.]*) import \(", source)}
    script = [*lines, "import scipy, sys", "print(*(n for n in scipy.submodules if f'scipy.{n}' not in sys.modules))"]
    parts = subprocess.check_output([sys.executable, "-c", "\n".join(script)], text=True).split()
    return [*_UNUSED_MODULES, *(f"scipy.{part}" for part in parts)]


def is_used(name: str) -> bool:
    """Whether a file of the bundle, named by its place there, is worth carrying."""
    return not _UNUSED_PLUGINS.search(name.replace("\\", "/"))


def write_icon(path: Path) -> str | None:
    """Write the icon in the format of the path's suffix. Return the path, unless Qt cannot write that format."""
    from PySide6.QtGui import QImage, QPainter
    from PySide6.QtSvg import QSvgRenderer

    picture = QImage(256, 256, QImage.Format.Format_ARGB32)
    picture.fill(0)
    with QPainter(picture) as painter:
        QSvgRenderer(str(ROOT / "resources" / "icon.svg")).render(painter)
    return str(path) if picture.save(str(path)) else None


def remove_links(folder: Path) -> None:
    """Put each linked library in its link's place, where the program looks first. A memory stick has no links."""
    moved: dict[Path, Path] = {}
    for link, target in [(path, path.resolve()) for path in folder.rglob("*") if path.is_symlink()]:
        link.unlink()
        if target in moved:
            shutil.copy(moved[target], link)
        elif target.exists():
            moved[target] = target.rename(link)


def terms_of(package: Distribution) -> str:
    """Return a library's name, version and licence, with the texts that it ships."""
    files = [file for file in package.files or () if re.search("licen|copying", str(file), re.IGNORECASE)]
    texts = [Path(str(file.locate())).read_text("utf-8", "replace") for file in files if file.suffix != ".pyc"]
    named = package.metadata.get_all("License-Expression") or package.metadata.get_all("License") or []
    return "\n\n".join([f"{package.name} {package.version}", *named, *texts])


def copy_licences(folder: Path, fonts: Iterable[Path], binaries: Iterable[str]) -> None:
    """Those of the locked libraries, of Python, of the fonts, and of the system's libraries that were taken along."""
    from ziafont import Font

    folder.mkdir(exist_ok=True)
    shutil.copy(ROOT / "LICENSE", folder / "Stockwright.txt")
    locked = {line.partition("==")[0] for line in (ROOT / "requirements.txt").read_text().splitlines()}
    for name in (*locked, "pyinstaller"):
        (folder / f"{name}.txt").write_text(terms_of(distribution(name)), "utf-8")
    for font in fonts:  # a font has its terms inside it
        names = Font(font).info.names
        terms = "\n\n".join([names.name, names.copyright, names.license, names.LicenseURL])
        (folder / f"{font.stem}.txt").write_text(terms, "utf-8")
    for home in (sys.base_prefix, sysconfig.get_path("stdlib")):
        for file in Path(home).glob("LICENSE*.txt"):
            shutil.copy(file, folder / "Python.txt")
    for file in Path("/usr/share/common-licenses").glob("*GPL-3"):  # Qt is under the LGPL
        shutil.copy(file, folder / f"{file.name}.txt")
    # On Debian and Ubuntu, each package lists its files and has its terms.
    taken = {Path(source).name for source in binaries if source.startswith(("/lib", "/usr/lib"))}
    for listing in Path("/var/lib/dpkg/info").glob("*.list"):
        package = listing.stem.partition(":")[0]
        own = Path("/usr/share/doc", package, "copyright")
        if own.exists() and taken & {Path(line).name for line in listing.read_text().splitlines()}:
            shutil.copy(own, folder / f"{package}.txt")


def _sources() -> list[Path]:
    return [*ROOT.glob("engine/**/*.py"), *ROOT.glob("gui/**/*.py")]
