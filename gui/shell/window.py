"""The main window, which joins the side bar, the tabs, the project and the menus."""

import re
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast

from PySide6.QtCore import QByteArray, QEvent, QMargins, QMimeData, QObject, QSize, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QMainWindow, QPushButton, QWidget

from engine.core.errors import InputError
from engine.core.language import tr
from engine.data.source import Pasted, Source
from engine.project.examples import examples_of
from engine.project.file import Project, looks_like_project, read_project
from engine.project.scenario import LISTINGS, Scenario

from ..dialogs import choose_tables, message
from ..learn.classroom import Classroom
from ..project.bar import ScenarioBar
from ..project.export import Exporter
from ..project.files import ProjectFiles
from ..project.waiting import wait_for
from ..project.workspace import Workspace
from ..tabs.base import ModelTab
from ..theme import letters, style_sheet
from ..widgets import Label, order_keys, row, stack
from ..worker import Worker
from .desk import Desk
from .home import HomePage
from .menus import Commands, Menus
from .navigator import Navigator
from .places import COMPARE, HOME, LESSONS, PLACES, PLAY
from .preferences import Preferences

if TYPE_CHECKING:
    from ..compare.tab import CompareTab
    from ..learn.play import PlayTab
    from ..manual.window import ManualWindow

T = TypeVar("T")
_FRAME = QMargins(4, 32, 4, 4)  # room for the title bar
_ROOMY = QSize(1500, 920)
_ROOM_FOR_FORM = 215  # letters of width that the form, the answer and a lesson need side by side


