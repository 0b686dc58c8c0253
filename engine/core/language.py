"""The language of all that a user reads.

Translations are Qt Linguist files. They are read here, and not by a `QTranslator`, because the engine's
messages are also made in commands and helper processes, which have no Qt.
"""

import locale
import os
from collections.abc import Iterable
from functools import cache
from typing import Any

from .resources import TRANSLATIONS

LANGUAGES = {"en": "English", "ja": "日本語"}

_language = "en"


def language() -> str:
    return _language


def set_language(code: str) -> None:
    global _language
    _language = code


def first_known(wishes: Iterable[str]) -> str:
    """Of names such as ja_JP.UTF-8 or en-GB, the first that we speak."""
    return next((code for wish in wishes if (code := wish[:2].lower()) in LANGUAGES), "en")


def system_language() -> str:
    named = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), None)
    return first_known((named or locale.setlocale(locale.LC_CTYPE)).split(":"))


def tr(text: str, /, **values: Any) -> str:
    """The text in the current language, with the values put in. Give it whole sentences, as word order differs."""
    text = catalogue(_language).get(text, text)
    return text.format(**values) if values else text


def phrase(text: str) -> str:
    """Marks a constant for translation. It goes through `tr` where it is used, since the language can change."""
    return text


@cache
def catalogue(code: str) -> dict[str, str]:
    if code == "en":
        return {}
    from xml.etree import ElementTree

    messages = ElementTree.parse(TRANSLATIONS / f"{code}.ts").iter("message")
    return {each.findtext("source", ""): text for each in messages if (text := each.findtext("translation"))}
