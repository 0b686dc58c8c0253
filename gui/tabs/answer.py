"""The right side of a tab: a sentence to act on, a few figures, notes, and then the pages of detail."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QTabWidget, QVBoxLayout, QWidget

from engine.core.language import tr

from ..forms.fields import named, stack
from ..forms.numbers import local
from ..plots.handles import Handles
from ..theme import Label, tooltip

PENDING = "…"
"""Stands for a figure that is still being worked out."""
_FLICKER = 120  # milliseconds; an answer that comes sooner replaces the old one without dimming it
_ANY_HEIGHT = 2**24 - 1  # Qt's own limit


class _Veil(QWidget):
    """Dims the widget that it lies on."""

    def __init__(self, under: QWidget) -> None:
        super().__init__(under)
        self._under = under
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        under.installEventFilter(self)
        self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.resize(self._under.size())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        tint = self.palette().color(QPalette.ColorRole.Window)
        tint.setAlpha(160)
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), tint)


class Figures(QWidget):
    """A row of values, each over its caption."""

    def __init__(self, count: int, size: float) -> None:
        super().__init__()
        self.values = [Label(size=size) for _ in range(count)]
        self.captions = [Label(role="quiet") for _ in range(count)]
        self._boxes = [QWidget() for _ in range(count)]
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for box, value, caption in zip(self._boxes, self.values, self.captions, strict=True):
            stack(box, value, caption).setSpacing(0)
            layout.addWidget(box, 1, Qt.AlignmentFlag.AlignTop)

    def fill(self, figures: Sequence[tuple[str, str, str]]) -> None:
        """Each figure is a value, a caption and a tooltip."""
        for at, box in enumerate(self._boxes):
            value, caption, meaning = figures[at] if at < len(figures) else ("", "", "")
            self.values[at].setText(local(value))
            self.captions[at].setText(local(caption))
            box.setToolTip(tooltip(local(meaning)))
            box.setVisible(bool(value))


class AnswerPane(QWidget):
    def __init__(self, sentence_size: float = 1.55) -> None:
        super().__init__()
        self.sentence = Label(size=sentence_size)
        self.sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.source = Label(role="quiet")
        self.figures = Figures(4, size=1.35)
        self.comparisons = Figures(3, size=1.05)
        self.notes = Label(role="warning")
        self.pages = QTabWidget()
        self.pages.setAccessibleName(tr("Details of the answer"))
        self.comparisons.fill([])
        body, self._head = QWidget(), QWidget()
        self._head_layout = stack(self._head, self.sentence, self.source, self.figures, self.comparisons, self.notes)
        self._head_layout.setSpacing(6)
        layout = stack(body, self._head)
        layout.addWidget(self.pages, 1)
        layout.setSpacing(6)
        self.veil = _Veil(body)
        self._dim_soon = QTimer(self, singleShot=True, interval=_FLICKER)
        self._dim_soon.timeout.connect(self.veil.show)

        self.status = Label(role="error")
        self.progress = named(QProgressBar(maximum=100, textVisible=False), tr("Progress of the solve"))
        self.cancel_button, self.again_button = QPushButton(tr("Cancel")), QPushButton(tr("Solve again"))
        self.cancel_button.setShortcut(Qt.Key.Key_Escape)
        bar = QHBoxLayout()
        for widget, stretch in (
            (self.status, 1),
            (self.progress, 1),
            (self.cancel_button, 0),
            (self.again_button, 0),
        ):
            bar.addWidget(widget, stretch)
            widget.hide()
        outer = QVBoxLayout(self)
        outer.addLayout(bar)
        outer.addWidget(body, 1)

    def add_to_head(self, widget: QWidget) -> None:
        self._head_layout.insertWidget(self._head_layout.count() - 1, widget)

    def steady_under(self, handles: Handles) -> None:
        """While something is dragged on a page, the text above must not push it about."""
        handles.grabbed.connect(lambda: self._hold_still(True))
        handles.released.connect(lambda: self._hold_still(False))

    def _hold_still(self, held: bool) -> None:
        self._head.setMinimumHeight(self._head.height() if held else 0)
        self._head.setMaximumHeight(self._head.height() if held else _ANY_HEIGHT)

    def show_derivation_action(self) -> None:
        self.status.show_text("")
        self.again_button.hide()
        self._dim_soon.start()

    def show_progress(self, share: float) -> None:
        self.progress.setValue(round(100 * share))
        self.progress.show()
        self.cancel_button.show()

    def show_stale(self, reason: str, can_resume: bool = False) -> None:
        self._rest(reason, can_resume)

    def show_current(self) -> None:
        self._rest("", can_resume=False)

    def _rest(self, reason: str, can_resume: bool) -> None:
        self._dim_soon.stop()
        self.progress.hide()
        self.cancel_button.hide()
        self.status.show_text(reason)
        self.again_button.setVisible(can_resume)
        self.veil.setVisible(bool(reason))
