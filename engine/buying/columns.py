"""The columns of the item table, and the headers that name them."""

from ..core.language import phrase, tr
from ..core.text import listed
from ..data import headers

# In the order in which a header is tried, so that "stock-out cost" is no stock.
COLUMNS = {
    "waste_cost": (phrase("Waste cost"), headers.words(r"(?:waste|disposal)\scost", "廃棄費")),
    "shelf_life": (
        phrase("Shelf life"),
        headers.words(r"shelf.?life haltbarkeit", "賞味期間 消費期間 保存期間 日持ち"),
    ),
    "order_days": (phrase("Order days"), headers.words(r"order(?:ing)?\s(?:week)?days? bestelltage", "発注曜日")),
    "min_order": (
        phrase("Minimum order"),
        headers.words(r"min(?:imum|\.)?\sorder(?!\svalue) moq mindestmenge", "最小発注 最低発注"),
    ),
    "max_order": (phrase("Maximum order"), headers.words(r"max(?:imum|\.)?\sorder", "最大発注")),
    "max_stock": (
        phrase("Maximum stock"),
        headers.words(r"max(?:imum|\.)?\sstock storage\slimit höchstbestand", "最大在庫 在庫上限"),
    ),
    "pack_size": (
        phrase("Pack size"),
        headers.words(
            r"(?:pack|case)\s?(?:size|qty|quantity) ^pack$ units\sper\s(?:pack|case) gebinde vpe",
            "入数 入り数 発注単位",
        ),
    ),
    "lead_time_sd": (
        phrase("Lead time sd"),
        headers.words(r"lead.?time\s(?:sd|std|standard)", "リードタイムの標準偏差"),
    ),
    "holding_cost": (phrase("Holding cost"), headers.words(r"holding carrying storage lagerkosten", "保管 保持")),
    "shortage_cost": (
        phrase("Shortage cost"),
        headers.words(r"shortage stock.?out backorder penalty fehlmengenkosten", "品切 欠品"),
    ),
    "order_cost": (
        phrase("Order cost"),
        headers.words(r"order(?:ing)?\scost cost\sper\sorder set.?up fixed bestellkosten", "発注費"),
    ),
    "lead_time": (phrase("Lead time"), headers.words(r"lead lead.?time lieferzeit", "リードタイム 納期 調達期間")),
    "fill_rate": (phrase("Fill rate"), headers.words("fill service target servicegrad", "充足率 サービス率")),
    "unit_value": (phrase("Unit value"), headers.words(r"price value unit\scost purchase preis", "単価 価格")),
    "on_order": (phrase("On order"), headers.words(r"on.?order in.?transit incoming", "発注残 入荷予定")),
    "stock_on_hand": (phrase("Stock on hand"), headers.words(r"stock on.?hand inventory bestand", "在庫")),
}


def column_titles() -> str:
    """Return the titles of the columns as a list in words, the usual ones first."""
    keys = [*COLUMNS]
    usual = keys.index("holding_cost")
    return listed([tr(COLUMNS[key][0]) for key in keys[usual:] + keys[:usual]], len(keys))


def column_key(header: str) -> str | None:
    return next((key for key, (_, words) in COLUMNS.items() if headers.says(header, words)), None)
