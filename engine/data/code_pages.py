"""The encoding of text that is not Unicode: the one in which its words look most like words of some language."""

import locale
import os
import re
from collections.abc import Callable

from ..core.language import language
from .vocabulary import UNKNOWN, meanings, section

_SAMPLE = 300  # different cells
_SIGNS = set("€£¥§°²³µ®™©½¼¾×–—‘’“”„«»…·ºª№\xa0")
_PRIOR = {"cp1252": 0.06, "cp932": 0.04, "cp1250": 0.02, "cp1251": 0.02, "gb18030": 0.02, "cp1254": 0.01}
_LOCAL = 0.15
# A voicing mark or a small kana where no Japanese word has one.
_MISPLACED = re.compile("(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ])[ｬｭｮ]|(?<![ｦ-ﾟ])[ｧ-ｰﾝ]|(?<![ｳｸｼﾁﾂﾃﾄﾌﾞ])[ｧ-ｫ]|ｦ")


def likeliest(content: bytes) -> str:
    """Return the best encoding of those that can read the whole text. The user's locale settles a close call."""
    cells, local = _cells(content), _local_encodings()
    readings = _readings(cells)
    scores = {
        name: _likeness(name, texts) + _PRIOR.get(name, 0) + _LOCAL * (name in local) + 0.2 * _has_known_word(texts)
        for name, texts in readings.items()
    }
    if sum(map(len, cells)) > 60 and any(re.search(rb"[\x80-\xff]{4}", cell) for cell in cells):
        from charset_normalizer import from_bytes  # slow to import, and seldom needed

        if best := from_bytes(b"\n".join(cells), cp_isolation=list(scores)).best():
            scores = {name: score + 0.05 * (readings[name] == str(best).split("\n")) for name, score in scores.items()}
    return next((name for name in sorted(scores, key=lambda name: -scores[name]) if _reads(content, name)), "latin-1")


def spellings(content: bytes) -> dict[str, str]:
    """Return how the first few names that are not ASCII look in each encoding that can read them."""
    return {name: ", ".join(texts[:3])[:40] for name, texts in _readings(_cells(content), "utf-8").items() if texts}


def _cells(content: bytes) -> list[bytes]:
    lines = (line[:2_000] for line in content[:5_000_000].splitlines() if not line.isascii())
    cells: dict[bytes, None] = {}
    for _, line in zip(range(20 * _SAMPLE), lines, strict=False):
        cells |= dict.fromkeys(
            cell for cell in re.split(rb'[,;\t"]', line)[: None if len(line) < 2_000 else -1] if not cell.isascii()
        )
    return list(cells)[:_SAMPLE]


def _readings(cells: list[bytes], *more: str) -> dict[str, list[str]]:
    names = [*more, *section("alphabets"), *_COMMON]
    return {name: [cell.decode(name) for cell in cells] for name in names if _reads(b"\n".join(cells), name)}


def _reads(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _local_encodings() -> set[str]:
    """Return the encodings that go with the window's language or the system's."""
    named = [language(), os.environ.get("LC_ALL") or os.environ.get("LANG", ""), locale.setlocale(locale.LC_CTYPE)]
    names = " ".join(named).lower().replace("-", "_")
    return {locale.getencoding().replace("cp936", "gb18030")} | {
        encoding
        for encoding, codes in section("locales").items()
        if re.search(rf"(?:^| )(?:{codes.replace(' ', '|')})(?![a-z])", names)
    }


def _has_known_word(texts: list[str]) -> bool:
    return any(len(text) > 1 and UNKNOWN not in (said := meanings(text)) and said for text in texts[:20])


def _likeness(encoding: str, texts: list[str]) -> float:
    """Return about the share of the letters beyond ASCII that are usual ones, in usual places."""
    text = " ".join(texts)
    letters = [letter for letter in text if not letter.isascii()]
    if not letters:
        return 0
    if encoding in _COMMON:
        usual = sum(_COMMON[encoding](letter.encode(encoding)) for letter in letters)
        # Read as two bytes, an accent and the letter after it make one character in the middle of a Latin word.
        odd = len(re.findall(r"(?<=[a-z])[^\x00-\x7f](?![^\x00-\x7f])|(?<![^\x00-\x7f])[^\x00-\x7f](?=[a-z])", text))
        odd += 3 * len(_MISPLACED.findall(text)) + len(re.findall("(?<![^\x00-\x7f])[ｦ-ﾟ](?![^\x00-\x7f])", text))
        odd += len(re.findall("[ｦ-ﾟ][一-鿿][ｦ-ﾟ]", text))
        odd += len(letters) // 2 * bool(re.fullmatch("[ -~ｿ-ﾝ]{4,}", text))  # capitals of another script, or Chinese
        bonus = 0.04 * (encoding == "cp949" and len(letters) > 5) + 0.1 * bool(re.search("[ぁ-ヶ]{2}|[ﾞﾟｰ]", text))
        return (usual - odd) / len(letters) + bonus
    alphabets: list[str] = section("alphabets")[encoding]
    usual = max(sum(each in alphabet or each.lower() in alphabet for each in letters) for alphabet in alphabets)
    words = [word for word in re.findall(r"[^\W\d_]+", text) if not word.isascii()]
    odd = sum(not (word.islower() or word.isupper() or word.istitle()) and word != word.upper() for word in words) * 2
    odd += sum(word[0] in "ÝýÐð" for word in words) + len(re.findall(r"×[^\W\d]{2}", text))
    if alphabets[0][0] < "\u0250":  # Latin words have an accent here and there, and other scripts no Latin letters
        odd += sum(len(word) for word in words if len(word) > 2 and not re.search("[a-zA-Z]", word))
    else:
        odd += sum(2 * (len(word) < 2 or bool(re.search("[a-zA-Z]", word))) for word in words)
    signs = sum(letter in _SIGNS for letter in letters) - 2 * len(re.findall(r"[^\W\d][£¥§°²³µ©½¼¾×«»·][^\W\d]", text))
    return (usual + signs - odd) / len(letters)


def _in_rows(*rows: tuple[int, int]) -> Callable[[bytes], float]:
    """Return a test for characters whose first byte lies in one of some ranges, and whose second is high."""
    return lambda code: len(code) == 2 and code[1] > 0xA0 and any(low <= code[0] <= high for low, high in rows)


# Each of these standards puts its kana, its signs and its commonest characters in rows of their own.
_COMMON: dict[str, Callable[[bytes], float]] = {
    "cp932": lambda code: code[0] > 0xA4 if len(code) == 1 else code[0] < 0x84 or 0x86 < code[0] < 0x99,
    "gb18030": _in_rows((0xA1, 0xA1), (0xA3, 0xA3), (0xB0, 0xD7)),
    "cp950": lambda code: 0xA1 <= code[0] <= 0xC5,
    "cp949": _in_rows((0xA1, 0xA1), (0xB0, 0xC8)),
    "euc-jp": _in_rows((0xA1, 0xA5), (0xB0, 0xCF)),
}
