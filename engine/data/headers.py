"""Patterns of words, for the small tables whose few headers the manual lists. The vocabulary serves the others."""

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
QUANTITY = words(
    "qty[a-z]* quantity units pieces pcs menge anzahl stück quantité qté cantidad quantità aantal",
    "数量 個数 点数 販売数 出荷数 销量 количество",
)


@lru_cache(maxsize=4_096)
def plain(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", unicodedata.normalize("NFKC", name)).lower()


def says(name: str, vocabulary: re.Pattern[str]) -> bool:
    return bool(vocabulary.search(plain(name)))
