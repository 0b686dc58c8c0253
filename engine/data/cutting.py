"""Cutting well-formed delimited text into cells with array operations, several times as fast as `csv` does.

Each cell is known by a 64-bit hash of its bytes, and only one cell of each kind becomes a Python string.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ..core.arrays import Integers
from ..core.progress import Progress
from .grid import Grid, pooled_grid, refuse_if_too_large

Hashes = NDArray[np.uint64]
Bytes = NDArray[np.uint8]
_PIECE = 2**19  # bytes that are cut up at a time, few enough for the processor's cache
_LONGEST = 4_000  # bytes in a cell
_QUOTE, _FEED, _RETURN = b'"\n\r'
_MIXER = np.uint64(0x9E3779B97F4A7C15)
_MASKS = np.array([2 ** (8 * size) - 1 for size in range(9)], dtype=np.uint64)


def cut_quickly(content: bytes, separator: str, progress: Progress) -> Grid | None:
    """Return the grid of a UTF-8 text, or None if its quotes or its line ends are irregular."""
    if not separator.isascii() or b"\0" in content:
        return None
    content += bytes(8) if content.endswith(b"\n") else b"\n" + bytes(8)  # so that the last word can be read
    data = np.frombuffer(content, np.uint8)
    words = np.ndarray((len(content) - 7,), "<u8", content, strides=(1,))
    hashes, spans, kinds, sizes, count = [np.zeros(1, np.uint64)], [np.zeros((2, 1), np.int64)], [], [], 1
    rows = filled = 0
    for first, last in _pieces(content):
        progress(0.8 * first / len(content))
        if (cells := _cells(data[first:last], ord(separator))) is None:
            return None
        starts, lengths, widths = cells
        rows, filled = rows + len(widths), filled + len(starts)
        refuse_if_too_large(rows, filled)
        own = _hashes(words, starts + first, lengths)
        chosen, kind = _one_of_each(own)
        hashes.append(own[chosen])
        spans.append(np.array([starts[chosen] + first, lengths[chosen]]))
        kinds.append(kind.astype(np.int32) + count)
        sizes.append(widths)
        count += len(chosen)
    chosen, kind = _one_of_each(np.concatenate(hashes))
    starts, lengths = np.concatenate(spans, axis=1)[:, chosen]
    codes = np.concatenate([np.zeros(1, np.int64), *(kind[each] for each in kinds)])
    return pooled_grid(_texts(data, starts, lengths), codes, np.concatenate(sizes))


def _pieces(content: bytes) -> Iterator[tuple[int, int]]:
    """Yield runs of whole rows. A line break between quotes ends none."""
    first, end = 0, len(content) - 8
    while first < end:
        last = content.find(b"\n", first + _PIECE) + 1 or end
        is_open = np.count_nonzero(np.frombuffer(content, np.uint8, last - first, first) == _QUOTE) % 2
        while is_open and last < end:
            start, last = last, content.find(b"\n", last) + 1
            is_open ^= content.count(b'"', start, last) % 2
        yield first, last
        first = last


def _cells(piece: Bytes, separator: int) -> tuple[Integers, Integers, Integers] | None:
    """Return the start and the length of each cell within its quotes, and the number of cells in each row."""
    ends = np.flatnonzero((piece == separator) | (piece == _FEED) | (piece == _QUOTE))
    returns, is_quote = np.flatnonzero(piece == _RETURN), piece[ends] == _QUOTE
    if len(quotes := ends[is_quote]):
        neighbours = np.zeros(256, dtype=bool)
        neighbours[[separator, _FEED, _RETURN, _QUOTE]] = True
        if len(quotes) % 2 or not (neighbours[piece[quotes[::2] - 1]] & neighbours[piece[quotes[1::2] + 1]]).all():
            return None
        ends = ends[~(is_quote | np.logical_xor.accumulate(is_quote))]
    starts = np.concatenate([[0], ends[:-1] + 1])
    widths = np.diff(np.flatnonzero(piece[ends] == _FEED), prepend=-1)
    if len(returns):
        if (piece[returns + 1] != _FEED).any():
            return None
        ends -= piece[ends - 1] == _RETURN
    if len(quotes):
        quoted = piece[starts] == _QUOTE
        starts, ends = starts + quoted, ends - quoted
    return (starts, ends - starts, widths) if (ends - starts).max() <= _LONGEST else None


def _hashes(words: Hashes, starts: Integers, lengths: Integers) -> Hashes:
    """Return a hash of each cell, made eight bytes at a time. That of the empty cell is 0."""
    hashes = _mixed(words[starts] & _MASKS[np.minimum(lengths, 8)])
    longer, done = np.flatnonzero(lengths > 8), 8
    while len(longer):
        left = lengths[longer] - done
        hashes[longer] = _mixed(hashes[longer] ^ (words[starts[longer] + done] & _MASKS[np.minimum(left, 8)]))
        longer, done = longer[left > 8], done + 8
    return hashes


def _mixed(values: Hashes) -> Hashes:
    values *= _MIXER
    values ^= values >> np.uint64(32)
    values *= _MIXER
    return values


def _one_of_each(hashes: Hashes) -> tuple[Integers, Integers]:
    """Return the first place of each different hash, in order, and for every hash its index among those."""
    first, waiting, keys = np.empty(len(hashes), np.int64), np.arange(len(hashes)), hashes
    while len(waiting):  # a hash table, in which those that find their slot taken try again in a new one
        bits = len(waiting).bit_length() + 1
        slots, table = (keys >> np.uint64(64 - bits)).view(np.int64), np.zeros(2**bits, np.int32)
        table[slots[::-1]] = waiting[::-1]
        holders = table[slots]
        first[waiting] = holders
        missed = np.flatnonzero(hashes[holders] != hashes[waiting])
        waiting, keys = waiting[missed], _mixed(keys[missed])
    is_first = first == np.arange(len(hashes))
    return np.flatnonzero(is_first), (np.cumsum(is_first) - 1)[first]


def _texts(data: Bytes, starts: Integers, lengths: Integers) -> list[str]:
    """Return the cells at some places as strings."""
    texts: list[str] = []
    for first in range(0, len(starts), 20_000):
        some, sizes = starts[first : first + 20_000], lengths[first : first + 20_000] + 1
        ends = np.cumsum(sizes)
        joined = data[np.arange(ends[-1]) + np.repeat(some - ends + sizes, sizes)]
        joined[ends - 1] = 0
        texts += joined[:-1].tobytes().decode().replace('""', '"').split("\0")
    return texts
