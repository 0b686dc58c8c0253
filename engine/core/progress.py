"""How long work reports itself, and how it is stopped.

The engine calls a `Progress` often, with the share done so far. To cancel, raise from it.
"""

from collections.abc import Callable

Progress = Callable[[float], None]


def silent(share: float) -> None:
    """The progress of a caller that does not watch."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """Return the progress of a stage that covers `start` to `end` of the whole."""
    return lambda share: progress(start + (end - start) * share)