class MainWindow(QMainWindow):
    def __init__(self, home: Path | None = None, language: str | None = None) -> None:
        """`home` is the folder for settings and for recovery. `language` overrules the remembered one."""
        super().__init__()
        self.workspace = Workspace(lambda model: examples_of(model)[0], self)
        self.desk = Desk(self.workspace, self)
        self.files = ProjectFiles(self, self.workspace, home, lambda: self.workspace.adopt(self.scenario))
        self.preferences = Preferences(self.files.settings, language, self)
        self.exporter = Exporter(self._for_report)
        self.classroom = Classroom(self, home, self.exporter.start)
        self._assemble()
        self.desk.built.connect(self._place_tab)
        self.workspace.shown_changed.connect(self._present)
        self.workspace.changed.connect(self._list_scenarios)
        self.files.replaced.connect(self._show_project)
        self.classroom.show_wanted.connect(
            lambda scenario, page: self.show_model(scenario.model, scenario).answer.turn_to(page - 1)
        )
        self.classroom.cover_wanted.connect(lambda: self.navigator.go(LESSONS))
        self.classroom.toggled.connect(self._make_room)
        self.preferences.changed.connect(self._rebuild, Qt.ConnectionType.QueuedConnection)
        for each in (self.files, self.exporter, self.classroom):
            each.failed.connect(self.say)
        self.resize(self.screen().availableSize().shrunkBy(_FRAME).boundedTo(_ROOMY))
        self.restoreGeometry(self._remembered("geometry", QByteArray()))
        self.navigator.go(HOME)

    @property
    def tab(self) -> ModelTab:
        """The model's tab that was seen last."""
        return self.desk.show(self.desk.model)

    @property
    def scenario(self) -> Scenario:
        return self.desk.scenario_of(self.desk.model)

    @cached_property
    def compare(self) -> "CompareTab":
        """The Compare tab. Like the game, it is imported and built when it is first seen, for a quick start."""
        from ..compare.tab import CompareTab

        stack(self.navigator.pages[COMPARE], tab := CompareTab(self.workspace))
        tab.chosen.connect(self._present)
        return tab

    @cached_property
    def play(self) -> "PlayTab":
        from ..learn.play import PlayTab

        stack(self.navigator.pages[PLAY], tab := PlayTab(self.workspace, self.classroom.notebook))
        return tab

    @cached_property
    def manual(self) -> "ManualWindow":
        from ..manual.window import ManualWindow

        return ManualWindow({key: place.title for key, place in PLACES.items()}, self)

    def show_manual(self, searching: bool = False) -> None:
        self.manual.open_at(self.manual.manual.about(self.navigator.place))
        if searching:
            self.manual.begin_search()

    def associate(self) -> None:
        from .association import associate

        try:
            wait_for(self, tr("Telling the system…"), associate)
        except InputError as error:
            self.say(error.message)
        else:
            text = tr("A double-click on a project now opens it. Do this again if you move Stockwright.")
            message(self, "Stockwright", text).open()

    def reopen(self) -> None:
        """Open the project that was open when the window was last closed, at the same scenario, tab and page."""
        if path := self._remembered("last/project", ""):
            self.files.open(Path(path))
            for scenario in self.workspace.project.all[self._remembered("last/scenario", 0) :][:1]:
                self.show_scenario(scenario)
        if (place := self._remembered("last/place", "")) in PLACES and (self.files.path or not path):
            self.navigator.go(place)
            if place in LISTINGS:
                self.tab.answer.turn_to(self._remembered("last/page", 0))

    def show_model(self, model: str, scenario: Scenario | None = None) -> ModelTab:
        tab = self.desk.show(model, scenario)
        self.navigator.go(model)
        return tab

    def show_scenario(self, scenario: Scenario) -> None:
        self._banner.hide()
        try:
            if scenario.written:
                scenario.parse()
        except InputError as error:
            self.say(tr("“{name}” has a mistake in the file, at {error}", name=scenario.name, error=error))
        if scenario.model in LISTINGS:
            self.show_model(scenario.model, scenario)
        self.scenarios.show_scenario(scenario)

    def show_derivation(self) -> None:
        if not self.show_model(self.desk.model).show_derivation():
            self.say(tr("This answer has no derivation to show."))

    def say(self, message: str) -> None:
        self.message.setText(message)
        self._banner.show()

    def open(self, source: Source, *more: Source, expected: str = "") -> None:
        """Open a project, a lesson or a student's answers. A table goes through the import dialog.

        A plan of orders takes `more` tables at once, and may have `expected` some kind of them.
        """
        self._banner.hide()
        if isinstance(source, Path) and source.suffix.lower() in (".toml", ".answers"):
            self.classroom.open(source)
            return
        is_project = isinstance(source, Path) and wait_for(
            self, tr("Opening {name}…", name=source.name), partial(_is_project, source)
        )
        if is_project and isinstance(source, Path):
            self.files.open(source)
        elif is_project is not None and (more or self.navigator.place == HOME or self.scenario.is_item_list):
            self.desk.feed_plan([source, *more], expected).failed.connect(self.say)
        elif is_project is not None:
            self.desk.import_table(source)

    def open_at_once(self, path: Path) -> None:
        """Open a file with no questions, so that a table gives its first item. Raises `InputError`."""
        if path.suffix.lower() == ".toml":
            self.classroom.teach(path)
        elif _is_project(path):
            self.files.take(read_project(path), path)
        else:
            self.desk.import_first(path)

    def choose_data(self) -> None:
        if paths := choose_tables(self, tr("Import a history")):
            self.open(*paths)

    def choose_lists(self, kind: str) -> None:
        if paths := choose_tables(self, tr("Add to the plan")):
            self.open(*paths, expected=kind)

    def paste(self) -> None:
        if sources := _tables_in(QApplication.clipboard().mimeData()):
            self.open(*sources)
        else:
            self.say(tr("The clipboard holds no table. Copy the cells in your spreadsheet first."))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):  # no field wanted it
            self.paste()
        else:
            super().keyPressEvent(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Keep a field from taking Ctrl+Z for its own undo."""
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.ShortcutOverride:
            return False
        return event.key() in (Qt.Key.Key_Z, Qt.Key.Key_Y) and Qt.KeyboardModifier.ControlModifier in event.modifiers()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(_tables_in(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        if sources := _tables_in(event.mimeData()):
            event.accept()
            self.open(*sources)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not (self.classroom.notebook.may_drop() and self.files.may_drop()):
            event.ignore()
            return
        self.files.finish()
        if "manual" in vars(self):
            self.manual.close()
        for worker in self.findChildren(Worker):
            worker.cancel()
        if settings := self.files.settings:
            scenarios, tab = self.workspace.project.all, self.desk.tabs.get(self.navigator.place)
            last = {
                "geometry": self.saveGeometry(),
                "last/project": str(self.files.path or ""),
                "last/scenario": scenarios.index(self.scenario) if self.scenario in scenarios else 0,
                "last/place": self.navigator.place,
                "last/page": tab.answer.pages.currentIndex() if tab else 0,
                **{f"splitter/{model}": tab.saveState() for model, tab in self.desk.tabs.items()},
            }
            for key, value in last.items():
                settings.setValue(key, value)
            settings.sync()

    def _assemble(self) -> None:
        """Build all that depends on the language, the theme and the size of text."""
        problem = self.preferences.apply()
        self.setStyleSheet(style_sheet())
        self.navigator, self.scenarios = Navigator(), ScenarioBar(self.workspace, lambda: self.scenario)
        for name in ("compare", "play"):
            vars(self).pop(name, None)
        self.message, dismiss, body = Label(role="error"), QPushButton(tr("Dismiss")), QWidget()
        self._banner = row(self.message, dismiss, wide=0)
        self._banner.setContentsMargins(10, 6, 10, 6)
        self._banner.hide()
        self.menus = Menus(
            Commands(
                self.files, self.workspace.undo, self.exporter, self.scenarios, self.classroom, self.preferences,
                self.choose_data, self.paste, self.navigator.go, self.show_scenario, self.show_derivation,
                self.show_manual, self.associate, self.close,
            )
        )  # fmt: skip
        self.setMenuBar(self.menus)
        self.addToolBar(self.menus.toolbar)
        column = stack(body, self._banner, self.navigator, self.exporter)
        column.setStretch(1, 1)
        column.setSpacing(0)
        self.setCentralWidget(body)
        body.show()  # now, or the lesson panel would take the room of a body that is still hidden
        self.setAcceptDrops(True)
        dismiss.clicked.connect(self._banner.hide)
        self.navigator.arrived.connect(self._arrive)
        self.menus.show_inputs.toggled.connect(self._show_forms)
        self.scenarios.chosen.connect(self.show_scenario)
        self.files.note_change()
        if problem:
            self.say(problem)

    def _rebuild(self) -> None:
        """Build the window anew for changed preferences. The work stays."""
        place, tab = self.navigator.place, self.desk.tabs.get(self.navigator.place)
        for worker in self.navigator.findChildren(Worker):
            worker.cancel()
        self.desk.park()
        self.removeToolBar(self.menus.toolbar)
        self.menus.toolbar.deleteLater()
        self._assemble()
        self.navigator.go(place)
        if tab:
            self.tab.answer.turn_to(tab.answer.pages.currentIndex())
        self.classroom.rebuild()
        if old := vars(self).pop("manual", None):
            if old.isVisible():
                self.manual.setGeometry(old.geometry())
                self.manual.open_at(old.section)
            old.deleteLater()

    def _remembered(self, key: str, default: T) -> T:
        """Return a setting of the default's type. A damaged one counts as missing."""
        with suppress(TypeError, ValueError):
            if self.files.settings:
                return cast(T, cast(Any, type(default))(self.files.settings.value(key, default)))
        return default

    def _place_tab(self, model: str, tab: ModelTab) -> None:
        tab.import_wanted.connect(self.choose_data)
        tab.tables_wanted.connect(self.choose_lists)
        tab.said.connect(self.exporter.say)
        tab.print_wanted.connect(self.exporter.print_document)
        tab.pdf_wanted.connect(self.exporter.save_document)
        for line in tab.form.findChildren(QLineEdit):
            line.installEventFilter(self)
        stack(self.navigator.pages[model], tab)
        tab.restoreState(self._remembered(f"splitter/{model}", QByteArray()))
        tab.show_form(self.menus.show_inputs.isChecked())
        order_keys(tab.form)

    def _arrive(self, place: str) -> None:
        page = self.navigator.pages[place]
        if place in LISTINGS:
            self.desk.show(place)
        elif place == PLAY:
            self.play.open_on(self.scenario)
        elif place == COMPARE:
            self.compare.open_on(self.scenario, afresh=True)
        elif place == LESSONS:
            _fill(page, self.classroom.contents())
        else:
            self.home = HomePage(self.files.recent)
            self.home.place_wanted.connect(self.navigator.go)
            self.home.import_wanted.connect(self.navigator.go)
            self.home.import_wanted.connect(lambda: self.choose_data())
            self.home.open_wanted.connect(self.files.choose)
            self.home.project_wanted.connect(self.open)
            _fill(page, self.home)
        self.scenarios.show_scenario(self.scenario)
        self.scenarios.set_shown(place not in (HOME, LESSONS))

    def _show_forms(self, shown: bool) -> None:
        for tab in self.desk.tabs.values():
            tab.show_form(shown)

    def _make_room(self, for_lesson: bool) -> None:
        """Where a lesson would crowd the answer, put the form away, and the side bar's titles too."""
        crowded = for_lesson and self.width() < letters(_ROOM_FOR_FORM)
        self.navigator.set_compact(for_lesson)
        self.menus.show_inputs.setChecked(not crowded)

    def _present(self, scenario: Scenario) -> None:
        self.desk.show(scenario.model, scenario)
        if self.navigator.place not in (COMPARE, scenario.model):
            self.navigator.go(scenario.model)
        self._list_scenarios()

    def _list_scenarios(self) -> None:
        self.scenarios.show_scenario(self.scenario)
        if self.navigator.place == COMPARE:
            self.compare.open_on(self.scenario, afresh=False)

    def _show_project(self) -> None:
        self._banner.hide()
        self.desk.show_project()
        self._list_scenarios()
        for scenario in self.workspace.project.all[:1]:
            self.show_scenario(scenario)
        if self.navigator.place in LISTINGS:
            self.desk.show(self.navigator.place)

    def _for_report(self) -> tuple[Project, str]:
        """Return the project with its title. An empty project reports the example on screen."""
        project = self.workspace.project
        return project if project.all else Project.of(self.scenario), self.files.title if self.files.path else tr(
            "Plan"
        )


def _fill(page: QWidget, content: QWidget) -> None:
    """Put the content on a page, in place of what was there."""
    layout = page.layout() or stack(page)
    while (item := layout.takeAt(0)) and (old := item.widget()):
        old.hide()
        old.deleteLater()
    layout.addWidget(content)


def _is_project(path: Path) -> bool:
    return path.suffix.lower() in (".stockwright", ".json") or looks_like_project(path)


def _tables_in(content: QMimeData | None) -> list[Source]:
    """Return the tables that were dropped or pasted: files on this computer, or text of more than one line."""
    if content is None:
        return []
    if content.hasUrls():
        return [Path(url.toLocalFile()) for url in content.urls() if url.isLocalFile()]
    return [Pasted(content.text())] if re.search(r"\S\s*[\r\n]\s*\S", content.text()[:100_000]) else []
