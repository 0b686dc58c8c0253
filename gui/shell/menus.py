"""The menus and the toolbar. They are handed what they call, and know nothing of the window."""

import sys
from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence, QUndoStack
from PySide6.QtWidgets import QMenu, QMenuBar, QToolBar

from engine.core.language import LANGUAGES, phrase, tr
from engine.project.examples import examples_of
from engine.project.scenario import LISTINGS, Scenario
from engine.version import VERSION

from ..dialogs import message
from ..forms.fields import translated
from ..learn.classroom import Classroom
from ..project.bar import ScenarioBar
from ..project.export import Exporter
from ..project.files import ProjectFiles
from ..theme import icon
from .places import PLAY
from .preferences import THEMES, Preferences, japanese_font

_PAPERS = (
    phrase("M. Kodama, “Dynamic inventory models with various demand patterns”"),
    phrase("H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”"),
    phrase("T. Odanaka, “On Hamaker's inventory problem”"),
)


class Commands(NamedTuple):
    """The parts of the window that menus act on, and what the window itself does for them."""

    files: ProjectFiles
    undo: QUndoStack
    exporter: Exporter
    scenarios: ScenarioBar
    classroom: Classroom
    preferences: Preferences
    import_data: Callable[[], None]
    paste: Callable[[], None]
    go: Callable[[str], None]
    show_scenario: Callable[[Scenario], None]
    show_derivation: Callable[[], None]
    show_manual: Callable[[bool], None]
    """Its argument says whether to begin a search."""
    associate: Callable[[], None]
    quit: Callable[[], object]


