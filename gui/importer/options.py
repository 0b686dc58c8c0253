"""The choices that overrule how a file is read."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QGridLayout, QSpinBox, QWidget

from engine.core.language import phrase, tr
from engine.data.inspection import Inspection
from engine.data.series import ALL_SHEETS, ALL_STORES, EACH_STORE, ReadOptions

from ..forms.fields import translated
from ..widgets import ChoiceBox, Label, named

GUESS = {None: phrase("Work it out")}
_LAYOUTS = {
    "log": phrase("A log of sales"),
    "columns": phrase("Items as columns"),
    "rows": phrase("Items as rows"),
    "cross": phrase("Time down and across"),
}
_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp932": phrase("Japanese (Shift_JIS)"),
    "euc-jp": phrase("Japanese (EUC)"),
    "cp1252": phrase("Western (Windows)"),
    "mac-roman": phrase("Western (Mac)"),
    "cp850": phrase("Western (DOS)"),
    "cp1250": phrase("Central European"),
    "cp1254": phrase("Turkish"),
    "cp1257": phrase("Baltic"),
    "cp1253": phrase("Greek"),
    "cp1255": phrase("Hebrew"),
    "cp1256": phrase("Arabic"),
    "cp874": phrase("Thai"),
    "cp866": phrase("Cyrillic (DOS)"),
    "cp1251": phrase("Cyrillic"),
    "gb18030": phrase("Chinese"),
    "cp950": phrase("Chinese (Big5)"),
    "cp949": phrase("Korean"),
}


_DATED = ("layout", "day_first")


class ReadChoices(QWidget):
    """A row of lists for the sheet, the layout and the conventions, which also keeps the roles and the ticks."""

    edited = Signal()

    def __init__(self, dated: bool) -> None:
        """A table that is not `dated` has no layout and no order of dates."""
        super().__init__()
        guess = translated(GUESS)
        choices = {
            "sheet": ChoiceBox(tr("Sheet"), guess),
            "layout": ChoiceBox(tr("Layout"), guess | translated(_LAYOUTS)),
            "day_first": ChoiceBox(tr("Order of dates"), guess | {True: tr("Day first"), False: tr("Month first")}),
            "decimal": ChoiceBox(tr("Decimal mark"), guess | {".": tr("Point: 1,234.5"), ",": tr("Comma: 1.234,5")}),
            "encoding": ChoiceBox(tr("Encoding"), guess | translated(_ENCODINGS)),
            "store": ChoiceBox(tr("Store"), guess),
        }
        self.choices = {key: choice for key, choice in choices.items() if dated or key not in _DATED}
        self.header_row = named(QSpinBox(minimum=-1, maximum=10**7, value=-1), tr("Header row (0 for none)"))
        self.header_row.setSpecialValueText(guess[None])
        self.dated, self._rest = dated, ReadOptions()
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
        return replace(self._rest, **chosen, header_row=None if header_row < 0 else header_row)

    def set_value(self, options: ReadOptions) -> None:
        """Show some options. A sheet or a store that the file lacks is passed over."""
        self._rest = options
        for key, choice in self.choices.items():
            choice.set_value(getattr(options, key))
        with QSignalBlocker(self.header_row):
            self.header_row.setValue(-1 if options.header_row is None else options.header_row)
        self.edited.emit()

    def set_roles(self, roles: tuple[str, ...] | None) -> None:
        stores = [[at for at, role in enumerate(each or ()) if role == "store"] for each in (roles, self._rest.roles)]
        if not stores[0] or (stores[1] and stores[0] != stores[1]):
            self.choices["store"].set_value(None)
        self._rest = replace(self._rest, roles=roles)
        self.edited.emit()

    def tick(self, key: str, counted: bool) -> None:
        """Count the rows of a status, or leave them out."""
        keep, skip = ([each for each in keys if each != key] for keys in (self._rest.keep, self._rest.skip))
        (keep if counted else skip).append(key)
        self._rest = replace(self._rest, keep=tuple(keep), skip=tuple(skip))
        self.edited.emit()

    def show_found(self, found: Inspection) -> None:
        if found.layout and not found.options.layout:
            self.choices["layout"].setItemText(0, tr("Found: {layouts}", layouts=tr(_LAYOUTS[found.layout]).lower()))
        if found.sheets is not None:
            self._show_sheets(found.sheets)
            self._show_spellings(found.spellings)
        if not found.error:
            ways = {ALL_STORES: tr("Add them up")} | ({EACH_STORE: tr("Each by itself")} if self.dated else {})
            stores = ways | {name: name for name in found.stores} if found.stores else {}
            self.choices["store"].offer(translated(GUESS) | stores)
            self.choices["store"].setEnabled(bool(found.stores))

    def _show_sheets(self, sheets: tuple[str, ...]) -> None:
        """Offer a workbook's sheets. The first is the one that was read."""
        sheet = self.choices["sheet"]
        if sheets and sheet.value() is None:
            titles = {name: name for name in sheets} | {ALL_SHEETS: tr("All that are alike")}
            sheet.offer({None: tr("Found: {layouts}", layouts=titles[sheets[0]]), **titles})
        sheet.setEnabled(len(sheets) > 1)
        self.choices["encoding"].setEnabled(not sheets)

    def _show_spellings(self, spellings: dict[str, str]) -> None:
        """Show beside each encoding how it spells the file's names."""
        choice = self.choices["encoding"]
        for index, (key, title) in enumerate(translated(_ENCODINGS).items(), start=1):
            choice.setItemText(index, f"{title}: {spellings[key]}" if key in spellings else title)
        choice.view().setMinimumWidth(choice.view().sizeHintForColumn(0) + 24)

    def _reshape(self) -> None:
        """Forget the roles of the columns, since another table has other columns."""
        self.set_roles(None)
