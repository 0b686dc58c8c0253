"""The dialog in which a lecturer makes a class code."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QPushButton, QWidget

from engine.core.language import tr
from engine.teaching.answers import NO_CHECK, allows_check, student_key

from ..forms.fields import TextField
from ..theme import letters
from ..widgets import Label, stack


class ClassCodeDialog(QDialog):
    def __init__(self, parent: QWidget, code: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Class code"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(letters(70))
        self.word = TextField(tr("Any word"), tr("A new word gives every student new figures."))
        self.word.line.setMaxLength(30)
        self.word.set_value(code.removesuffix(NO_CHECK))
        self.check = QCheckBox(tr("Students can check their answers"))
        self.check.setChecked(allows_check(code))
        self.sentence, buttons = Label(size=1.15), QDialogButtonBox()
        buttons.addButton(QPushButton(tr("Use this code")), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(QPushButton(tr("Cancel")), QDialogButtonBox.ButtonRole.RejectRole)
        limits = tr(
            "Students type the code beside their number, and your marking here then uses it too. A code cannot stop "
            "them from typing an exercise into a tab, editing their file, or helping each other."
        )
        column = stack(self, self.word, self.check, self.sentence, Label(limits, "quiet"), buttons)
        column.setContentsMargins(14, 14, 14, 14)
        column.setSpacing(10)
        self.word.edited.connect(self._show_code)
        self.check.toggled.connect(self._show_code)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._show_code()

    @property
    def code(self) -> str:
        return student_key(self.word.line.text()).removesuffix(NO_CHECK) + NO_CHECK * (not self.check.isChecked())

    def _show_code(self) -> None:
        self.sentence.setText(
            tr("Tell the class: {code}", code=self.code) if self.code else tr("No class code is used.")
        )
