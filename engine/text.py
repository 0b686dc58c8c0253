"""Numbers and lists as they appear in sentences."""

import difflib
import math
from collections.abc import Callable, Mapping, Sequence


def decimals(value: float, digits: int = 4) -> int:
    """How many decimal places show `digits` significant digits of the value."""
    return max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0


def number(value: float, digits: int = 4) -> str:
    """The digits that mean something, with thousands marks and no trailing zeros."""
    if value and not 1e-6 <= abs(value) < 1e15:
        return f"{value:.{digits}g}"
    text = f"{value + 0.0:,.{decimals(value, digits)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def percent(share: float) -> str:
    """With enough digits to tell a share near 0 or 1 from it."""
    nearest = min(share, 1 - share)
    return f"{100 * share:.{min(max(decimals(100 * nearest, 2), 1), 8)}f}".rstrip("0").rstrip(".") + "%"


def chance(share: float) -> str:
    """A small risk is easier to picture as odds."""
    if share < 1e-12:
        return "below 1 in a trillion"
    if share >= 1e-3:
        return percent(share)
    odds = float(f"{1 / share:.2g}")
    size, word = next((size, word) for size, word in ((1e9, " billion"), (1e6, " million"), (1, "")) if odds >= size)
    return f"1 in {number(odds / size)}{word}"


def at_least(value: float, digits: int = 4) -> str:
    """Rounded up, for a figure that must be enough."""
    return _rounded(value, digits, lambda scaled: math.ceil(scaled * (1 - 1e-12)))


def at_most(value: float, digits: int = 4) -> str:
    return _rounded(value, digits, lambda scaled: math.floor(scaled * (1 + 1e-12)))


def _rounded(value: float, digits: int, to_whole: Callable[[float], int]) -> str:
    scale = 10.0 ** decimals(value, digits)
    return number(to_whole(value * scale) / scale, digits)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def listed(items: Sequence[object], most: int = 8) -> str:
    """The items between commas, cut short after `most`."""
    shown = ", ".join(str(item) for item in items[:most])
    return shown if len(items) <= most else f"{shown} and {len(items) - most:,} more"


def suggestion(word: str, known: Sequence[str]) -> str:
    nearest = difflib.get_close_matches(word[:100], known, n=1)
    return f"Did you mean “{nearest[0]}”?" if nearest else f"Use one of: {', '.join(known)}."


def unit_in(unit: str, names: Mapping[str, str]) -> str:
    """A field's unit, in the user's own words for {goods}, {money} and {period}."""
    return unit.format(**names).strip().replace("a hour", "an hour")


def period_units(period: str) -> dict[str, str]:
    """The user's word for a period, with its plural."""
    return {"period": period, "periods": period + "s" * (period.isascii() and not period.endswith("s"))}


def round_step(span: float, most: int, factors: Sequence[float] = (1, 2, 5)) -> float:
    """The least factor times a power of ten that covers `span` in at most so many steps."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * factor for factor in (*factors, 10) if power * factor * most >= span)
