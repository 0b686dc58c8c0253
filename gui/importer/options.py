"""The choices that overrule how a file is read."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QSpinBox, QWidget

from engine.data.inspection import Inspection
from engine.data.series import ReadOptions

from ..forms.fields import Choice, named
from ..theme import Label

GUESS = {None: "Work it out"}
_LAYOUTS = {"log": "A log of sales", "columns": "Items as columns", "rows": "Items as rows"}
_ENCODINGS = {
    "utf-8": "UTF-8", "utf-16": "UTF-16", "cp932": "Japanese (Shift_JIS)", "euc-jp": "Japanese (EUC)",
    "cp1252": "Western (Windows)", "mac-roman": "Western (Mac)", "cp850": "Western (DOS)", "cp1250": "Central European",
    "cp1251": "Cyrillic", "gb18030": "Chinese", "cp949": "Korean",
}  # fmt: skip


class ReadChoices(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.choices = {
            "sheet": Choice("Sheet", GUESS),
            "layout": Choice("Layout", GUESS | _LAYOUTS),
            "day_first": Choice("Order of dates", GUESS | {True: "Day first", False: "Month first"}),
            "decimal": Choice("Decimal mark", GUESS | {".": "Point: 1,234.5", ",": "Comma: 1.234,5"}),
            "encoding": Choice("Encoding", GUESS | _ENCODINGS),
        }
        self.header_row = named(QSpinBox(minimum=-1, maximum=10**7, value=-1), "Header row (0 for none)")
        self.header_row.setSpecialValueText(GUESS[None])
        self._roles: tuple[str, ...] | None = None
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(1)
        for column, editor in enumerate((*self.choices.values(), self.header_row)):
            layout.addWidget(Label(editor.accessibleName(), "quiet", wrap=False), 0, column)
            layout.addWidget(editor, 1, column)
            layout.setColumnStretch(column, 1)
        for key, choice in self.choices.items():
            choice.activated.connect(self._reshape if key in ("sheet", "layout") else self.edited)
        self.header_row.valueChanged.connect(self._reshape)

    def value(self) -> ReadOptions:
        header_row = self.header_row.value()
        chosen = {key: choice.value() for key, choice in self.choices.items()}
        return ReadOptions(**chosen, header_row=None if header_row < 0 else header_row, roles=self._roles)

    def set_roles(self, roles: tuple[str, ...] | None) -> None:
        self._roles = roles
        self.edited.emit()

    def show_found(self, found: Inspection) -> None:
        if found.layout and not found.options.layout:
            self.choices["layout"].setItemText(0, f"Found: {_LAYOUTS[found.layout].lower()}")
        if found.grid:
            sheets, sheet = found.grid.sheets, self.choices["sheet"]
            if sheets and sheet.value() is None:
                sheet.offer({name: name for name in sheets})
            sheet.setEnabled(len(sheets) > 1)
            self.choices["encoding"].setEnabled(not sheets)

    def _reshape(self) -> None:
        """Another table has other columns."""
        self.set_roles(None)
