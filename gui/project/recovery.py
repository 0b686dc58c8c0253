"""Unsaved work, kept on disk for after a crash. Each window has a file of its own, and locks it while it lives."""

import os
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile

from engine.project.file import Project, read_project, write_project

_ORIGIN = "recovered_from"


class Recovery:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(f"{path}.lock")
        self._lock.setStaleLockTime(0)  # a lock is stale only once its process is gone

    @classmethod
    def fresh(cls, home: Path) -> "Recovery":
        return cls(home / "recovery" / f"{os.urandom(16).hex()}.stockwright")

    @classmethod
    def orphans(cls, home: Path) -> list["Recovery"]:
        """Return the recovery files whose windows are gone, the latest first, locked for the caller."""
        found = [cls(path) for path in (home / "recovery").glob("*.stockwright")]
        return sorted(
            (each for each in found if each._lock.tryLock(0) and each.path.exists()), key=Recovery.time, reverse=True
        )

    def time(self) -> datetime:
        return datetime.fromtimestamp(self.path.stat().st_mtime)

    def write(self, project: Project, origin: Path | None) -> None:
        with suppress(OSError):  # the write then says what is wrong
            self.path.parent.mkdir(0o700, parents=True, exist_ok=True)
        if not self._lock.isLocked():
            self._lock.tryLock(0)
        write_project(self.path, replace(project, others=project.others | {_ORIGIN: str(origin) if origin else None}))

    def read(self) -> tuple[Project, Path | None]:
        """Return the work, and the file that it belongs to."""
        project = read_project(self.path)
        origin = project.others.pop(_ORIGIN, None)
        return project, Path(origin) if isinstance(origin, str) else None

    def release(self) -> None:
        self._lock.unlock()

    def discard(self) -> None:
        with suppress(OSError):
            self.path.unlink()
        self.release()
