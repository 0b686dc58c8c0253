"""The right side of a tab: a sentence to act on, the figures, notes, and then the pages of detail."""

from typing import cast

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QTabWidget, QWidget

from engine.core.language import tr
from engine.core.view import Page, View

from ..numbers import local
from ..plots.handles import Gesture
from ..widgets import Label, Veil, hidden_label, named, stack
from .figures import Figures
from .page import PageView

_FLICKER = 120  # milliseconds; an answer that comes sooner replaces the old one without dimming it
_ANY_HEIGHT = 2**24 - 1  # Qt's own limit


class AnswerPane(QWidget):
    gestured = Signal(Gesture)
    print_wanted = Signal(Page)

    def __init__(self, first_page: QWidget | None = None) -> None:
        """A tab can draw the first page of its view in a widget of its own."""
        super().__init__()
        self.view: View | None = None
        self.headline, self.details, self.source = Label(size=1.4), hidden_label(), Label(role="quiet")
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.figures, self.notes = Figures(), hidden_label("warning")
        self.pages = named(QTabWidget(), tr("Details of the answer"))
        self._wanted_page: int | None = None
        if first_page:
            self.pages.addTab(first_page, "")
        self.status = hidden_label("error")
        self.progress = named(QProgressBar(maximum=100, textVisible=False), tr("Progress of the solve"))
        self.cancel_button, self.again_button = QPushButton(tr("Cancel")), QPushButton(tr("Solve again"))
        self.cancel_button.setShortcut(Qt.Key.Key_Escape)
        self._lay_out()
        self._dim_soon = QTimer(self, singleShot=True, interval=_FLICKER)
        self._dim_soon.timeout.connect(self.veil.show)

    def page(self, index: int) -> PageView:
        return cast(PageView, self.pages.widget(index))

    def show_view(self, view: View, warning: str = "") -> None:
        self.view = view
        self.headline.setText(local(view.headline))
        self.details.show_text(local(" ".join(view.details)))
        self.figures.show_figures(view.figures)
        self.notes.show_text(local("\n".join(filter(None, (*view.notes, warning)))))
        while self.pages.count() < len(view.pages):
            self._add_page(self.pages.count())
        for index in range(self.pages.count()):
            self.pages.setTabVisible(index, index < len(view.pages))
        if self._wanted_page is not None:
            self.pages.setCurrentIndex(min(self._wanted_page, len(view.pages) - 1))
            self._wanted_page = None
        for index, page in enumerate(view.pages):
            self.pages.setTabText(index, page.title)
            if isinstance(widget := self.pages.widget(index), PageView):
                widget.show_content(page.content, page.handout)

    def turn_to(self, index: int) -> None:
        """Show a page, now or once there is a view."""
        if self.view:
            self.pages.setCurrentIndex(min(index, len(self.view.pages) - 1))
        else:
            self._wanted_page = index

    def show_busy(self) -> None:
        self.status.show_text("")
        self.again_button.hide()
        self._dim_soon.start()
        for page in self.findChildren(PageView):
            page.worker.cancel()

    def show_progress(self, share: float) -> None:
        self.progress.setValue(round(100 * share))
        self.progress.show()
        self.cancel_button.show()

    def show_idle(self, stale_because: str = "", can_resume: bool = False) -> None:
        """End the signs of work. With a reason, the answer on show is an old one, and is dimmed."""
        self._dim_soon.stop()
        self.progress.hide()
        self.cancel_button.hide()
        self.status.show_text(stale_because)
        self.again_button.setVisible(can_resume)
        self.veil.setVisible(bool(stale_because))

    def _lay_out(self) -> None:
        body, self._head, bar = QWidget(), QWidget(), QHBoxLayout()
        stack(self._head, self.headline, self.details, self.source, self.figures, self.notes).setSpacing(5)
        stack(body, self._head, self.pages).setStretch(1, 1)
        self.veil = Veil(body)
        for widget, stretch in ((self.status, 1), (self.progress, 1), (self.cancel_button, 0), (self.again_button, 0)):
            bar.addWidget(widget, stretch)
            widget.hide()
        outer = stack(self, body)
        outer.insertLayout(0, bar)
        outer.setStretch(1, 1)
        outer.setContentsMargins(10, 4, 12, 10)

    def _add_page(self, index: int) -> None:
        self.pages.addTab(page := PageView(), "")
        page.sheet.gestured.connect(self.gestured)
        page.sheet.held.connect(self._hold_still)
        page.print_wanted.connect(lambda: self.print_wanted.emit(cast(View, self.view).pages[index]))

    def _hold_still(self, held: bool) -> None:
        """While something is dragged on a page, the text above must not push it about."""
        self._head.setMinimumHeight(self._head.height() if held else 0)
        self._head.setMaximumHeight(self._head.height() if held else _ANY_HEIGHT)
