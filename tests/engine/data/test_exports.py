"""Logs under the headers of real systems give each item's demand, whatever else they hold."""

import pytest
from support.exports import export

from engine.data.reader import read_data
from engine.data.source import Pasted

LAYOUTS = {
    "web shop": "Name:order, Email:person, Financial Status:paid|paid|partially_refunded|!refunded|!voided, "
    "Paid at:later, Subtotal:real, Created at:stamp, Lineitem quantity:qty, Lineitem name:item, Lineitem price:price, "
    "Lineitem sku:rare, Lineitem requires shipping:true|false, Lineitem fulfillment status:pending|fulfilled, "
    "Billing Name:person, Cancelled at:|||!2025-05-01 10:00, Refunded Amount:0, Vendor:group, Id:norder",
    "card reader": "Date:date, Time:clock, Category:group, Item:item, Qty:qty, Price Point Name:Regular|Large, SKU:, "
    "Gross Sales:$, Net Sales:$, Tax:tax, Transaction ID:token, Event Type:Payment, Location:store, "
    "Dining Option:For Here|To Go, Customer Name:person, Count:1, Itemization Type:Physical Item",
    "restaurant": "Order Id:norder, Order #:any, Sent Date:stamp, Order Date:stamp, Server:person, Table:any, "
    "Item Selection Id:serial, Item Id:ncode, Master Id:ncode, Menu Item:item, Menu Group:group, Gross Price:amount, "
    "Net Price:amount, Qty:qty, Tax:tax, Void?:False|False|False|!True, Deferred:False",
    "marketplace": "index:serial, Order ID:order, Date:us, Status:Shipped|!Cancelled|Shipped - Delivered to Buyer|"
    "!Shipped - Returned to Seller|Pending, Fulfilment:Merchant|Platform, Style:group, SKU:code, Size:S|M|L, "
    "Qty:qty, currency:INR, Amount:amount, ship-state:IN|OH|TX, ship-postal-code:nperson, B2B:False|True",
    "plug-in shop": "Order Number:norder, Order Status:wc-completed|wc-processing|!wc-cancelled|!wc-failed, "
    "Order Date:stamp, Order Total Amount:real, SKU:code, Item #:line, Item Name:item, Quantity (- Refund):qty, "
    "Item Cost:price",
    "order items": "order_id:order, order_item_id:line, product_id:code, seller_id:person, shipping_limit_date:stamp, "
    "price:price, freight_value:real",
    "superstore": "Row ID:serial, Order ID:order, Order Date:us, Ship Date:later, Ship Mode:First|Second, "
    "Customer Name:person, State:store, Postal Code:nperson, Product ID:code, Sub-Category:group, Product Name:item, "
    "Sales:amount, Quantity:qty, Discount:0|0.2, Profit:real",
    "glued": "ORDERNUMBER:norder, QUANTITYORDERED:qty, PRICEEACH:price, ORDERLINENUMBER:line, SALES:amount, "
    "ORDERDATE:us, STATUS:Shipped|In Process|!Cancelled|On Hold, QTR_ID:1, MONTH_ID:month, YEAR_ID:year, "
    "PRODUCTLINE:group, MSRP:yen, PRODUCTCODE:code, CUSTOMERNAME:person, DEALSIZE:Small|Medium",
    "vending": "hour_of_day:hour, cash_type:card|cash, money:price, coffee_name:item, Time_of_Day:Morning|Night, "
    "Weekday:weekday, Month_name:monthname, Weekdaysort:nstore, Monthsort:month, Date:date, Time:clock",
    "baskets": "Member_number:nperson, Date:date, itemDescription:item",
    "coffee shop": "transaction_id:serial, transaction_date:us, transaction_time:clock, transaction_qty:qty, "
    "store_id:nstore, store_location:store, product_id:ncode, unit_price:price, product_category:group, "
    "product_detail:item",
    "pizza": "order_details_id:serial, order_id:norder, pizza_id:code, quantity:qty, order_date:date, "
    "order_time:clock, unit_price:price, total_price:amount, pizza_size:S|M|L, pizza_category:group, pizza_name:item",
    "spirits": "Invoice/Item Number:token, Date:us, Store Number:nstore, Store Name:store, Zip Code:nperson, "
    "Category:ngroup, Vendor Number:ngroup, Item Number:ncode, Item Description:item, Pack:6|12, "
    "Bottle Volume (ml):750|1000, State Bottle Retail:price, Bottles Sold:qty, Sale (Dollars):amount, "
    "Volume Sold (Liters):real",
    "item ledger": "Posting Date:date, Entry Type:Sale|Sale|!Purchase|!Positive Adjmt.|!Transfer, Document No.:order, "
    "Item No.:ncode, Description:item, Location Code:store, Quantity:-qty, Remaining Quantity:0|5, "
    "Sales Amount (Actual):amount, Entry No.:serial",
    "material documents": "Material:ncode, Material Description:item, Plant:1000, Storage Location:nstore, "
    "Movement Type:261|601|201|!101|!311, Material Document:norder, Item:line, Posting Date:date, "
    "Qty in Un. of Entry:-qty, Amount in LC:amount",
    "order lines": "Order Reference:order, Order Date:stamp, Customer:person, Order Lines/Product:item, "
    "Order Lines/Quantity:qty, Order Lines/Delivery Quantity:any, Order Lines/Unit Price:price, "
    "Status:Sales Order|Locked|!Quotation|!Quotation Sent|!Cancelled",
    "payments are no movements": "Type:DEBIT|TRANSFER|PAYMENT|CASH, order date:date, Order Item Id:serial, "
    "Order Item Quantity:qty, Sales per customer:real, Product Card Id:ncode, Product Name:item, "
    "Order Status:COMPLETE|PENDING|!CANCELED|!SUSPECTED_FRAUD",
    "draft is a beer": "Date:date, Category:Draft|Bottled|Wine, Item:item, Qty:qty, Dining:Dine In|Take Out",
    "events": "event_time:stamp, event_type:!view|!cart|purchase, product_id:ncode, category_id:ngroup, price:price, "
    "user_id:nperson",
    "short names": "date:date, date_block_num:month, shop_id:nstore, item_id:ncode, item_price:price, item_cnt_day:qty",
    "parts of a date": "Year:year, Month:month, Day:day, Store:nstore, SKU:ncode, Units:qty",
    "German": "Belegnr:norder, Belegdatum:date, Kundennr:nperson, Pos:line, Artikelnummer:ncode, "
    "Artikelbezeichnung:item, Verkaufsmenge:qty, Einzelpreis:price, Gesamtpreis:amount, Storniert:nein|nein|!ja",
    "French": "N° ticket:norder, Date:date, Heure:clock, Libellé:item, Famille:group, Qté:qty, PU TTC:price, "
    "Total TTC:amount",
    "Spanish": "Folio:norder, Fecha:date, Cliente:person, Código:ncode, Descripción:item, Cant.:qty, Importe:amount, "
    "Estado:Pagado|Pagado|!Anulada",
    "Japanese": "取引ID:norder, 取引日時:stamp, 取消区分:通常|通常|!取消, "
    "店舗名:store, 部門名:group, 商品コード:ncode, "
    "商品名:item, 商品単価:yen, 数量:qty, 値引き後計:yens",
    "Chinese": "销售日期:date, 扫码销售时间:clock, 单品编码:ncode, 销量(千克):qty, "
    "销售单价(元/千克):price, 是否打折销售:是|否",
    "Russian": "Дата:date, Номер чека:norder, Номенклатура:item, Кол-во:qty, Цена:price, Сумма:amount",
    "Turkish": "TARIH:date, FISNO:norder, MUSTERI:person, URUN ADI:item, MIKTAR:qty, BIRIM FIYAT:price, TUTAR:amount",
    "unknown words": "Kk:norder, Pvm:date, Asiakas:person, Nimike:item, Kpl:qty, Yks:price, Yht:amount",
    "unknown words and codes": "Aa:serial, Bb:date, Cc:ncode, Dd:yen, Ee:qty, Ff:yens",
    "an amount that is a price": "Date:date, Receipt:norder, Product:item, Amount:price",
    "an amount that is a count": "Date:date, Receipt:norder, Product:item, Amount:qty, Total:amount",
}


@pytest.mark.parametrize("system", LAYOUTS)
def test_each_item_gets_its_demand(system):
    text, demand = export(LAYOUTS[system])
    data = read_data(Pasted(text))
    assert sorted(each.values.sum() for each in data.series) == demand, data.notes
    assert min(str(each.times[0])[:10] for each in data.series) < "2025-01-20"
