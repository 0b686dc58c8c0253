"""Asking the user for a file. The dialogs remember their folder."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget


def choose_table(parent: QWidget, title: str) -> Path | None:
    return choose_file(parent, title, "Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)")


def choose_file(parent: QWidget, title: str, kinds: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, "", f"{kinds};;All files (*)")
    return Path(name) if name else None
