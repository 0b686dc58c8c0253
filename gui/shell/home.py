"""The home page: the jobs in the user's words, and recent projects."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QPushButton, QSizePolicy, QWidget

from engine.core.language import tr

from ..theme import icon
from ..widgets import Label, Link, row, scrolling, stack, styled
from .places import JOBS, PLACES, places_of


class HomePage(QWidget):
    place_wanted = Signal(str)
    import_wanted = Signal(str)
    """With the tab that the file is for."""
    open_wanted = Signal()
    project_wanted = Signal(Path)

    def __init__(self, recent: Sequence[Path]) -> None:
        super().__init__()
        self.import_button = styled(QPushButton(icon("import", "card"), tr("&Import a sales history…")), "primary")
        self.meter_button = QPushButton(icon("import"), tr("Import &meter readings…"))
        self.open_button = QPushButton(icon("open"), tr("&Open a project…"))
        self.import_button.clicked.connect(lambda: self.import_wanted.emit(places_of("buying")[0]))
        self.meter_button.clicked.connect(lambda: self.import_wanted.emit(places_of("tanks")[0]))
        self.open_button.clicked.connect(self.open_wanted)
        self.links = {
            key: Link(tr(place.title), tr(place.purpose), partial(self.place_wanted.emit, key))
            for key, place in PLACES.items()
            if place.purpose
        }
        self.projects = [
            Link(path.stem, str(path.parent), partial(self.project_wanted.emit, path)) for path in recent[:6]
        ]
        self._lay_out()

    def _lay_out(self) -> None:
        body, cards, area = styled(QWidget(), "clear"), QGridLayout(), scrolling()
        for index, job in enumerate(job for job in JOBS if JOBS[job].in_users_words):
            links = [self.links[key] for key in places_of(job)]
            cards.addWidget(_card(job, tr(JOBS[job].in_users_words), links), *divmod(index, 3))
            cards.setColumnStretch(index % 3, 1)
        recent: Sequence[QWidget] = self.projects or [Label(tr("Projects that you save will be listed here."), "quiet")]
        cards.addWidget(_card("open", tr("Recent projects"), recent), 0, 3, cards.rowCount(), 1)
        cards.setColumnStretch(3, 1)
        cards.setSpacing(12)
        hint = Label(
            tr("Start from your own sales or meter readings, or pick a job to see it on a made-up example."), "quiet"
        )
        buttons = row(self.import_button, self.meter_button, self.open_button, QWidget(), wide=3)
        column = stack(body, Label(tr("What would you like to plan?"), size=1.9), hint, buttons)
        column.setSpacing(12)
        column.setContentsMargins(28, 26, 28, 20)
        column.addLayout(cards)
        column.addStretch()
        area.setWidget(body)
        stack(self, area)


def _card(picture: str, title: str, parts: Sequence[QWidget]) -> QFrame:
    card, sign = styled(QFrame(), "card"), QLabel()
    sign.setPixmap(icon(picture, "main").pixmap(26, 26))
    column = stack(card, row(sign, Label(title, size=1.12), wide=1), *parts)
    column.setContentsMargins(14, 12, 12, 12)
    column.addStretch()
    card.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    return card
