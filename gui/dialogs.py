"""Small dialogs."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from engine.core.errors import InputError
from engine.core.language import tr

Button = QMessageBox.StandardButton


def choose_tables(parent: QWidget, title: str) -> list[Path]:
    kinds = tr("Tables") + " (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods);;" + tr("All files") + " (*)"
    return [Path(name) for name in QFileDialog.getOpenFileNames(parent, title, "", kinds)[0]]


def choose_file(parent: QWidget, title: str, kinds: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, "", f"{kinds};;" + tr("All files") + " (*)")
    return Path(name) if name else None


def choose_target(parent: QWidget, title: str, kinds: Mapping[str, str], name: str) -> Path | None:
    """Ask for a file to write.

    `kinds` gives the title of each suffix. A name typed without one gets the chosen kind's.
    """
    filters = {f"{title} (*{suffix})": suffix for suffix, title in kinds.items()}
    dialog = QFileDialog(parent, title, "", ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.selectFile(re.sub(r'[\\/:*?"<>|.\s]+', " ", name).strip()[:60])
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(filters[kind]))
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


def message(parent: QWidget, title: str, text: str, buttons: Button = Button.Ok) -> QMessageBox:
    """Return a message box that deletes itself once it is closed."""
    box = _box(parent, title, text, buttons)
    box.finished.connect(box.deleteLater)
    return box


def ask(parent: QWidget, title: str, text: str, buttons: Button) -> Button:
    box = _box(parent, title, text, buttons)
    box.exec()
    box.deleteLater()
    return box.standardButton(box.clickedButton())


def _box(parent: QWidget, title: str, text: str, buttons: Button) -> QMessageBox:
    """Return a message box whose text is plain, whatever it looks like."""
    box = QMessageBox(QMessageBox.Icon.NoIcon, title, text, buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def save_as(parent: QWidget, kinds: Mapping[str, str], name: str, write: Callable[[Path], None]) -> bool:
    """Ask for a file and write something small to it at once. Return whether it was written."""
    if path := choose_target(parent, tr("Save {name}", name=name), kinds, name):
        try:
            write(path)
            return True
        except InputError as error:
            message(parent, tr("Not saved"), error.message).open()
    return False
