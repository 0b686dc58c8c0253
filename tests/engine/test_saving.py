"""Writing a user's file: in one step, with its permissions, and with nothing left behind."""

import errno
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from engine.core.errors import InputError
from engine.core.files import write_bytes

ROOT = Path(__file__).parents[2]
posix = pytest.mark.skipif(os.name != "posix", reason="Windows has access lists in place of modes and groups")


def failing(number, times, real=None):
    left = [times]

    def call(*arguments, **options):
        left[0] -= 1
        if left[0] >= 0:
            raise OSError(number, os.strerror(number))
        return real(*arguments, **options)

    return call


def test_a_full_disk_or_a_read_only_file_leaves_the_old_one_whole(write, monkeypatch):
    path = write("old")
    monkeypatch.setattr("os.fsync", failing(errno.ENOSPC, 9))
    with pytest.raises(InputError, match="No space"):
        write_bytes(path, b"new")
    path.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        write_bytes(path, b"new")
    assert [each.read_text() for each in path.parent.iterdir()] == ["old"]


def test_kills_leave_the_old_file_whole_and_their_drafts_do_not_pile_up(write, tmp_path):
    path = write("old")
    script = (
        "import os, pathlib, sys, time; from engine.core.files import write_bytes;"
        "os.fsync = lambda _: (print(flush=True), time.sleep(60)); write_bytes(pathlib.Path(sys.argv[1]), b'new')"
    )
    for _ in range(3):
        with subprocess.Popen([sys.executable, "-c", script, path], cwd=ROOT, stdout=subprocess.PIPE) as saver:
            saver.stdout.readline()
            saver.kill()
    (draft,) = set(tmp_path.iterdir()) - {path}
    assert path.read_text() == "old"
    write_bytes(other := tmp_path / "other.csv", b"")
    assert draft.exists()  # for all we know, it is being written now
    os.utime(draft, (time.time() - 7200,) * 2)
    write_bytes(other, b"")
    assert set(tmp_path.iterdir()) == {path, other}


@posix
def test_a_file_keeps_its_mode_and_group_and_a_new_one_gets_the_usual_ones(write, tmp_path):
    path, plain = write("old"), write("", "plain.csv")
    group = 12345 if os.geteuid() == 0 else os.getgroups()[-1]
    os.chown(path, -1, group)
    path.chmod(0o660)
    (link := tmp_path / "link.csv").symlink_to(path)
    write_bytes(link, b"new")
    assert (path.read_text(), path.stat().st_mode & 0o777, path.stat().st_gid) == ("new", 0o660, group)
    write_bytes(new := tmp_path / ("n" * 250 + ".csv"), b"")
    assert new.stat().st_mode == plain.stat().st_mode


def test_a_moment_of_locking_is_waited_out_and_a_lasting_lock_is_explained(write, tmp_path, monkeypatch):
    path = write("old")
    monkeypatch.setattr(Path, "replace", failing(errno.EACCES, 2, Path.replace))
    write_bytes(path, b"new")
    monkeypatch.setattr(Path, "replace", failing(errno.EACCES, 99))
    with pytest.raises(InputError, match="open in Excel"):
        write_bytes(path, b"newer")
    assert [each.read_text() for each in tmp_path.iterdir()] == ["new"]


@pytest.mark.skipif(os.name != "nt", reason="only Windows locks a file that is open")
def test_a_file_that_is_really_open_is_explained(write):
    with (path := write("old")).open(), pytest.raises(InputError, match="open in Excel"):
        write_bytes(path, b"new")


def test_a_denied_folder_is_refused_at_the_first_try(tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "open", failing(errno.EACCES, 1, Path.open))
    with pytest.raises(InputError, match="may not save in this folder"):
        write_bytes(tmp_path / "plan.csv", b"")
