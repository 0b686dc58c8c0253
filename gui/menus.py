"""The window's menus."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from engine.core.language import LANGUAGES, phrase, tr
from engine.project.examples import examples_of
from engine.version import VERSION

from .dialogs import message
from .preferences import Preferences, japanese_font
from .tabs.registry import TABS, title_of

if TYPE_CHECKING:
    from .window import MainWindow

_PAPERS = (
    phrase("M. Kodama, “Dynamic inventory models with various demand patterns”"),
    phrase("H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”"),
    phrase("T. Odanaka, “On Hamaker's inventory problem”"),
)


def build_menus(window: "MainWindow") -> QMenu:
    """Returns the menu of examples, which is filled when it is first opened."""
    bar, files, exporter, Keys = QMenuBar(), window.files, window.exporter, QKeySequence
    window.setMenuBar(bar)
    file = bar.addMenu(tr("&File"))
    file.addAction(tr("&New"), Keys("Ctrl+N"), files.new)
    file.addAction(tr("&Open…"), Keys("Ctrl+O"), files.choose)
    recent = file.addMenu(tr("Open &recent"))
    recent.aboutToShow.connect(partial(files.list_recent, recent))
    file.addAction(tr("&Save"), Keys("Ctrl+S"), files.save)
    file.addAction(tr("Save &as…"), Keys("Ctrl+Shift+S"), files.save_as)
    file.addSeparator()
    file.addAction(tr("&Import a history…"), Keys("Ctrl+I"), window.choose_data)
    file.addAction(tr("Paste a &table"), Keys("Ctrl+Shift+V"), window.paste)
    file.addSeparator()
    file.addAction(tr("Export a PDF r&eport…"), Keys("Ctrl+E"), partial(exporter.choose, ".pdf"))
    file.addAction(tr("Export a &workbook…"), Keys("Ctrl+Shift+E"), partial(exporter.choose, ".xlsx"))
    file.addAction(tr("&Print the report…"), Keys("Ctrl+P"), exporter.print_report)
    file.addSeparator()
    file.addAction(tr("&Quit"), Keys("Ctrl+Q"), window.close)

    edit, steps = bar.addMenu(tr("&Edit")), window.workspace.undo
    undo, redo = steps.createUndoAction(edit, tr("&Undo")), steps.createRedoAction(edit, tr("&Redo"))
    undo.setShortcut(Keys("Ctrl+Z"))
    redo.setShortcuts([Keys("Ctrl+Shift+Z"), Keys("Ctrl+Y")])
    edit.addActions([undo, redo])
    bar.addMenu(window.scenarios.menu)

    examples = bar.addMenu(tr("Ex&amples"))

    def list_examples() -> None:
        for model in TABS if examples.isEmpty() else ():
            examples.addSection(title_of(model))
            for example in examples_of(model):
                examples.addAction(example.name, partial(window.show_scenario, example))

    examples.aboutToShow.connect(list_examples)
    _add_learning(bar.addMenu(tr("&Learn")), window)
    _add_view(bar.addMenu(tr("&View")), window.preferences)
    bar.addMenu(tr("&Help")).addAction(tr("&About Stockwright"), partial(_about, window))
    return examples


def _add_learning(menu: QMenu, window: "MainWindow") -> None:
    classroom = window.classroom
    menu.addAction(tr("&Lessons"), QKeySequence("Ctrl+L"), lambda: classroom.show_lessons())
    menu.addAction(tr("Show the &working"), window.show_derivation)
    menu.addAction(tr("&Beat the optimum"), lambda: window.tabs.setCurrentWidget(window.play))
    menu.addSeparator()
    menu.addAction(tr("&Save my answers…"), classroom.notebook.save)
    menu.addAction(tr("&Open my answers…"), classroom.notebook.choose)
    menu.addSeparator()
    menu.addAction(tr("Open a lesson &file…"), classroom.choose_lesson)
    menu.addAction(tr("&Mark a folder of answers…"), classroom.choose_folder)


def _add_view(menu: QMenu, preferences: Preferences) -> None:
    projector = menu.addAction(tr("&Projector mode"))
    projector.setShortcut(QKeySequence("F8"))
    projector.setCheckable(True)
    projector.setChecked(preferences.projector)
    projector.triggered.connect(preferences.set_projector)
    menu.addSeparator()
    group, actions = QActionGroup(menu), {}
    for code, name in {"": tr("The system's language"), **LANGUAGES}.items():
        actions[code] = action = menu.addAction(name, partial(preferences.choose_language, code))
        action.setCheckable(True)
        action.setChecked(code == preferences.chosen)
        group.addAction(action)
    menu.aboutToShow.connect(lambda: actions["ja"].setText(LANGUAGES["ja"] if japanese_font() else "Japanese"))


def _about(window: "MainWindow") -> None:
    lines = [
        tr("Stockwright {version}, under the MIT licence.", version=VERSION),
        "",
        tr("The models are from these papers:"),
        *map(tr, _PAPERS),
    ]
    message(window, tr("About Stockwright"), "\n".join(lines)).open()
