"""The operator's table, to read and to print."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QPushButton, QWidget

from engine.core.document import Document, Table
from engine.core.language import tr
from engine.models.tank.control.study import Study
from engine.models.tank.control.table import MOST_CHECKS, operator_table

from ....forms.fields import ChoiceBox, Units, stack
from ....forms.grid import EditableTable
from ....theme import Label, letters


class OperatorPage(QWidget):
    print_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.hint, self.case, self.grid = (
            Label(),
            ChoiceBox(tr("Case shown"), {}),
            EditableTable(tr("The operator's table")),
        )
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.grid.horizontalHeader().setDefaultSectionSize(letters(10))
        self.print_button = QPushButton(tr("P&rint…"))
        bar = QHBoxLayout()
        bar.addWidget(self.hint, 1)
        bar.addWidget(self.print_button)
        layout = stack(self, self.case, self.grid)
        layout.insertLayout(0, bar)
        layout.setContentsMargins(8, 6, 8, 4)
        self.tables: list[Table] = []
        self.case.activated.connect(self._show)
        self.print_button.clicked.connect(lambda: self.print_wanted.emit(self.document()))

    def fill(self, study: Study, units: Units) -> None:
        self.tables = operator_table(study.result, units)
        hint = tr(
            "At each check, find the nearest level, and set that supply, in {goods} per {period}.",
            goods=units["goods"],
            period=units["period"],
        )
        cut = len(study.result.optimum.solution.supplies) > MOST_CHECKS
        if cut:
            hint += " " + tr("These are the first {most_checks} checks.", most_checks=MOST_CHECKS)
        self.hint.setText(hint)
        self.case.offer({at: table.title for at, table in enumerate(self.tables)})
        self.case.setVisible(len(self.tables) > 1)
        self._show()

    def document(self) -> Document:
        return Document(tr("The operator's table"), [self.hint.text(), *self.tables])

    def _show(self) -> None:
        _, header, rows = self.tables[self.case.value()]
        self.grid.show_table(Table("", ["\n".join(title.rsplit(" ", 1)) for title in header], rows))
