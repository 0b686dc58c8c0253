"""The main window: its menus, its tabs, and opening files."""

import re
from functools import partial
from pathlib import Path
from typing import cast

from PySide6.QtCore import QMargins, QMimeData, QSize
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QMainWindow,
    QMessageBox,
    QPushButton,
    QTabWidget,
    QWidget,
)

from engine.data.reader import read_data
from engine.data.source import Pasted, Source
from engine.demand.imported import Periods, import_series
from engine.errors import InputError
from engine.portfolio.plan import ItemPlan
from engine.progress import silent
from engine.project.file import MODELS, Scenario, looks_like_project, read_project
from engine.version import VERSION

from .forms.fields import named, stack
from .forms.files import choose_file, choose_table
from .importer.dialog import ImportDialog
from .resources import EXAMPLES
from .tabs.base import ModelTab
from .tabs.items.tab import ItemsTab
from .tabs.registry import TABS
from .tabs.stock.tab import StockTab
from .theme import Label
from .worker import Worker

_FRAME = QMargins(4, 32, 4, 4)  # room for the title bar
_ROOMY = QSize(1500, 920)


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle("Stockwright")
        self._built: dict[str, ModelTab] = {}
        self._examples = {model: read_project(EXAMPLES / f"{model}.stockwright") for model in MODELS}
        self.tabs = named(QTabWidget(documentMode=True), "Models")
        self._pages = {model: QWidget() for model in TABS}
        for model, (title, _) in TABS.items():
            self.tabs.addTab(self._pages[model], title)
        self.tabs.currentChanged.connect(lambda place: self.show_model(list(TABS)[place]))
        self.message = Label(role="error")
        self._banner, dismiss = QWidget(), QPushButton("Dismiss")
        banner = QHBoxLayout(self._banner)
        banner.addWidget(self.message, 1)
        banner.addWidget(dismiss)
        dismiss.clicked.connect(self._banner.hide)
        self._banner.hide()
        body = QWidget()
        stack(body, self._banner, self.tabs).setStretch(1, 1)
        self.setCentralWidget(body)
        self.setAcceptDrops(True)

        self._build_menus()
        self.resize(self.screen().availableSize().shrunkBy(_FRAME).boundedTo(_ROOMY))
        self.show_model("stock")

    @property
    def tab(self) -> ModelTab:
        return self._built[list(TABS)[self.tabs.currentIndex()]]

    def show_model(self, model: str) -> ModelTab:
        """Go to a model's tab. It starts on its first example."""
        if model not in self._built:
            tab = self._built[model] = TABS[model][1]()
            tab.import_wanted.connect(self._choose_data)
            tab.handed_over.connect(self._load)
            stack(self._pages[model], tab)
            if isinstance(tab, ItemsTab):
                tab.item_opened.connect(self._open_item)
            else:
                tab.load(self._examples[model][0], example=True)
        self.tabs.setCurrentWidget(self._pages[model])
        return self._built[model]

    def say(self, message: str) -> None:
        self.message.setText(message)
        self._banner.show()

    def open(self, source: Source) -> None:
        """A project shows its first scenario. A table goes through the import dialog."""
        self._banner.hide()
        if isinstance(source, Path) and _is_project(source):
            try:
                self._open_project(source)
            except InputError as error:
                self.say(error.message)
            return
        dialog = ImportDialog(source, self.tab.learn, self)
        if isinstance(self.tab, ItemsTab):
            dialog.prefer_all()
        if not self.tab.by_period:
            dialog.keep_hourly()
        dialog.accepted.connect(partial(self._use_import, dialog))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def open_at_once(self, path: Path) -> None:
        """As `open`, with no questions: a table gives its first item. Raises `InputError`."""
        if _is_project(path):
            self._open_project(path)
            return
        imported = import_series(read_data(path), 0, Periods(), self.tab.learn, None, silent)
        if isinstance(imported.fitted, InputError):
            raise imported.fitted
        self.tab.use_history(imported)

    def paste(self) -> None:
        if source := _table_in(QApplication.clipboard().mimeData()):
            self.open(source)
        else:
            self.say("The clipboard holds no table. Copy the cells in your spreadsheet first.")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):  # no field wanted it
            self.paste()
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(_table_in(event.mimeData()) is not None)

    def dropEvent(self, event: QDropEvent) -> None:
        if source := _table_in(event.mimeData()):
            event.accept()
            self.open(source)

    def closeEvent(self, event: QCloseEvent) -> None:
        for worker in self.findChildren(Worker):
            worker.cancel()
        super().closeEvent(event)

    def _build_menus(self) -> None:
        file = self.menuBar().addMenu("&File")
        file.addAction("&Import a history…", QKeySequence("Ctrl+I"), self._choose_data)
        file.addAction("&Paste a table", QKeySequence("Ctrl+Shift+V"), self.paste)
        file.addAction("&Open a project…", QKeySequence(QKeySequence.StandardKey.Open), self._choose_project)
        file.addSeparator()
        file.addAction("&Quit", QKeySequence("Ctrl+Q"), self.close)
        self.examples = self.menuBar().addMenu("&Examples")
        for model, examples in self._examples.items():
            self.examples.addSection(TABS[model][0])
            for example in examples:
                self.examples.addAction(example.name, partial(self._load, example, example=True))
        self.scenarios = self.menuBar().addMenu("&Scenarios")
        self.scenarios.menuAction().setVisible(False)
        self.menuBar().addMenu("&Help").addAction("&About Stockwright", self._about)

    def _choose_data(self) -> None:
        if path := choose_table(self, "Import a history"):
            self.open(path)

    def _choose_project(self) -> None:
        if path := choose_file(self, "Open a project", "Projects (*.stockwright *.json)"):
            self.open(path)

    def _use_import(self, dialog: ImportDialog) -> None:
        if dialog.imported:
            (self.show_model("items") if dialog.takes_all else self.tab).use_history(dialog.imported)

    def _open_item(self, item: ItemPlan, file_name: str, units: dict[str, str]) -> None:
        cast(StockTab, self.show_model("stock")).open_item(item, file_name, units)

    def _open_project(self, path: Path) -> None:
        scenarios = read_project(path)
        if not scenarios:
            raise InputError("scenarios", f"{path.name} holds no scenario.")
        self.scenarios.clear()
        for scenario in scenarios:
            self.scenarios.addAction(scenario.name.replace("&", "&&"), partial(self._show_scenario, scenario))
        self.scenarios.menuAction().setVisible(True)
        self._show_scenario(scenarios[0])

    def _show_scenario(self, scenario: Scenario) -> None:
        self._banner.hide()
        try:
            scenario.parse()
        except InputError as error:
            self.say(f"“{scenario.name}” has a mistake in the file, at {error}")
            if error.field in ("model", "inputs"):
                return
        self._load(scenario)

    def _load(self, scenario: Scenario, example: bool = False) -> None:
        self.show_model(scenario.model).load(scenario, example)

    def _about(self) -> None:
        text = (
            f"Stockwright {VERSION}, under the MIT licence.\n\nThe models are from these papers:\n"
            "M. Kodama, “Dynamic inventory models with various demand patterns”\n"
            "H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”\n"
            "T. Odanaka, “On Hamaker's inventory problem”"
        )
        QMessageBox.about(self, "About Stockwright", text)


def _is_project(path: Path) -> bool:
    return path.suffix.lower() in (".stockwright", ".json") or looks_like_project(path)


def _table_in(content: QMimeData | None) -> Source | None:
    """A file on this computer, or text of more than one line."""
    if content is None:
        return None
    if content.hasUrls():
        return next((Path(url.toLocalFile()) for url in content.urls() if url.isLocalFile()), None)
    return Pasted(content.text()) if re.search(r"\S\s*[\r\n]\s*\S", content.text()[:100_000]) else None
