"""What the Learn menu does: the lessons that are known, the student's answers, and the teacher's marking."""

from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QFileDialog, QFrame, QMainWindow, QWidget

from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.progress import Progress, part
from engine.core.resources import LESSONS
from engine.core.text import listed
from engine.project.scenario import Scenario
from engine.teaching.answers import SUFFIX

from ..dialogs import choose_file, choose_target
from ..theme import letters
from ..widgets import Link, scrolling, stack, styled
from ..worker import Job
from .notebook import Notebook

if TYPE_CHECKING:  # lessons are imported when they are first asked for, for a quick start
    from engine.teaching.lesson import Lesson

    from .panel import LessonPanel


class Classroom(QObject):
    show_wanted = Signal(Scenario, int)
    failed = Signal(str)
    toggled = Signal(bool)
    """Whether the panel of lessons is open."""

    def __init__(self, window: QMainWindow, home: Path | None, start: Callable[[Job, str], None]) -> None:
        """`start` runs a job that writes a file, and shows its progress."""
        super().__init__(window)
        self._window, self._start = window, start
        self._folders = [LESSONS, *([home / "lessons"] if home else [])]
        self.notebook = Notebook(window)
        self.panel: LessonPanel | None = None

    @cached_property
    def lessons(self) -> dict[str, "Lesson"]:
        from engine.teaching.lesson import read_lessons

        lessons, faults = read_lessons(*self._folders)
        if faults:
            self.failed.emit(" ".join(fault.message for fault in faults[:3]))
        return {lesson.key: lesson for lesson in lessons}

    def show_lessons(self, key: str | None = None, index: int = 0, load: bool = True) -> None:
        """Open the panel at a lesson's page. With no lesson named, a panel that was closed comes back where it was."""
        from .panel import LessonPanel

        lessons = list(self.lessons.values())
        if not self.panel:
            self.panel, key = LessonPanel(lessons, self.notebook), key or lessons[0].key
            self.panel.show_wanted.connect(self.show_wanted)
            self.panel.toggleViewAction().toggled.connect(self.toggled)
            self._window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self._window.resizeDocks([self.panel], [letters(56)], Qt.Orientation.Horizontal)
        if key:
            self.panel.offer(lessons)
            self.panel.choice.set_value(key)
            self.panel.turn_to(index, load)
        self.toggled.emit(True)
        self.panel.show()
        self.panel.choice.setFocus()

    def contents(self) -> QWidget:
        """Return a page that lists the lessons, each as a link that starts it."""
        card, area = styled(QFrame(), "card"), scrolling()
        links = (
            Link(f"{number}. {tr(lesson.title)}", tr(lesson.question), partial(self.show_lessons, lesson.key))
            for number, lesson in enumerate(self.lessons.values(), start=1)
        )
        column = stack(card, *links)
        column.setContentsMargins(14, 10, 14, 10)
        column.addStretch()
        area.setWidget(card)
        area.setViewportMargins(12, 6, 12, 12)
        return area

    def rebuild(self) -> None:
        if old := self.panel:
            self.panel, was_open = None, not old.isHidden()
            old.toggleViewAction().blockSignals(True)
            self._window.removeDockWidget(old)
            old.deleteLater()
            if was_open:
                self.show_lessons(old.lesson.key, old.index, load=False)

    def choose_lesson(self) -> None:
        if path := choose_file(self._window, tr("Open a lesson"), f"{tr('Lessons')} (*.toml)"):
            self.open(path)

    def open(self, path: Path) -> None:
        """Open a lesson, or a student's answers."""
        try:
            if path.suffix.lower() == SUFFIX:
                self.notebook.open(path)
                self.show_lessons()
            else:
                self.teach(path)
        except InputError as error:
            self.failed.emit(error.message)

    def teach(self, path: Path) -> None:
        """Start the lesson of a file. Raises `InputError`."""
        from engine.teaching.lesson import read_lesson

        lesson = read_lesson(path)
        self.lessons[lesson.key] = lesson
        self.show_lessons(lesson.key)

    def choose_folder(self) -> None:
        folder = QFileDialog.getExistingDirectory(self._window, tr("The folder of answer files"))
        kinds = {".xlsx": tr("Workbook"), ".csv": "CSV"}
        if folder and (path := choose_target(self._window, tr("Save the marks"), kinds, tr("Marks"))):
            self.mark(Path(folder), path)

    def mark(self, folder: Path, path: Path) -> None:
        from engine.teaching.marking import mark_folder

        lessons = list(self.lessons.values())

        def job(progress: Progress) -> str:
            marks = mark_folder(folder, lessons, part(progress, 0, 0.9))
            marks.write(path, part(progress, 0.9, 1))
            done = tr("Wrote {path}. Files marked: {count:,}.", path=path, count=len(marks.scripts))
            left = [file for file, _ in marks.refused]
            return f"{done} {tr('Not marked: {files}.', files=listed(left, 3))}" if left else done

        self._start(job, tr("Marking…"))
