"""The main window: its menus, its tabs, and opening files."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QMargins, QSize
from PySide6.QtGui import QCloseEvent, QKeySequence
from PySide6.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QMainWindow,
    QMessageBox,
    QPushButton,
    QTabWidget,
    QWidget,
)

from engine.data.reader import read_data
from engine.demand.history import Calendar
from engine.errors import InputError
from engine.project.file import Scenario, looks_like_project, read_project
from engine.version import VERSION

from .forms.fields import named, stack
from .importer import ImportDialog
from .tabs.base import ModelTab
from .tabs.registry import TABS
from .theme import Label

RESOURCES = Path(__file__).resolve().parent.parent / "resources"
_FRAME = QMargins(4, 32, 4, 4)  # room for the title bar
_ROOMY = QSize(1500, 920)


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle("Stockwright")
        self._built: dict[str, ModelTab] = {}
        self._examples = {model: read_project(RESOURCES / "examples" / f"{model}.stockwright") for model in TABS}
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
        self._folder = Path()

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
            stack(self._pages[model], tab)
            tab.load(self._examples[model][0], example=True)
        self.tabs.setCurrentWidget(self._pages[model])
        return self._built[model]

    def say(self, message: str) -> None:
        self.message.setText(message)
        self._banner.show()

    def open(self, path: Path) -> None:
        """A project shows its first scenario. A data file goes through the import dialog."""
        self._folder = path.parent
        self._banner.hide()
        if not _is_project(path):
            dialog = ImportDialog(path, self.tab.learn, self)
            dialog.accepted.connect(partial(self._use_import, dialog))
            dialog.finished.connect(dialog.deleteLater)
            dialog.open()
            return
        try:
            self._open_project(path)
        except InputError as error:
            self.say(error.message)

    def open_at_once(self, path: Path) -> None:
        """As `open`, with no questions: a data file gives its first item. Raises `InputError`."""
        if _is_project(path):
            self._open_project(path)
        else:
            data = read_data(path)
            self.tab.use_history(self.tab.learn(Calendar(data), data.series[0]), data.name)

    def closeEvent(self, event: QCloseEvent) -> None:
        for tab in self._built.values():
            tab.worker.cancel()
        super().closeEvent(event)

    def _build_menus(self) -> None:
        file = self.menuBar().addMenu("&File")
        file.addAction("&Import a sales history…", QKeySequence("Ctrl+I"), self._choose_data)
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
        self._choose("Import a sales history", "Tables (*.csv *.tsv *.txt)")

    def _choose_project(self) -> None:
        self._choose("Open a project", "Projects (*.stockwright *.json)")

    def _choose(self, title: str, kinds: str) -> None:
        name, _ = QFileDialog.getOpenFileName(self, title, str(self._folder), f"{kinds};;All files (*)")
        if name:
            self.open(Path(name))

    def _use_import(self, dialog: ImportDialog) -> None:
        if dialog.demand:
            self.tab.use_history(dialog.demand, dialog.path.name)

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
            "H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”"
        )
        QMessageBox.about(self, "About Stockwright", text)


def _is_project(path: Path) -> bool:
    return path.suffix.lower() in (".stockwright", ".json") or looks_like_project(path)
