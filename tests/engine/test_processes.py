"""Long work leaves the thread that began it, and loses nothing by that."""

import multiprocessing
import os
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from support.long_work import crash, endless, only_in_a_helper, process, refuse, with_a_helper

from engine.core import processes
from engine.core.errors import InputError
from engine.core.progress import silent


@pytest.fixture(autouse=True)
def eager(monkeypatch):
    monkeypatch.setattr(processes, "_TRIAL", 0)
    monkeypatch.setattr(processes, "_WORTHWHILE", 0)
    yield
    assert not multiprocessing.active_children()


def moved_if_long(work, progress):
    with ThreadPoolExecutor(1) as beside_a_window:
        return beside_a_window.submit(processes.moved_if_long, work, progress).result()


def test_long_work_moves_to_a_helper_which_may_have_helpers_of_its_own():
    assert len({os.getpid(), *moved_if_long(partial(only_in_a_helper, with_a_helper), silent)}) == 3


def test_short_work_and_work_that_cannot_be_sent_stay():
    def local(progress):
        for _ in range(30):
            progress(0)
            sum(range(200_000))
        return os.getpid()

    assert moved_if_long(process, silent) == moved_if_long(local, silent) == os.getpid()


@pytest.mark.parametrize(("last_step", "words"), [(refuse, "periods: Too many"), (crash, "out of memory")])
def test_a_helper_that_refuses_or_dies_is_reported(last_step, words):
    with pytest.raises(InputError, match=words):
        moved_if_long(partial(only_in_a_helper, last_step), silent)


def test_cancelling_ends_the_helper():
    def cancel(share):
        if multiprocessing.active_children():
            raise TimeoutError

    with pytest.raises(TimeoutError):
        moved_if_long(endless, cancel)
