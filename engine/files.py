"""Reading and writing users' files, with errors that name the cause."""

import os
import tempfile
from pathlib import Path

from .errors import InputError


def read_bytes(path: Path, most: int) -> bytes:
    try:
        if path.is_dir():
            raise InputError("file", f"{path.name} is a folder, not a file.")
        with path.open("rb") as file:
            if os.fstat(file.fileno()).st_size <= most and len(content := file.read(most + 1)) <= most:
                return content
    except OSError as error:
        raise InputError("file", f"Cannot open {path}: {error.strerror}.") from None
    raise InputError("file", f"{path.name} is larger than the limit of {most // 2**20} MB.")


def write_bytes(path: Path, content: bytes) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole."""
    try:
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".stockwright") as folder:
            draft = Path(folder, path.name)
            draft.write_bytes(content)
            draft.replace(path)
    except OSError as error:
        raise InputError("output", f"Cannot write {path}: {error.strerror}.") from None
