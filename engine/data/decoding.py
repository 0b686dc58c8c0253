"""From bytes to text."""

import codecs
import re

from ..errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 200_000
_JAPANESE = re.compile("[\u3000-\u30ff\uff01-\uff5e]|[\u4e00-\u9fff]{2}|[\uff66-\uff9f]{3}")


def decode(content: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """The text, and a note if its encoding had to be guessed."""
    notes = []
    if encoding is None:
        encoding = _evident(content)
    if encoding is None:
        encoding = _legacy(content)
        notes.append(
            f"The text is not UTF-8, and was read as {encoding}. If names look wrong, set the encoding."
        )
    try:
        return content.decode(encoding).lstrip("\ufeff"), notes
    except LookupError:
        raise InputError(
            "encoding", f"“{encoding}” is not a known encoding. Try utf-8, cp932 or cp1252."
        ) from None
    except UnicodeError as error:
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError("encoding", f"Line {line} is not {encoding} text. Set another encoding.") from None


def _decodes(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        return None


def _evident(content: bytes) -> str | None:
    if marked := next((name for mark, name in _MARKS if content.startswith(mark)), None):
        return marked
    start = content[:2000]
    for name, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(start) / 4:
            return name
    return "utf-8" if _decodes(content, "utf-8") is not None else None


def _legacy(content: bytes) -> str:
    """Western text has an accent here and there, where other scripts have runs of high bytes."""
    sample = b"\n".join(line for line in content.splitlines() if not line.isascii())[:_SAMPLE]
    for name in ("euc_jp", "cp932"):
        if _JAPANESE.search((_decodes(content, name) or "")[:_SAMPLE]):
            return name
    if re.search(rb"[\x80-\xff]{4}", sample):
        from charset_normalizer import from_bytes  # slow to import, and seldom needed

        if best := from_bytes(sample).best():
            return best.encoding
    return "cp1252" if _decodes(content, "cp1252") is not None else "latin-1"
