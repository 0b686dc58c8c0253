"""The main window: its tabs, and the way between them, the project and imported files."""

import re
from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QMargins, QMimeData, QObject, QSize, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QHBoxLayout, QLineEdit, QMainWindow, QPushButton, QTabWidget, QWidget

from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.progress import silent
from engine.data.reader import read_data
from engine.data.source import Pasted, Source
from engine.demand.imported import Periods, import_series
from engine.project.examples import examples_of
from engine.project.file import Project, looks_like_project, read_project
from engine.project.scenario import ITEMS, Scenario
from engine.teaching.lesson import read_lesson

from .compare.tab import CompareTab
from .dialogs import choose_table
from .forms.fields import named, stack
from .importer.dialog import ImportDialog
from .learn.classroom import Classroom
from .learn.play import PlayTab
from .menus import build_menus
from .preferences import Preferences
from .project.bar import ScenarioBar
from .project.export import Exporter
from .project.files import ProjectFiles
from .project.workspace import Workspace
from .tabs.base import ModelTab
from .tabs.registry import TABS, has_tab, new_tab, title_of
from .theme import Label
from .worker import Worker

_FRAME = QMargins(4, 32, 4, 4)  # room for the title bar
_ROOMY = QSize(1500, 920)


class MainWindow(QMainWindow):
    def __init__(self, home: Path | None = None, language: str | None = None) -> None:
        """`home` is the folder for settings and for recovery. `language` overrules the remembered one."""
        super().__init__()
        self._built: dict[str, ModelTab] = {}
        self._parked: dict[str, Scenario] = {}  # what tabs showed before the window was built anew
        self._model = "stock"
        self.workspace = Workspace(lambda model: examples_of(model)[0], self)
        self.files = ProjectFiles(self, self.workspace, home, lambda: self.workspace.adopt(self.tab.scenario))
        self.preferences = Preferences(self.files.settings, language, self)
        self.exporter = Exporter(self._for_report)
        self.classroom = Classroom(self, home, self.exporter.start)
        self._assemble()
        self.workspace.shown_changed.connect(self._present)
        self.workspace.changed.connect(self._list_scenarios)
        self.files.replaced.connect(self._show_project)
        self.classroom.show_wanted.connect(self._show_lesson)
        self.preferences.changed.connect(self._rebuild, Qt.ConnectionType.QueuedConnection)
        for part in (self.files, self.exporter, self.classroom):
            part.failed.connect(self.say)
        self.resize(self.screen().availableSize().shrunkBy(_FRAME).boundedTo(_ROOMY))
        self.restoreGeometry(self._remembered("geometry"))
        model = self.files.settings.value("tab") if self.files.settings else None
        self.show_model(str(model) if has_tab(model) else self._model)

    @property
    def tab(self) -> ModelTab:
        """The model's tab that was seen last."""
        return self._built[self._model]

    def show_model(self, model: str, scenario: Scenario | None = None, turn: bool = True) -> ModelTab:
        """A tab is built when it is first seen, so that the window opens quickly."""
        if model not in self._built:
            self._build(model)
            scenario = scenario or self._waiting(model)
        self._model = model
        if scenario and scenario is not self.tab.scenario:
            self.tab.present(scenario)
        if turn:
            self.tabs.setCurrentWidget(self._pages[model])
        self._list_scenarios()
        return self.tab

    def show_scenario(self, scenario: Scenario) -> None:
        self._banner.hide()
        try:
            if scenario.written and scenario.model != ITEMS:
                scenario.parse()
        except InputError as error:
            self.say(tr("“{name}” has a mistake in the file, at {error}", name=scenario.name, error=error))
        if has_tab(scenario.model):
            self.show_model(scenario.model, scenario)
        self.scenarios.show_scenario(scenario)

    def show_derivation(self) -> None:
        if not self.show_model(self._model).show_derivation():
            self.say(tr("This tab has no recursion. The working is in Stock, Tank limits and Tank control."))

    def say(self, message: str) -> None:
        self.message.setText(message)
        self._banner.show()

    def open(self, source: Source) -> None:
        """A project shows its first scenario. A table goes through the import dialog."""
        self._banner.hide()
        if isinstance(source, Path) and source.suffix.lower() in (".toml", ".answers"):
            self.classroom.open(source)
            return
        if isinstance(source, Path) and _is_project(source):
            self.files.open(source)
            return
        dialog = ImportDialog(source, self.tab.learn, self)
        if self._model == ITEMS:
            dialog.prefer_all()
        if not self.tab.by_period:
            dialog.keep_hourly()
        dialog.accepted.connect(partial(self._use_import, dialog))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def open_at_once(self, path: Path) -> None:
        """As `open`, with no questions: a table gives its first item. Raises `InputError`."""
        if path.suffix.lower() == ".toml":
            self.classroom.teach(read_lesson(path))
            return
        if _is_project(path):
            self.files.take(read_project(path), path)
            return
        imported = import_series(read_data(path), 0, Periods(), self.tab.learn, None, silent)
        if isinstance(imported.fitted, InputError):
            raise imported.fitted
        self._add(self.tab.with_history(imported), tr("import"))

    def choose_data(self) -> None:
        if path := choose_table(self, tr("Import a history")):
            self.open(path)

    def paste(self) -> None:
        if source := _table_in(QApplication.clipboard().mimeData()):
            self.open(source)
        else:
            self.say(tr("The clipboard holds no table. Copy the cells in your spreadsheet first."))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):  # no field wanted it
            self.paste()
        else:
            super().keyPressEvent(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A field would keep Ctrl+Z for its own undo."""
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.ShortcutOverride:
            return False
        return event.key() in (Qt.Key.Key_Z, Qt.Key.Key_Y) and Qt.KeyboardModifier.ControlModifier in event.modifiers()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(_table_in(event.mimeData()) is not None)

    def dropEvent(self, event: QDropEvent) -> None:
        if source := _table_in(event.mimeData()):
            event.accept()
            self.open(source)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not (self.classroom.notebook.may_drop() and self.files.may_drop()):
            event.ignore()
            return
        self.files.finish()
        for worker in self.findChildren(Worker):
            worker.cancel()
        if settings := self.files.settings:
            settings.setValue("geometry", self.saveGeometry())
            settings.setValue("tab", self._model)
            for model, tab in self._built.items():
                settings.setValue(f"splitter/{model}", tab.saveState())
            settings.sync()

    def _assemble(self) -> None:
        """All that depends on the language and on the size of text."""
        problem = self.preferences.apply()
        self.scenarios = ScenarioBar(self.workspace, lambda: self.tab.scenario)
        self.compare, self.play = CompareTab(self.workspace), PlayTab(self.workspace)
        self.message, self._banner = Label(role="error"), QWidget()
        self.tabs = named(QTabWidget(documentMode=True), tr("Models"))
        self._pages = {model: QWidget() for model in TABS}
        self._lay_out()
        self.examples = build_menus(self)
        self.tabs.currentChanged.connect(self._turn_to)
        self.compare.chosen.connect(self._present)
        self.scenarios.chosen.connect(self.show_scenario)
        self.files.note_change()
        if problem:
            self.say(problem)

    def _rebuild(self) -> None:
        """The work stays. An example that was not edited comes back in the new language."""
        index = self.tabs.currentIndex()
        self._parked = self._parked | {model: tab.scenario for model, tab in self._built.items()}
        known = {model: examples_of(model) for model in self._parked}
        for worker in self.tabs.findChildren(Worker):
            worker.cancel()
        self.tabs.blockSignals(True)
        self._built = {}
        self._assemble()
        for model, scenario in self._parked.items():
            if scenario in known[model] and not self.workspace.holds(scenario):
                self._parked[model] = examples_of(model)[known[model].index(scenario)]
        self.show_model(self._model)
        self.classroom.rebuild()
        self.tabs.setCurrentIndex(index)

    def _waiting(self, model: str) -> Scenario:
        """What a tab that is not built would show."""
        return self._parked.get(model) or self.workspace.first_of(model)

    def _show_lesson(self, scenario: Scenario, page: int) -> None:
        self.show_model(scenario.model, scenario).turn_to(page)

    def _lay_out(self) -> None:
        for model in TABS:
            self.tabs.addTab(self._pages[model], title_of(model))
        self.tabs.addTab(self.compare, tr("Compare"))
        self.tabs.addTab(self.play, tr("Play"))
        self.tabs.setCornerWidget(self.scenarios)
        dismiss, banner, body = QPushButton(tr("Dismiss")), QHBoxLayout(self._banner), QWidget()
        banner.addWidget(self.message, 1)
        banner.addWidget(dismiss)
        dismiss.clicked.connect(self._banner.hide)
        self._banner.hide()
        stack(body, self._banner, self.tabs, self.exporter).setStretch(1, 1)
        self.setCentralWidget(body)
        body.show()  # now, or the lesson panel would take the room of a body that is still hidden
        self.setAcceptDrops(True)

    def _build(self, model: str) -> None:
        tab = self._built[model] = new_tab(model)
        tab.import_wanted.connect(self.choose_data)
        tab.changed.connect(self.workspace.edit)
        tab.handed_over.connect(partial(self._add, text=tr("new scenario")))
        tab.print_wanted.connect(self.exporter.print_document)
        for line in tab.form.findChildren(QLineEdit):
            line.installEventFilter(self)
        stack(self._pages[model], tab)
        tab.restoreState(self._remembered(f"splitter/{model}"))

    def _remembered(self, key: str) -> QByteArray:
        value = self.files.settings.value(key) if self.files.settings else None
        return value if isinstance(value, QByteArray) else QByteArray()

    def _turn_to(self, index: int) -> None:
        if index < len(TABS):
            self.show_model(list(TABS)[index])
        elif self.tabs.widget(index) is self.play:
            self.play.open_on(self.tab.scenario)
        else:
            self.compare.open_on(self.tab.scenario, afresh=True)

    def _present(self, scenario: Scenario) -> None:
        self.show_model(scenario.model, scenario, turn=self.tabs.currentWidget() is not self.compare)

    def _list_scenarios(self) -> None:
        self.scenarios.show_scenario(self.tab.scenario)
        if self.tabs.currentWidget() is self.compare:
            self.compare.open_on(self.tab.scenario, afresh=False)

    def _show_project(self) -> None:
        self._banner.hide()
        self._parked = {}
        for model, tab in self._built.items():
            tab.present(self.workspace.first_of(model))
        self._list_scenarios()
        for scenario in self.workspace.project.all[:1]:
            self.show_scenario(scenario)

    def _add(self, scenario: Scenario, text: str) -> None:
        tab = self._built.get(scenario.model)
        self.workspace.add(tab.scenario if tab else self._waiting(scenario.model), scenario, text)

    def _use_import(self, dialog: ImportDialog) -> None:
        if dialog.imported:
            tab = self.show_model(ITEMS if dialog.takes_all else self._model)
            self._add(tab.with_history(dialog.imported), tr("import"))

    def _for_report(self) -> tuple[Project, str]:
        """An empty project reports the example on screen."""
        project, shown = self.workspace.project, self.tab.scenario
        if not project.all:
            project = Project(items=shown) if shown.model == ITEMS else Project((shown,))
        return project, self.files.title if self.files.path else tr("Plan")


def _is_project(path: Path) -> bool:
    return path.suffix.lower() in (".stockwright", ".json") or looks_like_project(path)


def _table_in(content: QMimeData | None) -> Source | None:
    """A file on this computer, or text of more than one line."""
    if content is None:
        return None
    if content.hasUrls():
        return next((Path(url.toLocalFile()) for url in content.urls() if url.isLocalFile()), None)
    return Pasted(content.text()) if re.search(r"\S\s*[\r\n]\s*\S", content.text()[:100_000]) else None
