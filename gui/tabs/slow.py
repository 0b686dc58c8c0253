"""A page that takes several more solves, and so works only while it is seen."""

from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from engine.core.language import tr

from ..forms.fields import stack
from ..forms.numbers import local
from ..plots.plot import plot_page
from ..theme import Label, fault_in_words
from ..worker import Job, Worker


class SlowPage(QWidget):
    def __init__(self, *parts: QWidget, across: bool = False) -> None:
        super().__init__()
        self.verdict, self._parts = Label(), parts
        body = plot_page(*parts) if across else QWidget()
        if not across:
            column = stack(body)
            for part in parts:
                column.addWidget(part, 1)
        layout = stack(self, self.verdict, body)
        layout.setStretch(1, 1)
        layout.setContentsMargins(8, 8, 8, 4)
        self.worker = Worker(self)
        self.worker.finished.connect(self._finished)
        self.worker.failed.connect(lambda error: self.verdict.setText(fault_in_words(error)))
        self.worker.progressed.connect(lambda share: self.verdict.setText(tr("Working… {share:.0%}", share=share)))
        self._due: Job | None = None

    def want(self, job: Job | str) -> None:
        """A job, or what the user must still do."""
        self.worker.cancel()
        self.show_parts(False)
        self._due = None if isinstance(job, str) else job
        self.verdict.setText(job if isinstance(job, str) else "")
        if self.isVisible():
            self._start()

    def draw(self, answer: Any) -> str:
        """Returns the verdict."""
        raise NotImplementedError

    def show_parts(self, shown: bool) -> None:
        for part in self._parts:
            part.setVisible(shown)

    def showEvent(self, event: QShowEvent) -> None:
        self._start()

    def _start(self) -> None:
        if job := self._due:
            self._due = None
            self.verdict.setText(tr("Working…"))
            self.worker.start(job)

    def _finished(self, answer: Any) -> None:
        self.show_parts(True)
        self.verdict.setText(local(self.draw(answer)))
