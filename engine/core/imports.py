"""Keeping the start quick. Only the program itself does this, and not a script that imports the engine."""

from importlib import import_module
from types import ModuleType
from typing import Any

_SELDOM_USED = ("f2py", "testing", "polynomial", "ma")


class _Deferred(ModuleType):
    def __getattr__(self, name: str) -> Any:
        return getattr(import_module(self.__name__), name)


def defer_numpy_extras() -> None:
    """Import these parts of numpy only once they are used. scipy names them all, which is half of its import time."""
    import numpy

    for name in _SELDOM_USED:
        vars(numpy).setdefault(name, _Deferred(f"numpy.{name}"))
