"""Reading and writing users' files, with errors that name the cause."""

import errno
import os
import re
import stat
import sys
import time
import zlib
from contextlib import suppress
from pathlib import Path

from .errors import InputError
from .language import tr

_DRAFT = re.compile(r"\.stockwright-([0-9a-f]{8})-[0-9a-f]{8}\.tmp")  # the first number stands for the target's name
_ABANDONED = 3_600  # seconds after which the draft of any file is taken to be left over from a crash
_RETRIES = (0.05, 0.1, 0.2, 0.4)  # seconds; a virus scanner or a syncing client holds a file for a moment
_LOCKED = (errno.EACCES, errno.EBUSY)  # what Windows, and a Windows share, say of a file that is open elsewhere


def read_bytes(path: Path, most: int) -> bytes:
    try:
        if path.is_dir():
            raise InputError("file", tr("{name} is a folder, not a file.", name=path.name))
        with path.open("rb") as file:
            if os.fstat(file.fileno()).st_size <= most and len(content := file.read(most + 1)) <= most:
                return content
    except OSError as error:
        text = tr("Cannot open {path}: {strerror}.", path=path, strerror=error.strerror)
        if sys.platform == "win32" and error.errno in _LOCKED:
            text += " " + tr("If it is open in Excel or another program, close it there and try again.")
        raise InputError("file", text) from None
    raise InputError("file", tr("{name} is larger than the limit of {most} MB.", name=path.name, most=most // 2**20))


def write_bytes(path: Path, content: bytes) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole.

    The draft lies beside the file. So a new file gets the folder's permissions, and an old one keeps its own.
    """
    try:
        target = Path(os.path.realpath(path))  # a link goes on pointing at the file
        if target.exists() and not (target.is_file() and target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
            raise InputError("output", tr("Cannot write {path}: it is read-only, or not a file.", path=path))
        key = f"{zlib.crc32(os.fsencode(target.name)):08x}"
        _clear_drafts(target.parent, key)
        draft = target.with_name(f".stockwright-{key}-{os.urandom(4).hex()}.tmp")
        try:
            with draft.open("xb") as file:
                if target.exists():
                    _copy_permissions(target, draft)
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            _replace(draft, target)
        except BaseException:
            with suppress(OSError):
                draft.unlink()
            raise
    except PermissionError:
        raise InputError("output", tr("Cannot write {path}: you may not save in this folder.", path=path)) from None
    except OSError as error:
        raise InputError("output", tr("Cannot write {path}: {strerror}.", path=path, strerror=error.strerror)) from None


def _replace(draft: Path, target: Path) -> None:
    for pause in (0, *_RETRIES):
        time.sleep(pause)
        try:
            draft.replace(target)
            return
        except FileNotFoundError:  # a later save of the same file has cleared our draft
            text = tr("Cannot write {path}: someone else is saving it at the same time.", path=target)
            raise InputError("output", text) from None
        except OSError as error:
            if error.errno not in _LOCKED:
                raise
    text = tr("Cannot write {path}: it is in use.", path=target)
    raise InputError(
        "output", f"{text} {tr('If it is open in Excel or another program, close it there and try again.')}"
    )


def _clear_drafts(folder: Path, key: str) -> None:
    """Delete what killed saves left behind: the drafts of the file with this key, and old drafts of any file."""
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            with suppress(OSError):
                if (found := _DRAFT.fullmatch(entry.name)) and (
                    found[1] == key or time.time() - entry.stat().st_mtime > _ABANDONED
                ):
                    Path(entry.path).unlink()


def _copy_permissions(source: Path, draft: Path) -> None:
    """Copy as much as we are allowed to, and as the file system has: a memory stick has no permissions."""
    if sys.platform == "win32":
        import ctypes

        security, access_list, size = ctypes.windll.advapi32, 4, ctypes.c_ulong()
        security.GetFileSecurityW(str(source), access_list, None, 0, ctypes.byref(size))
        descriptor = ctypes.create_string_buffer(size.value)
        if security.GetFileSecurityW(str(source), access_list, descriptor, size, ctypes.byref(size)):
            security.SetFileSecurityW(str(draft), access_list, descriptor)
    else:
        old = source.stat()
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
        with suppress(OSError):
            draft.chmod(stat.S_IMODE(old.st_mode))
        if sys.platform == "linux":
            with suppress(OSError):
                os.setxattr(draft, "system.posix_acl_access", os.getxattr(source, "system.posix_acl_access"))
