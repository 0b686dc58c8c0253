"""The language of all that a user reads.

Translations are Qt Linguist files. They are read here, and not by a `QTranslator`, because the engine's
messages are also made in commands and helper processes, which have no Qt.
"""

import locale
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any

from .resources import TRANSLATIONS

LANGUAGES = {"en": "English", "ja": "日本語"}

_language = "en"
_borrowed: ContextVar[str | None] = ContextVar("language", default=None)


def language() -> str:
    return _borrowed.get() or _language


def set_language(code: str) -> None:
    global _language
    _language = code


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Use another language for a while, on this thread alone."""
    token = _borrowed.set(code)
    try:
        yield
    finally:
        _borrowed.reset(token)


def first_known(wishes: Iterable[str]) -> str:
    """Return the first language that we have, from locale names such as ja_JP.UTF-8 or en-GB."""
    return next((code for wish in wishes if (code := wish[:2].lower()) in LANGUAGES), "en")


def system_language() -> str:
    named = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), None)
    return first_known((named or locale.setlocale(locale.LC_CTYPE)).split(":"))


def tr(text: str, /, **values: Any) -> str:
    """Return the text in the current language, with the values put in.

    Give it whole sentences, as word order differs.
    """
    text = catalogue(language()).get(text, text)
    return text.format(**values) if values else text


def phrase(text: str) -> str:
    """Marks a constant for translation. It goes through `tr` where it is used, since the language can change."""
    return text


def retranslated(text: str) -> str:
    """Return one of our own texts in the current language, whichever language it was stored in."""
    return tr(text if text.isascii() else _sources().get(text, text))


@cache
def _sources() -> dict[str, str]:
    return {text: source for code in LANGUAGES for source, text in reversed(catalogue(code).items())}


@cache
def catalogue(code: str) -> dict[str, str]:
    if code == "en":
        return {}
    from xml.etree import ElementTree

    messages = ElementTree.parse(TRANSLATIONS / f"{code}.ts").iter("message")
    return {each.findtext("source", ""): text for each in messages if (text := each.findtext("translation"))}
