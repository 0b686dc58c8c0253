"""The user's words for time, goods and money. They label figures and convert nothing."""

from collections.abc import Mapping
from dataclasses import dataclass

from .language import phrase, tr
from .text import a_period, noun, period_name, plural, stored_noun

# The units of inputs, as templates for `Units.fill`.
GOODS, MONEY, PERIODS, PERCENT = "{goods}", "{money}", "{periods}", "%"
GOODS_PER_PERIOD = phrase("{goods} {per_period}")
MONEY_PER_UNIT = phrase("{money} each")
MONEY_PER_UNIT_AND_PERIOD = phrase("{money} each, {per_period}")


@dataclass(frozen=True)
class Units:
    time: str = "period"
    """The name of one period: one of our nouns in English, or the user's own word."""
    named_goods: str = ""
    money: str = ""
    stored_names: tuple[str, ...] = ()
    """The names of the periods of a repeating list, such as weekdays."""

    @classmethod
    def of(cls, words: "Mapping[str, str] | Units", time: str = "period", names: tuple[str, ...] = ()) -> "Units":
        """Return the units of a project file's `units` object. `time` stands in for a missing period."""
        if isinstance(words, Units):
            return words
        return cls(stored_noun(words.get("period") or time), words.get("goods", ""), words.get("money", ""), names)

    @property
    def period(self) -> str:
        return noun(self.time)

    @property
    def periods(self) -> str:
        return plural(self.time)

    @property
    def goods(self) -> str:
        return self.named_goods or tr("units")

    @property
    def period_names(self) -> list[str]:
        return list(map(period_name, self.stored_names))

    @property
    def per_period(self) -> str:
        """The basis of a figure for one period, as “per day”."""
        return tr("per {period}", period=self.period, periods=self.periods)

    def fill(self, template: str) -> str:
        """Translate a template that names {goods}, {money}, {period}, {periods} or {per_period}, and fill it in."""
        words = {"goods": self.goods, "money": self.money, "period": self.period, "periods": self.periods}
        return tr(template, per_period=a_period(self.time), **words).strip()
