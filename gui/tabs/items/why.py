"""The sum that gives one item's order, in a few plain lines."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from engine.buying.why import Why

from ...numbers import local
from ...widgets import Label, hidden_label, stack, styled

_MOST_TERMS = 8


class WhyPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.text = Label(size=1.01), hidden_label("quiet")
        self.terms = [(hidden_label(), hidden_label()) for _ in range(_MOST_TERMS)]
        table = QGridLayout()
        table.setVerticalSpacing(1)
        table.setColumnStretch(0, 1)
        for at, (words, figure) in enumerate(self.terms):
            figure.setWordWrap(False)
            table.addWidget(words, at, 0)
            table.addWidget(figure, at, 1, Qt.AlignmentFlag.AlignRight)
        column = stack(styled(self, "clear"), self.title)
        column.addLayout(table)
        column.addWidget(self.text)
        column.addStretch()
        column.setContentsMargins(10, 4, 6, 4)

    def show_why(self, why: Why) -> None:
        self.title.setText(why.title)
        self.text.show_text(local(why.text))
        for labels, texts in zip(self.terms, [*why.terms, *[("", "")] * _MOST_TERMS], strict=False):
            for label, text in zip(labels, texts, strict=True):
                label.show_text(local(text))
