"""The choices that overrule how a file is read."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QSpinBox, QWidget

from engine.core.language import phrase, tr
from engine.data.inspection import Inspection
from engine.data.series import ReadOptions

from ..forms.fields import translated
from ..widgets import ChoiceBox, Label, named

GUESS = {None: phrase("Work it out")}
_LAYOUTS = {"log": phrase("A log of sales"), "columns": phrase("Items as columns"), "rows": phrase("Items as rows")}
_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp932": phrase("Japanese (Shift_JIS)"),
    "euc-jp": phrase("Japanese (EUC)"),
    "cp1252": phrase("Western (Windows)"),
    "mac-roman": phrase("Western (Mac)"),
    "cp850": phrase("Western (DOS)"),
    "cp1250": phrase("Central European"),
    "cp1251": phrase("Cyrillic"),
    "gb18030": phrase("Chinese"),
    "cp949": phrase("Korean"),
}


class ReadChoices(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        guess = translated(GUESS)
        self.choices = {
            "sheet": ChoiceBox(tr("Sheet"), guess),
            "layout": ChoiceBox(tr("Layout"), guess | translated(_LAYOUTS)),
            "day_first": ChoiceBox(tr("Order of dates"), guess | {True: tr("Day first"), False: tr("Month first")}),
            "decimal": ChoiceBox(tr("Decimal mark"), guess | {".": tr("Point: 1,234.5"), ",": tr("Comma: 1.234,5")}),
            "encoding": ChoiceBox(tr("Encoding"), guess | translated(_ENCODINGS)),
        }
        self.header_row = named(QSpinBox(minimum=-1, maximum=10**7, value=-1), tr("Header row (0 for none)"))
        self.header_row.setSpecialValueText(guess[None])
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
            self.choices["layout"].setItemText(0, tr("Found: {layouts}", layouts=tr(_LAYOUTS[found.layout]).lower()))
        if found.sheets is not None:
            sheets, sheet = found.sheets, self.choices["sheet"]
            if sheets and sheet.value() is None:
                sheet.offer({name: name for name in sheets})
            sheet.setEnabled(len(sheets) > 1)
            self.choices["encoding"].setEnabled(not sheets)

    def _reshape(self) -> None:
        """Forget the roles of the columns, since another table has other columns."""
        self.set_roles(None)
