"""What a header or a status means, by the words of `resources/vocabulary.toml`."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any

from ..core.resources import VOCABULARY

UNKNOWN = "unknown"
"""The meaning of any part of a text that the vocabulary lacks."""
CALENDAR = ("year", "quarter", "month", "week", "day", "hour", "minute", "cycle")

_UNSPACED = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
_TOKEN = re.compile(rf"[{_UNSPACED}]+|[^\W\d_{_UNSPACED}]+|\d+|[#%$€£¥+○]")
_CAPITAL = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_PLAIN_LETTERS = str.maketrans("ıłøđ", "ilod") | dict.fromkeys(range(0x300, 0x370))
_ABBREVIATIONS = {"id", "no", "nr", "cd", "dt"}
_LONGEST_PHRASE = 4  # words


@cache
def section(name: str) -> dict[str, Any]:
    """Return one table of the vocabulary file."""
    return dict(_contents()[name])


@cache
def _contents() -> dict[str, Any]:
    import tomllib

    return tomllib.loads(VOCABULARY.read_text(encoding="utf-8"))


def tokens(text: str) -> list[str]:
    """Return the words of a text, in lower case and without accents."""
    text = _CAPITAL.sub(" ", text[:120]).casefold()
    if not text.isascii():
        text = unicodedata.normalize("NFC", unicodedata.normalize("NFKD", text).translate(_PLAIN_LETTERS))
    return _TOKEN.findall(text)


@cache
def _lexicon(name: str) -> dict[str, set[str]]:
    """Return the meanings of each phrase of a section, by the phrase's words joined up."""
    found: dict[str, set[str]] = {}
    for meaning, phrases in section(name).items():
        for phrase in re.split(r"[,\n]", phrases):
            found.setdefault("".join(tokens(phrase)), set()).add(meaning)
    found.pop("", None)
    return found


@lru_cache(maxsize=16_384)
def meanings(text: str, name: str = "headers") -> frozenset[str]:
    """Return the meanings of the phrases in a text. The longest phrase wins, and uses its words up."""
    lexicon, words, found = _lexicon(name), tokens(text), set[str]()
    while words:
        for length in range(min(len(words), _LONGEST_PHRASE), 0, -1):
            if known := _look_up("".join(words[:length]), lexicon):
                break
        found |= known or _of_compound(words[0], lexicon)
        words = words[length:]
    return frozenset(found - {"filler"})


def means(text: str, *wanted: str) -> bool:
    """Return whether a header has any of these meanings."""
    return not meanings(text).isdisjoint(wanted)


def is_word_for(cell: str, meaning: str) -> bool:
    """Return whether a whole cell is one of the words for a meaning of the section `cells`."""
    return len(cell) < 30 and meaning in (_look_up("".join(tokens(cell)), _lexicon("cells")) or ())


def calendar_part(header: str) -> str | None:
    """Return the part of the calendar that a header names and nothing else, as “Year” and “order_month” do."""
    found = meanings(header) - {"date", "code", "name", "document"}
    return next((part for part in CALENDAR if found == {part}), None)


def _look_up(word: str, lexicon: dict[str, set[str]]) -> set[str] | None:
    return lexicon.get(word) or (lexicon.get(word[:-1]) if len(word) > 3 and word[-1] == "s" else None)


def _of_compound(word: str, lexicon: dict[str, set[str]]) -> set[str]:
    """Return the meanings within words that are written as one: QUANTITYORDERED, Verkaufsmenge, 商品コード."""
    if re.match(f"[{_UNSPACED}]", word):
        found: set[str] = set()
        while word:
            size = next((size for size in range(min(len(word), 8), 0, -1) if word[:size] in lexicon), 0)
            found |= lexicon[word[:size]] if size else {UNKNOWN}
            word = word[size or 1 :]
        return found
    if not 5 <= len(word) <= 40 or word.isdecimal():
        return {UNKNOWN}
    if whole := _cut_up(word, lexicon):
        return whole
    ends = [word[at:] for at in range(2, len(word) - 4)], [word[:at] for at in range(len(word) - 2, 5, -1)]
    return {UNKNOWN}.union(*(next((lexicon[part] for part in parts if part in lexicon), ()) for parts in ends))


def _cut_up(word: str, lexicon: dict[str, set[str]]) -> set[str] | None:
    """Return the meanings of a word that is made of known words alone."""
    for size in range(len(word), 1, -1):
        head, rest = word[:size], word[size:]
        if (size > 2 or head in _ABBREVIATIONS) and (known := _look_up(head, lexicon)):
            if not rest:
                return known
            if others := _cut_up(rest, lexicon):
                return known | others
    return None
