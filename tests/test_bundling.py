"""The parts of the bundle that can be checked without building it. .ci/installs and .ci/windows build it."""

import os
from email.message import Message
from importlib.metadata import distribution

import pytest

from resources import bundling


def test_a_licence_is_found_where_a_missing_key_raises_as_in_python_3_15(monkeypatch):
    package = distribution("XlsxWriter")
    kind = type(package.metadata)
    monkeypatch.setattr(kind, "__getitem__", lambda self, key: {k: Message.get(self, k) for k in self}[key])
    assert "Redistribution" in bundling.terms_of(package)


@pytest.mark.skipif(os.name == "nt", reason="a bundle for Windows has no links")
def test_a_linked_library_is_carried_once(tmp_path):
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib" / "a.so").write_text("code")
    (tmp_path / "a.so").symlink_to("lib/a.so")
    (tmp_path / "dropped.so").symlink_to("lib/dropped.so")
    bundling.remove_links(tmp_path)
    assert {path.name for path in tmp_path.rglob("*")} == {"lib", "a.so"} and not (tmp_path / "a.so").is_symlink()


def test_what_is_left_out():
    unused = bundling.unused_modules()
    assert "scipy.signal" in unused and not {"scipy.special", "scipy.optimize", "scipy.linalg"} & set(unused)
    kept = ["plugins/platforms/qwindows.dll", "plugins/imageformats/libqsvg.so", "translations/qtbase_ja.qm"]
    dropped = ["plugins\\imageformats\\qtiff.dll", "translations/qtbase_de.qm", "plugins/platformthemes/libqgtk3.so"]
    assert [name for name in kept + dropped if bundling.is_used(f"PySide6/{name}")] == kept