class Menus(QMenuBar):
    def __init__(self, commands: Commands) -> None:
        super().__init__()
        self._commands, self.toolbar = commands, QToolBar(tr("Toolbar"), movable=False)
        self.toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toolbar.setIconSize(QSize(18, 18))
        self.toolbar.toggleViewAction().setVisible(False)
        self._add_file(self.addMenu(tr("&File")))
        self._add_edit(self.addMenu(tr("&Edit")))
        self.addMenu(commands.scenarios.menu)
        self.examples = self.addMenu(tr("Ex&amples"))
        self.examples.aboutToShow.connect(self._list_examples)
        self._add_learning(self.addMenu(tr("&Learn")))
        self._add_view(self.addMenu(tr("&View")))
        self._add_help(self.addMenu(tr("&Help")))
        self.toolbar.addWidget(commands.scenarios)

    def _tool(self, action: QAction, picture: str, title: str) -> QAction:
        action.setIcon(icon(picture))
        action.setIconText(title)
        action.setToolTip(f"{title} ({action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)})")
        self.toolbar.addAction(action)
        return action

    def _add_file(self, menu: QMenu) -> None:
        files, exporter, keys = self._commands.files, self._commands.exporter, QKeySequence
        menu.addAction(tr("&New"), keys("Ctrl+N"), files.new)
        self._tool(menu.addAction(tr("&Open…"), keys("Ctrl+O"), files.choose), "open", tr("Open"))
        recent = menu.addMenu(tr("Open &recent"))
        recent.aboutToShow.connect(partial(files.list_recent, recent))
        self._tool(menu.addAction(tr("&Save"), keys("Ctrl+S"), files.save), "save", tr("Save"))
        menu.addAction(tr("Save &as…"), keys("Ctrl+Shift+S"), files.save_as)
        menu.addSeparator()
        self._tool(
            menu.addAction(tr("&Import a history…"), keys("Ctrl+I"), self._commands.import_data), "import", tr("Import")
        )
        menu.addAction(tr("Paste a &table"), keys("Ctrl+Shift+V"), self._commands.paste)
        menu.addSeparator()
        report = menu.addAction(tr("Export a PDF r&eport…"), keys("Ctrl+E"), partial(exporter.choose, ".pdf"))
        self._tool(report, "report", tr("Report"))
        menu.addAction(tr("Export a &workbook…"), keys("Ctrl+Shift+E"), partial(exporter.choose, ".xlsx"))
        menu.addAction(tr("&Print the report…"), keys("Ctrl+P"), exporter.print_report)
        menu.addSeparator()
        menu.addAction(tr("&Quit"), keys("Ctrl+Q"), self._commands.quit)

    def _add_edit(self, menu: QMenu) -> None:
        steps = self._commands.undo
        undo, redo = steps.createUndoAction(menu, tr("&Undo")), steps.createRedoAction(menu, tr("&Redo"))
        undo.setShortcut(QKeySequence("Ctrl+Z"))
        redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        self.toolbar.addSeparator()
        menu.addActions([self._tool(undo, "undo", tr("Undo")), self._tool(redo, "redo", tr("Redo"))])

    def _add_learning(self, menu: QMenu) -> None:
        classroom = self._commands.classroom
        menu.addAction(tr("&Lessons"), QKeySequence("Ctrl+L"), lambda: classroom.show_lessons())
        menu.addAction(tr("Show the &derivation"), self._commands.show_derivation)
        menu.addAction(tr("&Beat the optimum"), partial(self._commands.go, PLAY))
        menu.addAction(tr("The beer &game"), self._play_beer)
        menu.addSeparator()
        menu.addAction(tr("&Save my answers…"), classroom.notebook.save)
        menu.addAction(tr("&Open my answers…"), classroom.notebook.choose)
        menu.addSeparator()
        menu.addAction(tr("Open a lesson &file…"), classroom.choose_lesson)
        menu.addAction(tr("Set a &class code…"), classroom.choose_class_code)
        menu.addAction(tr("&Mark a folder of answers…"), classroom.choose_folder)

    def _play_beer(self) -> None:
        self._commands.show_scenario(examples_of("bullwhip")[0])
        self._commands.go(PLAY)

    def _add_view(self, menu: QMenu) -> None:
        preferences = self._commands.preferences
        self.show_inputs, projector = menu.addAction(tr("&Inputs")), menu.addAction(tr("&Projector mode"))
        for action, key, on in ((self.show_inputs, "F9", True), (projector, "F8", preferences.projector)):
            action.setShortcut(QKeySequence(key))
            action.setCheckable(True)
            action.setChecked(on)
        self.toolbar.addSeparator()
        self._tool(self.show_inputs, "inputs", tr("Inputs"))
        projector.triggered.connect(preferences.set_projector)
        _add_choice(menu, translated(THEMES), preferences.theme, preferences.choose_theme)
        languages = {"": tr("The system's language"), **LANGUAGES}
        japanese = _add_choice(menu, languages, preferences.chosen, preferences.choose_language)["ja"]
        menu.aboutToShow.connect(lambda: japanese.setText(LANGUAGES["ja"] if japanese_font() else "Japanese"))

    def _add_help(self, menu: QMenu) -> None:
        show = self._commands.show_manual
        self.toolbar.addSeparator()
        self._tool(
            menu.addAction(tr("&Manual for this tab"), QKeySequence("F1"), lambda: show(False)), "help", tr("Help")
        )
        menu.addAction(tr("&Search the manual…"), QKeySequence("Ctrl+F1"), lambda: show(True))
        menu.addSeparator()
        if sys.platform != "darwin":
            menu.addAction(tr("Open projects by &double-click"), self._commands.associate)
        menu.addAction(tr("&About Stockwright"), self._about)

    def _list_examples(self) -> None:
        for model, listing in LISTINGS.items() if self.examples.isEmpty() else ():
            menu = self.examples.addMenu(tr(listing.title))
            for example in examples_of(model):
                menu.addAction(example.title, partial(self._commands.show_scenario, example))

    def _about(self) -> None:
        version = tr("Stockwright {version}, under the MIT licence.", version=VERSION)
        lines = [version, "", tr("The models are from these papers:"), *map(tr, _PAPERS)]
        message(self.window(), tr("About Stockwright"), "\n".join(lines)).open()


def _add_choice(
    menu: QMenu, options: Mapping[str, str], chosen: str, choose: Callable[[str], None]
) -> dict[str, QAction]:
    menu.addSeparator()
    group, actions = (
        QActionGroup(menu),
        {key: menu.addAction(title, partial(choose, key)) for key, title in options.items()},
    )
    for key, action in actions.items():
        action.setCheckable(True)
        action.setChecked(key == chosen)
        group.addAction(action)
    return actions
