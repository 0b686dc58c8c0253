"""Made-up sales under the headers that tills, web shops and ERP systems write."""

import csv
import io
from collections import Counter
from datetime import datetime, timedelta

import numpy as np

NAMES = ["Green tea", "Rye bread", "Oat milk", "Plum jam", "Olive oil", "Sea salt", "Dark roast", "Rice cakes"]
PRICES = [2.5, 3.2, 1.85, 4.1, 9.95, 0.8, 7.45, 1.3]


def export(layout, seed=0, orders=80):
    """Return a file's text and the sorted demand of its items.

    `layout` is a list such as "Sold:qty, Paid:amount", whose kinds are the keys below or choices such as "Cash|Card".
    A choice that starts with "!" marks rows that are no demand. With no `qty`, each row is one unit.
    """
    random, stream, demand = np.random.default_rng(seed), io.StringIO(), Counter()
    headers, kinds = zip(*(part.strip().rsplit(":", 1) for part in layout.split(",")), strict=True)
    writer, serial, time = csv.writer(stream), 0, datetime(2025, 1, 13, 8)
    writer.writerow(headers)
    for order in range(orders):
        time += timedelta(minutes=int(random.integers(20, 900)))
        person, store, pick = random.integers(30), random.integers(3), random.random(len(kinds))
        for line, item in enumerate(random.choice(len(NAMES), random.integers(1, 4), replace=False), start=1):
            serial, units = serial + 1, int(random.integers(1, 7)) if {"qty", "-qty"} & {*kinds} else 1
            amount = units * PRICES[item]
            cells = {
                "date": time.date(), "stamp": time, "clock": time.time(), "us": f"{time:%m/%d/%Y}",
                "later": time.date() + timedelta(days=int(person % 5)), "year": time.year, "month": time.month,
                "day": time.day, "hour": time.hour, "weekday": f"{time:%A}", "monthname": f"{time:%B}",
                "item": NAMES[item], "code": f"A-{7 * item + 100}", "ncode": 4000 + 13 * item,
                "group": ["Drinks", "Bakery", "Larder"][item % 3], "ngroup": item % 3 + 1,
                "qty": units, "-qty": -units, "price": f"{PRICES[item]:.2f}", "cost": f"{PRICES[item] * 0.6:.2f}",
                "yen": round(PRICES[item] * 100), "yens": round(amount * 100), "amount": f"{amount:.2f}",
                "$": f"${amount:.2f}", "tax": f"{amount * 0.07:.2f}", "order": f"#{1001 + order}",
                "norder": 50_001 + order, "line": line, "serial": serial, "token": f"x{random.integers(10**9):x}",
                "person": f"Buyer {person}", "nperson": 17_000 + person, "store": ["North", "South", "Dock"][store],
                "nstore": store + 1, "any": random.integers(1, 500), "real": f"{random.uniform(1, 90):.1f}", "": "",
                "rare": f"A-{item}" if item < 2 else "",
            }  # fmt: skip
            row = [
                str(cells[kind]) if kind in cells else (options := kind.split("|"))[int(chance * len(options))]
                for kind, chance in zip(kinds, pick, strict=True)
            ]
            writer.writerow(cell.removeprefix("!") for cell in row)
            demand[item] += 0 if any(cell.startswith("!") for cell in row) else units
    return stream.getvalue(), sorted(demand.values())
