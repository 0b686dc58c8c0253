"""The operator's table, to read and to print."""

from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QPushButton, QWidget

from engine.project.document import Document, TextTable
from engine.tank.control.study import Study
from engine.tank.control.table import Sheet, operator_table
from engine.text import number

from ....forms.fields import Choice, Units, stack
from ....forms.grid import Grid
from ....forms.numbers import local
from ....printing import print_document
from ....theme import Label


class OperatorPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.hint, self.case, self.grid = Label(), Choice("Case shown", {}), Grid("The operator's table")
        self.case.setMinimumContentsLength(36)
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.grid.horizontalHeader().setDefaultSectionSize(self.fontMetrics().averageCharWidth() * 10)
        self.print_button = QPushButton("P&rint…")
        bar = QHBoxLayout()
        bar.addWidget(self.hint, 1)
        bar.addWidget(self.case)
        bar.addWidget(self.print_button)
        layout = stack(self, self.grid)
        layout.insertLayout(0, bar)
        layout.setContentsMargins(8, 6, 8, 4)
        self.tables: list[TextTable] = []
        self.case.activated.connect(self._show)
        self.print_button.clicked.connect(lambda: print_document(self, self.document()))

    def fill(self, study: Study, units: Units) -> None:
        sheets = operator_table(study, units["period"])
        self.tables = [_as_text(sheet, units) for sheet in sheets]
        hint = f"At each check, find the nearest level, and set that supply, in {units['goods']} per {units['period']}."
        cut = len(sheets[0].checks) < len(study.result.optimum.solution.supplies)
        self.hint.setText(hint + f" These are the first {len(sheets[0].checks)} checks." * cut)
        self.case.offer({at: table.title for at, table in enumerate(self.tables)})
        self.case.setVisible(len(sheets) > 1)
        self._show()

    def document(self) -> Document:
        return Document("The operator's table", [self.hint.text(), *self.tables])

    def _show(self) -> None:
        _, header, rows = self.tables[self.case.value()]
        self.grid.cells.row_names = [row[0] for row in rows]
        self.grid.cells.fill(["\n".join(title.rsplit(" ", 1)) for title in header[1:]], [list(row[1:]) for row in rows])


def _as_text(sheet: Sheet, units: Units) -> TextTable:
    rows = [[number(level, 7), *map(number, row)] for level, row in zip(sheet.levels, sheet.supplies, strict=True)]
    if sheet.usual:
        rows.insert(0, ["Usual use", *(number(value, 3) for value in sheet.usual)])
    title = local(f"With {sheet.case}") if sheet.case else ""
    return TextTable(title, [f"Level ({units['goods']})", *sheet.checks], [list(map(local, row)) for row in rows])
