"""The right side of a tab: a sentence to act on, the figures, notes, and then the pages of detail."""

from collections.abc import Sequence
from typing import cast

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtWidgets import QFrame, QProgressBar, QPushButton, QTabWidget, QWidget

from engine.core.language import tr
from engine.core.view import Page, View

from ..numbers import local
from ..plots.handles import Gesture
from ..theme import letters
from ..widgets import Label, Veil, hidden_label, named, row, stack, styled
from .figures import Figures
from .page import PageView

_FLICKER = 120  # milliseconds; an answer that comes sooner replaces the old one without dimming it
_ANY_HEIGHT = 2**24 - 1  # Qt's own limit


class AnswerPane(QWidget):
    gestured = Signal(Gesture)
    print_wanted = Signal(Page)
    pdf_wanted = Signal(Page)

    def __init__(self, own_pages: Sequence[QWidget] = ()) -> None:
        """A tab can draw the first pages of its view in widgets of its own."""
        super().__init__()
        self.view: View | None = None
        self.headline, self.details, self.source = Label(size=1.4), hidden_label(), Label(role="quiet")
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.figures, self.notes = Figures(), hidden_label("warning")
        self.pages = named(QTabWidget(), tr("Details of the answer"))
        self._wanted_page: int | None = None
        for page in own_pages:
            self.pages.addTab(page, "")
        self.status = Label(role="error")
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
        self._stale.hide()
        self._dim_soon.start()
        for page in self.findChildren(PageView):
            page.worker.cancel()

    def show_progress(self, share: float) -> None:
        self.progress.setValue(round(100 * share))
        self._working.resize(letters(50), self._working.sizeHint().height())
        self._working.move(self.rect().bottomRight() - self._working.rect().bottomRight() - QPoint(20, 18))
        self._working.show()

    def show_idle(self, stale_because: str = "", can_resume: bool = False) -> None:
        """End the signs of work. With a reason, the answer on show is an old one, and is dimmed."""
        self._dim_soon.stop()
        self._working.hide()
        self.status.setText(stale_because)
        self._stale.setVisible(bool(stale_because))
        self.again_button.setVisible(can_resume)
        self.veil.setVisible(bool(stale_because))

    def _lay_out(self) -> None:
        body, self._head = QWidget(), QWidget()
        stack(self._head, self.headline, self.details, self.source, self.figures, self.notes).setSpacing(5)
        stack(body, self._head, self.pages).setStretch(1, 1)
        self.veil = Veil(body)
        self._stale = row(self.status, self.again_button, wide=0)
        self._stale.hide()
        outer = stack(self, self._stale, body)
        outer.setStretch(1, 1)
        # The progress floats over the answer, which would otherwise be laid out and drawn again to make room for it.
        self._working = styled(QFrame(self), "card")
        stack(self._working, row(self.progress, self.cancel_button, wide=0)).setContentsMargins(8, 6, 8, 6)
        self._working.hide()
        outer.setContentsMargins(10, 4, 12, 10)

    def _add_page(self, index: int) -> None:
        self.pages.addTab(page := PageView(), "")
        page.sheet.gestured.connect(self.gestured)
        page.sheet.held.connect(self._hold_still)
        page.print_wanted.connect(lambda: self.print_wanted.emit(cast(View, self.view).pages[index]))
        page.pdf_wanted.connect(lambda: self.pdf_wanted.emit(cast(View, self.view).pages[index]))

    def _hold_still(self, held: bool) -> None:
        """While something is dragged on a page, the text above must not push it about."""
        self._head.setMinimumHeight(self._head.height() if held else 0)
        self._head.setMaximumHeight(self._head.height() if held else _ANY_HEIGHT)
