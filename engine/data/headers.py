"""What a column's header says that it holds, in the languages that we meet most."""

import re
import unicodedata
from functools import lru_cache


def words(latin: str, japanese: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{latin.replace(' ', '|')})(?![a-z])|{japanese.replace(' ', '|')}")


ITEM = words(
    "items? products? sku articles? artikel(?:nummer|nr)? produkt produit producto art[ií]culo prodotto articolo "
    r"parts? material stock\s?code (?:item|part|prod|art)(?:no|nr|num|id|code|cd)",
    "商品 品目 品名 品番 产品 товар артикул",
)
ITEM_LABEL = words("description code name bezeichnung désignation", "名称 コード")
QUANTITY = words(
    "qty[a-z]* quantity units pieces pcs menge anzahl stück quantité qté cantidad quantità aantal",
    "数量 個数 点数 販売数 出荷数 销量 количество",
)
SOLD = words("sales sold demand shipped ordered issued used out absatz verkauft", "需要 販売 売上 出荷 出庫 销量")
DEMAND = re.compile(SOLD.pattern + "|" + words("count amount value volume", "量").pattern)
NOT_SOLD = words(r"opening closing received stock on.?hand balance returned bestand", "在庫 入荷 入庫")
PRICE = words("price unitpr[a-z]* preis prix precio prezzo", "単価 価格 单价 价格 цена")
MONEY = re.compile(PRICE.pattern + "|" + words("cost revenue tax discount umsatz betrag", "金額 税 金额 сумма").pattern)
IDENTITY = words(
    "id no nr # transaction invoice receipt ticket index row unnamed customer store cust[a-z]* line num", "番号 伝票"
)
TOTAL = words(r"totals?e? sum summe all alle gesamt\w* overall column\s\d+", "計 全")
METER = words("meter cumulative counter zählerstand", "累計 積算 指示")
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


def sales_rank(name: str) -> tuple[bool, ...]:
    """Return a score that is higher the likelier the column is to hold the quantity sold."""
    return not says(name, MONEY), not says(name, NOT_SOLD), says(name, QUANTITY), says(name, SOLD), says(name, DEMAND)
