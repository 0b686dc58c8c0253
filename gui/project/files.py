"""New, Open, Save and recovery, for one window. Files are read and written on other threads."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import cast

from PySide6.QtCore import QObject, QSettings, Qt, QTimer, Signal
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.text import listed
from engine.project.file import Project, read_project, write_project

from ..dialogs import Button, ask, choose_file, choose_target, message
from .recovery import Recovery
from .waiting import wait_for
from .workspace import Workspace

_RECENT = 8
_SOON = 700  # milliseconds from an edit to its recovery file


class ProjectFiles(QObject):
    """The project's file. With no `home`, nothing is kept between runs."""

    replaced = Signal()
    """Another project has taken this one's place."""
    failed = Signal(str)
    _unprotected = Signal(str)

    def __init__(self, window: QWidget, workspace: Workspace, home: Path | None, gather: Callable[[], None]) -> None:
        """`gather` puts what is on screen into the project."""
        super().__init__(window)
        self._window, self._workspace, self._home, self._gather = window, workspace, home, gather
        self.settings = QSettings(str(home / "settings.ini"), QSettings.Format.IniFormat, self) if home else None
        self._recovery = Recovery.fresh(home) if home else None
        self._keeper = ThreadPoolExecutor(1)  # one thread, so that the recovery file's changes stay in order
        self._keeping: Future[None] | None = None
        self._stamp = 0
        self.path: Path | None = None
        self._timer = QTimer(self, singleShot=True, interval=_SOON)
        self._timer.timeout.connect(self._keep)
        self._unprotected.connect(self.failed, Qt.ConnectionType.QueuedConnection)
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
        read = self._read(path)
        if read and not self._workspace.undo.isClean():
            if not self.may_drop():
                return
            if self._workspace.undo.isClean():  # it was saved, perhaps over this very file
                read = self._read(path)
        if read:
            self.take(read[1], path, read[0])

    def _read(self, path: Path) -> tuple[int, Project] | None:
        try:
            return wait_for(
                self._window, tr("Opening {name}…", name=path.name), lambda: (_stamp(path), read_project(path))
            )
        except InputError as error:
            self.failed.emit(error.message)
            return None

    def _is_changed_by_others(self, path: Path) -> bool:
        return self._stamp not in (0, _stamp(path) or self._stamp)

    def save(self) -> bool:
        if not (path := self.path):
            return self.save_as()
        changed = wait_for(
            self._window, tr("Saving {name}…", name=path.name), partial(self._is_changed_by_others, path)
        )
        if changed is None:
            return False
        if changed:
            text = tr(
                "{name} has been changed by someone else since you opened it. Replace their version?",
                name=path.name,
            )
            if ask(self._window, tr("Save"), text, Button.Yes | Button.No) != Button.Yes:
                return self.save_as()
        return self.save_to(path)

    def save_as(self) -> bool:
        path = choose_target(self._window, tr("Save the project"), {".stockwright": tr("Project")}, self.title)
        return path is not None and self.save_to(path)

    def save_to(self, path: Path) -> bool:
        if not self._workspace.project.all:
            self._gather()
        project = self._workspace.project
        try:
            stamp = wait_for(self._window, tr("Saving {name}…", name=path.name), partial(_save, path, project))
        except InputError as error:
            self.failed.emit(tr("Not saved. {message} Your work is still here: try Save As.", message=error.message))
            return False
        if stamp is None:
            self.failed.emit(tr("The save was cancelled, and may not have finished. Your work is still here."))
            return False
        self._use(path, stamp)
        if self._workspace.project is not project:  # a result came in meanwhile, and joined the project
            return self.save_to(path)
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
        """Bring the recovery file up to date, and wait for that."""
        self._keep()
        self._wait_for_keeper()

    def _keep(self) -> None:
        if self._keeping:
            self._keeping.cancel()  # if it has not begun
        if self._recovery:
            project = None if self._workspace.undo.isClean() else self._workspace.project
            self._keeping = self._keeper.submit(self._update, self._recovery, project, self.path)

    def _update(self, recovery: Recovery, project: Project | None, origin: Path | None) -> None:
        try:
            if project:
                recovery.write(project, origin)
            else:
                recovery.discard()
        except InputError as error:
            text = tr("Your changes would not survive a crash, so save soon. {message}", message=error.message)
            self._unprotected.emit(text)

    def _wait_for_keeper(self) -> None:
        wait_for(self._window, tr("Saving {name}…", name=self.title), self._keeper.submit(bool).result)

    def finish(self) -> None:
        self._timer.stop()
        self._workspace.undo.blockSignals(True)  # it would report its own destruction
        self._replace_recovery(None)
        self._wait_for_keeper()

    def _replace_recovery(self, recovery: Recovery | None) -> None:
        old, self._recovery = self._recovery, recovery
        if old:
            self._keeper.submit(old.discard)

    def offer_recovery(self) -> None:
        if self._home:
            self._offer(wait_for(self._window, tr("Unsaved work"), partial(Recovery.orphans, self._home)) or [])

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
            read = wait_for(self._window, tr("Unsaved work"), orphan.read)
        except InputError as error:
            self.failed.emit(
                tr("Unsaved work in {path} cannot be read. {message}", path=orphan.path, message=error.message)
            )
            self._offer(rest)
            return
        if not read:
            for each in orphans:
                each.release()
            return
        project, origin = read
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
            stamp = wait_for(self._window, tr("Unsaved work"), partial(_stamp, origin)) if origin else None
            self.take(project, origin, stamp or 0)
            self._replace_recovery(orphan)
            self._workspace.undo.resetClean()
            for other in rest:
                other.release()
            return
        (orphan.discard if answer == Button.Discard else orphan.release)()
        self._offer(rest)

    def take(self, project: Project, path: Path | None, stamp: int = 0) -> None:
        """`stamp` is when the file was last changed, by which a later change by someone else is noticed."""
        self._use(path, stamp)
        self._workspace.reset(project)
        self.replaced.emit()

    def _use(self, path: Path | None, stamp: int) -> None:
        self.path, self._stamp = path.absolute() if path else None, stamp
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


def _save(path: Path, project: Project) -> int:
    write_project(path, project)
    return _stamp(path)


def _stamp(path: Path) -> int:
    """Return when a file was last changed, or 0 if that is not known."""
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return 0
