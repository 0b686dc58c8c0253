"""Numbers and lists as they appear in sentences."""

import difflib
import math
from collections.abc import Callable, Mapping, Sequence

from .language import phrase, tr

WEEKDAYS = (
    phrase("Monday"),
    phrase("Tuesday"),
    phrase("Wednesday"),
    phrase("Thursday"),
    phrase("Friday"),
    phrase("Saturday"),
    phrase("Sunday"),
)
_PLURALS = {
    phrase("hour"): phrase("hours"),
    phrase("day"): phrase("days"),
    phrase("week"): phrase("weeks"),
    phrase("month"): phrase("months"),
    phrase("year"): phrase("years"),
    phrase("period"): phrase("periods"),
    phrase("step"): phrase("steps"),
    phrase("missing hour"): phrase("missing hours"),
    phrase("demand"): phrase("demands"),
    phrase("item"): phrase("items"),
    phrase("run"): phrase("runs"),
    phrase("time"): phrase("times"),
    phrase("refill"): phrase("refills"),
    phrase("delivery"): phrase("deliveries"),
    phrase("adjustment"): phrase("adjustments"),
}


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
        return tr("below 1 in a trillion")
    if share >= 1e-3:
        return percent(share)
    odds = float(f"{1 / share:.2g}")
    if odds >= 1e9:  # Japanese counts in ten thousands and in hundred millions
        return tr("1 in {billions} billion", billions=number(odds / 1e9), hundred_millions=number(odds / 1e8))
    if odds >= 1e6:
        return tr("1 in {millions} million", millions=number(odds / 1e6), ten_thousands=number(odds / 1e4))
    return tr("1 in {odds}", odds=number(odds))


def in_unit(value: float, unit: str, digits: int = 4) -> str:
    return f"{number(value, digits)} {unit}".strip()


def at_least(value: float, digits: int = 4) -> str:
    """Rounded up, for a figure that must be enough."""
    return _rounded(value, digits, lambda scaled: math.ceil(scaled * (1 - 1e-12)))


def at_most(value: float, digits: int = 4) -> str:
    return _rounded(value, digits, lambda scaled: math.floor(scaled * (1 + 1e-12)))


def _rounded(value: float, digits: int, to_whole: Callable[[float], int]) -> str:
    scale = 10.0 ** decimals(value, digits)
    return number(to_whole(value * scale) / scale, digits)


def noun(word: str) -> str:
    """One of our own nouns, translated. A user's word stays as it is."""
    return tr(word) if word in _PLURALS else word


def plural(word: str) -> str:
    """Of one of our nouns, translated or not, or of a user's word. In Japanese it is the word that follows a number."""
    if known := _PLURALS.get(word) or next((many for one, many in _PLURALS.items() if tr(one) == word), None):
        return tr(known)
    return tr("{word}s", word=word) if word.isascii() and not word.endswith("s") else word


def counted(count: int | str, word: str) -> str:
    """`count` may be a number that is already written out."""
    figure = count if isinstance(count, str) else f"{count:,}"
    if figure == "1":
        return tr("1 {one}", one=noun(word), many=plural(word))
    return tr("{count} {many}", count=figure, many=plural(word))


def a_period(word: str) -> str:
    """As in “5 a day”."""
    return tr("a {period}", period=noun(word), periods=plural(word)).replace("a hour", "an hour")


def more_or_less(size: str, more: bool) -> str:
    return tr("{size} more" if more else "{size} less", size=size)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def quoted(text: object) -> str:
    return tr("“{text}”", text=str(text).encode(errors="replace").decode())  # JSON can hold half a character


def listed(items: Sequence[object], most: int = 8, between: str = "") -> str:
    """The items between commas, cut short after `most`."""
    shown = (between or tr(", ")).join(str(item) for item in items[:most])
    return shown if len(items) <= most else tr("{shown} and {rest:,} more", shown=shown, rest=len(items) - most)


def joined(parts: Sequence[str]) -> str:
    """As in “a, b and c”."""
    return tr("{others} and {last}", others=tr(", ").join(parts[:-1]), last=parts[-1]) if parts[1:] else parts[0]


def suggestion(word: str, known: Sequence[str]) -> str:
    nearest = difflib.get_close_matches(word[:100], known, n=1)
    return (
        tr("Did you mean “{nearest}”?", nearest=nearest[0])
        if nearest
        else tr("Use one of: {known}.", known=", ".join(known))
    )


def unit_in(unit: str, names: Mapping[str, str]) -> str:
    """A field's unit, in the user's own words for {goods}, {money} and {period}."""
    return tr(unit).format(**names).strip().replace("a hour", "an hour")


def period_units(period: str) -> dict[str, str]:
    """The user's word for a period, with its plural."""
    return {"period": noun(period), "periods": plural(period)}


def default_units(period: str) -> dict[str, str]:
    return {"goods": tr("units"), "money": "", **period_units(period)}


def nth_period(index: int, period: str) -> str:
    return tr("{period} {place}", period=capital(noun(period)), periods=plural(period), place=index)


def period_name(name: str) -> str:
    """Weekdays are kept in English, and translated when they are shown."""
    return tr(name) if name in WEEKDAYS else name


def round_step(span: float, most: int, factors: Sequence[float] = (1, 2, 5)) -> float:
    """The least factor times a power of ten that covers `span` in at most so many steps."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * factor for factor in (*factors, 10) if power * factor * most >= span)
