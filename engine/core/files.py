"""Reading and writing users' files, with errors that name the cause."""

import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

from .errors import InputError
from .language import tr


def read_bytes(path: Path, most: int) -> bytes:
    try:
        if path.is_dir():
            raise InputError("file", tr("{name} is a folder, not a file.", name=path.name))
        with path.open("rb") as file:
            if os.fstat(file.fileno()).st_size <= most and len(content := file.read(most + 1)) <= most:
                return content
    except OSError as error:
        raise InputError("file", tr("Cannot open {path}: {strerror}.", path=path, strerror=error.strerror)) from None
    raise InputError("file", tr("{name} is larger than the limit of {most} MB.", name=path.name, most=most // 2**20))


def write_bytes(path: Path, content: bytes) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole."""
    try:
        target = path.resolve()  # a link goes on pointing at the file
        if target.exists() and not (target.is_file() and target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
            raise InputError("output", tr("Cannot write {path}: it is read-only, or not a file.", path=path))
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".stockwright") as folder:
            draft = Path(folder, target.name)
            with draft.open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                with suppress(OSError):  # a memory stick may have no modes
                    shutil.copymode(target, draft)
            draft.replace(target)
    except OSError as error:
        raise InputError("output", tr("Cannot write {path}: {strerror}.", path=path, strerror=error.strerror)) from None
