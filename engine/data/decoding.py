"""From bytes to text."""

import codecs
import re
from contextlib import suppress

from ..core.errors import InputError
from ..core.language import tr
from .code_pages import likeliest
from .series import Spelling

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 200_000
_STRAY = re.compile("[\udc80-\udcff]")


def marked_encoding(content: bytes) -> str | None:
    """Return the encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    start = content[:2000]
    wide = (("utf-16-le", start[1::2]), ("utf-16-be", start[::2]))
    return next((name for mark, name in _MARKS if content.startswith(mark)), None) or next(
        (name for name, high_bytes in wide if high_bytes.count(0) > len(start) / 4), None
    )


def decode(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding).lstrip("\ufeff")
    except LookupError:
        raise InputError(
            "encoding", tr("“{encoding}” is not a known encoding. Try utf-8, cp932 or cp1252.", encoding=encoding)
        ) from None
    except UnicodeError as error:
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError("encoding", tr("Line {line} is not {encoding} text.", line=line, encoding=encoding)) from None


def decode_any(content: bytes) -> tuple[str, list[str]]:
    """Return the text, and a note if its encoding had to be guessed."""
    if marked := marked_encoding(content):
        return decode(content, marked), []
    with suppress(UnicodeDecodeError):
        return content.decode(), []
    text = content.decode("utf-8", "surrogateescape")
    sample = "".join(re.findall(r"[^\x00-\x7f]+", text[: 10 * _SAMPLE]))
    if len(_STRAY.findall(sample)) <= len(sample) / 4:
        line = _STRAY.split(text, maxsplit=1)[0].count("\n") + 1
        mended = _STRAY.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), text)
        return mended, [
            tr("The text is UTF-8 but for some stray bytes, the first in row {line}. Check the names there.", line=line)
        ]
    encoding = likeliest(content)
    note = tr(
        "The text is not UTF-8, and was read as {encoding}. If names look wrong, set the encoding.", encoding=encoding
    )
    return decode(content, encoding), [Spelling(note)]
