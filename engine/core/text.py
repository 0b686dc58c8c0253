"""Numbers and lists as they appear in sentences."""

import difflib
import math
import unicodedata
from collections.abc import Callable, Sequence
from functools import cache

from .language import LANGUAGES, catalogue, phrase, tr

WEEKDAYS = (
    phrase("Monday"),
    phrase("Tuesday"),
    phrase("Wednesday"),
    phrase("Thursday"),
    phrase("Friday"),
    phrase("Saturday"),
    phrase("Sunday"),
)
_MOST_DECIMALS = 12
_WITHOUT_DECIMALS = ("¥", "￥", "円", "JPY", "YEN", "₩", "KRW", "₫", "VND", "ISK", "CLP")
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
    phrase("supplier"): phrase("suppliers"),
    phrase("order"): phrase("orders"),
    phrase("run"): phrase("runs"),
    phrase("time"): phrase("times"),
    phrase("refill"): phrase("refills"),
    phrase("delivery"): phrase("deliveries"),
    phrase("adjustment"): phrase("adjustments"),
}


def decimals(value: float, digits: int = 4) -> int:
    """Return how many decimal places show `digits` significant digits of the value."""
    return max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0


def number(value: float, digits: int = 4) -> str:
    """Write a number to `digits` significant digits, with thousands marks, no trailing zeros and no exponent."""
    if not math.isfinite(value):
        return "–" if math.isnan(value) else "∞" if value > 0 else "-∞"
    places = min(decimals(value, digits), _MOST_DECIMALS)
    text = f"{round(value, places) + 0.0:,.{places}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def money(amount: float, currency: str = "", exact: bool = False) -> str:
    """Write an amount of money with its sign and the currency's decimals, as €9.73, ¥1,200 or 9.73 kr.

    An amount too small for those decimals, such as the daily cost of holding one screw, keeps two digits.
    An `exact` one keeps up to six decimals.
    """
    usual = 0 if currency.upper() in _WITHOUT_DECIMALS else 2
    amount = round(amount, 6) + 0.0
    text = number(abs(amount), 2) if 0 < abs(amount) < 10 ** (1 - usual) else f"{abs(amount):,.{usual}f}"
    text = f"{abs(amount):,.6f}".rstrip("0") if exact and round(amount, usual) != amount else text
    text = text.ljust(usual + 2, "0") if usual else text
    if currency and unicodedata.category(currency[-1]) == "Sc":
        text = currency + text
    else:
        text = f"{text}{' ' * currency.isascii()}{currency}".strip()
    return f"−{text}" if amount < 0 else text


def percent(share: float) -> str:
    """Write a share as a percentage. One that would round to 0% or 100%, and is neither, says so in words."""
    if 1e-12 < share < 0.0005:
        return tr("under 0.1%")
    if 1e-12 < 1 - share < 0.0005:
        return tr("over 99.9%")
    return f"{number(round(100 * share, 2 if abs(share) < 0.01 else 1), 15)}%"


def chance(share: float) -> str:
    """Write a probability as a percentage or, where it is small, as odds, which are easier to picture."""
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


def with_unit(title: str, unit: str) -> str:
    """Return the title of an axis or a column, with its unit in brackets if it has one."""
    return tr("{title} ({unit})", title=title, unit=unit) if unit else title


def at_least(value: float, digits: int = 4) -> str:
    """Write a number rounded up, for a figure that must be enough."""
    return _rounded(value, digits, lambda scaled: math.ceil(scaled * (1 - 1e-12)))


def at_most(value: float, digits: int = 4) -> str:
    return _rounded(value, digits, lambda scaled: math.floor(scaled * (1 + 1e-12)))


def _rounded(value: float, digits: int, to_whole: Callable[[float], int]) -> str:
    scale = 10.0 ** decimals(value, digits)
    return number(to_whole(value * scale) / scale, digits)


def stored_noun(word: str) -> str:
    """Return the English form of one of our nouns, in whichever language it was typed. Other words stay."""
    return word if word.isascii() else _english_nouns().get(word, word)


@cache
def _english_nouns() -> dict[str, str]:
    return {catalogue(code).get(word, word): word for code in LANGUAGES for word in reversed(_PLURALS)}


def noun(word: str) -> str:
    """Return one of our own nouns in the current language. A user's own word stays as it is."""
    return tr(known) if (known := stored_noun(word)) in _PLURALS else word


def plural(word: str) -> str:
    """Return the plural of one of our nouns or of a user's word. In Japanese it is the word that follows a number."""
    if known := _PLURALS.get(stored_noun(word)):
        return tr(known)
    return tr("{word}s", word=word) if word.isascii() and not word.endswith("s") else word


def counted(count: int | str, word: str) -> str:
    """Write a count with its noun, as “3 days”. The count may be a number that is already written out."""
    figure = count if isinstance(count, str) else f"{count:,}"
    if figure == "1":
        return tr("1 {one}", one=noun(word), many=plural(word))
    return tr("{count} {many}", count=figure, many=plural(word))


def a_period(word: str) -> str:
    """Return the “a day” of a rate such as “5 a day”."""
    return tr("an hour") if stored_noun(word) == "hour" else tr("a {period}", **period_units(word))


def more_or_less(size: str, more: bool) -> str:
    return tr("{size} more" if more else "{size} less", size=size)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def quoted(text: object) -> str:
    return tr("“{text}”", text=str(text).encode(errors="replace").decode())  # JSON can hold half a character


def listed(items: Sequence[object], most: int = 8, between: str = "") -> str:
    """Return the items between commas, cut short after `most`."""
    shown = (between or tr(", ")).join(str(item) for item in items[:most])
    return shown if len(items) <= most else tr("{shown} and {rest:,} more", shown=shown, rest=len(items) - most)


def some_names(names: Sequence[str], most: int = 5) -> str:
    """Return the first of some names in quotes, and how many more there are."""
    return listed([*map(quoted, names[:most]), *names[most:]], most)


def joined(parts: Sequence[str]) -> str:
    """Join the parts as in “a, b and c”."""
    return tr("{others} and {last}", others=tr(", ").join(parts[:-1]), last=parts[-1]) if parts[1:] else parts[0]


def suggestion(word: str, known: Sequence[str]) -> str:
    nearest = difflib.get_close_matches(word[:100], known, n=1)
    return (
        tr("Did you mean “{nearest}”?", nearest=nearest[0])
        if nearest
        else tr("Use one of: {known}.", known=", ".join(known))
    )


def period_units(period: str) -> dict[str, str]:
    """Return the user's word for a period, with its plural."""
    return {"period": noun(period), "periods": plural(period)}


def nth_period(index: int, period: str) -> str:
    return tr("{period} {index}", period=capital(noun(period)), periods=plural(period), index=index)


def period_name(name: str) -> str:
    """Return a period's name for display. Weekdays are stored in English, and translated here."""
    return tr(name) if name in WEEKDAYS else name


def short_weekday(day: int) -> str:
    """Return a weekday, counted from Monday as 0, in its first three letters or its first character."""
    name = tr(WEEKDAYS[day])
    return name[:3] if name.isascii() else name[:1]


def round_step(span: float, most: int, factors: Sequence[float] = (1, 2, 5)) -> float:
    """Return the least factor times a power of ten that covers `span` in at most so many steps."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * factor for factor in (*factors, 10) if power * factor * most >= span)
