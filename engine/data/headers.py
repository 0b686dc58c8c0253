"""What a column's header says that it holds, in the languages that we meet most."""

import re
import unicodedata
from functools import lru_cache


def words(latin: str, japanese: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{latin.replace(' ', '|')})(?![a-z])|{japanese.replace(' ', '|')}")


ITEM = words(
    "items? products? sku articles? artikel(?:nummer|nr)? produkt produit producto art[ií]culo prodotto articolo "
    r"parts? material stock\s?code",
    "商品 品目 品名 品番",
)
ITEM_LABEL = words("description code name bezeichnung désignation", "名称 コード")
QUANTITY = words(
    "qty quantity units pieces pcs menge anzahl stück quantité qté cantidad quantità aantal",
    "数量 個数 点数 販売数 出荷数",
)
DEMAND = words("sales sold demand count amount value volume absatz", "需要 販売 売上")
PRICE = words("price preis prix precio prezzo", "単価 価格")
MONEY = words("price cost revenue tax discount preis prix precio prezzo umsatz betrag", "単価 価格 金額 税")
IDENTITY = words("id no nr # transaction invoice receipt ticket index row unnamed customer store", "番号 伝票")
TOTAL = words(r"totals?e? sum summe all alle gesamt\w* overall column\s\d+", "計 全")
_CALENDAR = {
    "year": "year|yr|jahr|année|año|anno|年",
    "month": "month|monat|mois|mes|mese|月",
    "day": "day|tag|jour|día|giorno|日",
    "hour": "hour|hr|stunde|heure|hora|時",
    "other": "week|wk|kw|weekday|weekday name|day of week|minute|quarter|period|time|woche|wochentag|週|曜日",
}


@lru_cache(maxsize=4_096)
def plain(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", unicodedata.normalize("NFKC", name)).lower()


def says(name: str, vocabulary: re.Pattern[str]) -> bool:
    return bool(vocabulary.search(plain(name)))


def calendar_part(name: str) -> str | None:
    return next((part for part, names in _CALENDAR.items() if re.fullmatch(names, plain(name))), None)


def names_a_column(cell: str) -> bool:
    """Whether the cell is just a word that heads a table's first column, such as Week or Item."""
    return bool(calendar_part(cell) or ITEM.fullmatch(plain(cell)) or ITEM_LABEL.fullmatch(plain(cell)))
