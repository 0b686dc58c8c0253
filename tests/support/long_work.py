"""Work that only a helper process can finish. It lies here because a helper cannot import a test."""

import multiprocessing
import os
import time

from engine.core.errors import InputError
from engine.core.processes import isolated


def endless(progress):
    while True:
        progress(0)
        sum(range(100_000))
        time.sleep(0.001)


def only_in_a_helper(last_step, progress):
    if not multiprocessing.parent_process():
        endless(progress)
    progress(0)
    time.sleep(1)  # for the first process to notice, and hand over
    return last_step(progress)


def process(progress):
    return os.getpid()


def with_a_helper(progress):
    return os.getpid(), isolated(process, progress)


def refuse(progress):
    raise InputError("periods", "Too many.")


def crash(progress):
    os._exit(1)
