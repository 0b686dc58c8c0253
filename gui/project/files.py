"""New, Open, Save and recovery, for one window."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import cast

from PySide6.QtCore import QObject, QSettings, QTimer, Signal
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.text import listed
from engine.project.file import Project, read_project, write_project

from ..dialogs import Button, ask, choose_file, choose_target, message
from .recovery import Recovery
from .workspace import Workspace

_RECENT = 8
_SOON = 700  # milliseconds from an edit to its recovery file


class ProjectFiles(QObject):
    """The project's file. With no `home`, nothing is kept between runs."""

    replaced = Signal()
    """Another project has taken this one's place."""
    failed = Signal(str)

    def __init__(self, window: QWidget, workspace: Workspace, home: Path | None, gather: Callable[[], None]) -> None:
        """`gather` puts what is on screen into the project."""
        super().__init__(window)
        self._window, self._workspace, self._home, self._gather = window, workspace, home, gather
        self.settings = QSettings(str(home / "settings.ini"), QSettings.Format.IniFormat, self) if home else None
        self._recovery = Recovery.fresh(home) if home else None
        self._stamp: int | None = None
        self.path: Path | None = None
        self._timer = QTimer(self, singleShot=True, interval=_SOON)
        self._timer.timeout.connect(self.protect)
        workspace.undo.indexChanged.connect(self.note_change)
        workspace.undo.cleanChanged.connect(self.note_change)
        workspace.changed.connect(self.note_change)
        self.note_change()

    @property
    def title(self) -> str:
        return self.path.stem if self.path else tr("Untitled")

    def new(self) -> None:
        if self.may_drop():
            self.take(Project(), None)

    def choose(self) -> None:
        if path := choose_file(self._window, tr("Open a project"), tr("Projects") + " (*.stockwright *.json)"):
            self.open(path)

    def open(self, path: Path) -> None:
        try:
            project = read_project(path)
        except InputError as error:
            self.failed.emit(error.message)
            return
        stamp = _stamp(path)
        if self.may_drop():
            self.take(project if stamp == _stamp(path) else read_project(path), path)  # it may just have been saved

    def save(self) -> bool:
        if self.path and self._stamp not in (None, _stamp(self.path) or self._stamp):
            text = tr(
                "{name} has been changed by someone else since you opened it. Replace their version?",
                name=self.path.name,
            )
            if ask(self._window, tr("Save"), text, Button.Yes | Button.No) != Button.Yes:
                return self.save_as()
        return self.save_to(self.path) if self.path else self.save_as()

    def save_as(self) -> bool:
        path = choose_target(self._window, tr("Save the project"), {".stockwright": tr("Project")}, self.title)
        return path is not None and self.save_to(path)

    def save_to(self, path: Path) -> bool:
        if not self._workspace.project.all:
            self._gather()
        try:
            write_project(path, self._workspace.project)
        except InputError as error:
            self.failed.emit(tr("Not saved. {message} Your work is still here: try Save As.", message=error.message))
            return False
        self._use(path)
        self._workspace.undo.setClean()
        self.note_change()
        self.protect()
        return True

    def may_drop(self) -> bool:
        if self._workspace.undo.isClean():
            return True
        buttons = Button.Save | Button.Discard | Button.Cancel
        answer = ask(self._window, tr("Unsaved changes"), tr("Save the changes to {title}?", title=self.title), buttons)
        return self.save() if answer == Button.Save else answer == Button.Discard

    def protect(self) -> None:
        """Bring the recovery file up to date."""
        if self._recovery and self._workspace.undo.isClean():
            self._recovery.discard()
        elif self._recovery:
            try:
                self._recovery.write(self._workspace.project, self.path)
            except InputError as error:
                self.failed.emit(
                    tr("Your changes would not survive a crash, so save soon. {message}", message=error.message)
                )

    def finish(self) -> None:
        self._timer.stop()
        self._workspace.undo.blockSignals(True)  # it would report its own destruction
        if self._recovery:
            self._recovery.discard()
        self._recovery = None

    def offer_recovery(self) -> None:
        self._offer(Recovery.orphans(self._home) if self._home else [])

    def list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in self.recent:
            menu.addAction(str(path).replace("&", "&&"), partial(self.open, path))
        if menu.isEmpty():
            menu.addAction(tr("None yet")).setEnabled(False)

    def _offer(self, orphans: list[Recovery]) -> None:
        if not orphans:
            return
        orphan, *rest = orphans
        try:
            project, origin = orphan.read()
        except InputError as error:
            self.failed.emit(
                tr("Unsaved work in {path} cannot be read. {message}", path=orphan.path, message=error.message)
            )
            self._offer(rest)
            return
        names = listed([each.title[:40] for each in project.all], 4)
        title = origin.name if origin else tr("An untitled project")
        what = tr("{title}, with {names}", title=title, names=names)
        text = (
            tr("Stockwright ended with unsaved work, last changed on {time:%Y-%m-%d %H:%M}:", time=orphan.time())
            + f"\n\n{what}"
        )
        box = message(self._window, tr("Unsaved work"), text, Button.Open | Button.Discard | Button.Ignore)
        box.button(Button.Open).setText(tr("&Restore it"))
        box.button(Button.Ignore).setText(tr("&Not mine, or not now"))
        box.setEscapeButton(Button.Ignore)
        box.finished.connect(lambda: self._settle(box, orphan, rest, project, origin))
        box.open()

    def _settle(
        self, box: QMessageBox, orphan: Recovery, rest: list[Recovery], project: Project, origin: Path | None
    ) -> None:
        answer = box.standardButton(box.clickedButton())
        if answer == Button.Open and self.may_drop():
            self.take(project, origin)
            if self._recovery:
                self._recovery.discard()
            self._recovery = orphan
            self._workspace.undo.resetClean()
            for other in rest:
                other.release()
            return
        (orphan.discard if answer == Button.Discard else orphan.release)()
        self._offer(rest)

    def take(self, project: Project, path: Path | None) -> None:
        self._use(path)
        self._workspace.reset(project)
        self.replaced.emit()

    def _use(self, path: Path | None) -> None:
        self.path, self._stamp = (path.absolute(), _stamp(path)) if path else (None, None)
        if self.path and self.settings:
            self.settings.setValue("recent", [*map(str, dict.fromkeys([self.path, *self.recent]))][:_RECENT])

    @property
    def recent(self) -> list[Path]:
        names = cast(list[str], self.settings.value("recent", [], list)) if self.settings else []
        return [Path(str(name)) for name in names]

    def note_change(self) -> None:
        self._window.setWindowTitle(f"{self.title}[*] · Stockwright")
        self._window.setWindowModified(not self._workspace.undo.isClean())
        if not self._timer.isActive():
            self._timer.start()


def _stamp(path: Path) -> int | None:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return None
