"""The window's menus."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from engine.version import VERSION

from .dialogs import message
from .project.examples import examples_of
from .tabs.registry import TABS

if TYPE_CHECKING:
    from .window import MainWindow

_ABOUT = f"""Stockwright {VERSION}, under the MIT licence.

The models are from these papers:
M. Kodama, “Dynamic inventory models with various demand patterns”
H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”
T. Odanaka, “On Hamaker's inventory problem”"""


def build_menus(window: "MainWindow") -> QMenu:
    """Returns the menu of examples, which is filled when it is first opened."""
    bar, files, handover, Keys = window.menuBar(), window.files, window.handover, QKeySequence
    file = bar.addMenu("&File")
    file.addAction("&New", Keys("Ctrl+N"), files.new)
    file.addAction("&Open…", Keys("Ctrl+O"), files.choose)
    recent = file.addMenu("Open &recent")
    recent.aboutToShow.connect(partial(files.list_recent, recent))
    file.addAction("&Save", Keys("Ctrl+S"), files.save)
    file.addAction("Save &as…", Keys("Ctrl+Shift+S"), files.save_as)
    file.addSeparator()
    file.addAction("&Import a history…", Keys("Ctrl+I"), window.choose_data)
    file.addAction("Paste a &table", Keys("Ctrl+Shift+V"), window.paste)
    file.addSeparator()
    file.addAction("Export a PDF r&eport…", Keys("Ctrl+E"), partial(handover.choose, ".pdf"))
    file.addAction("Export a &workbook…", Keys("Ctrl+Shift+E"), partial(handover.choose, ".xlsx"))
    file.addAction("&Print the report…", Keys("Ctrl+P"), handover.print_report)
    file.addSeparator()
    file.addAction("&Quit", Keys("Ctrl+Q"), window.close)

    edit, steps = bar.addMenu("&Edit"), window.workspace.undo
    undo, redo = steps.createUndoAction(window, "&Undo"), steps.createRedoAction(window, "&Redo")
    undo.setShortcut(Keys("Ctrl+Z"))
    redo.setShortcuts([Keys("Ctrl+Shift+Z"), Keys("Ctrl+Y")])
    edit.addActions([undo, redo])
    bar.addMenu(window.scenarios.menu)

    examples = bar.addMenu("Ex&amples")

    def list_examples() -> None:
        for model in TABS if examples.isEmpty() else ():
            examples.addSection(TABS[model][0])
            for example in examples_of(model):
                examples.addAction(example.name, partial(window.show_scenario, example))

    examples.aboutToShow.connect(list_examples)
    bar.addMenu("&Help").addAction("&About Stockwright", lambda: message(window, "About Stockwright", _ABOUT).open())
    return examples
