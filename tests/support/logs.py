"""Made-up sales files."""

from datetime import datetime, timedelta

import numpy as np

MONDAY = datetime(2024, 1, 1)


def till_log(days=70, seed=0):
    """Buns sell in the morning and twice as well on Saturdays, soup at noon, and jam seldom. Sundays are closed."""
    random = np.random.default_rng(seed)
    sales = []
    for day in range(days):
        if day % 7 < 6:
            for item, mean, start, end in (("Bun", 30 if day % 7 < 5 else 60, 7, 11), ("Soup", 8, 11, 15)):
                sales += [(24 * day + hour, item) for hour in random.uniform(start, end, random.poisson(mean))]
            sales += [(24 * day + 14, "Jam")] * (day % 10 == 3)
    rows = [f"{MONDAY + timedelta(hours=hour):%Y-%m-%d,%H:%M:%S},{item}" for hour, item in sorted(sales)]
    return "\n".join(["Date,Time,Item", *rows])


def daily_table(start=MONDAY, **columns):
    rows = zip(*columns.values(), strict=True)
    lines = [f"{start + timedelta(days=day):%Y-%m-%d}," + ",".join(map(str, row)) for day, row in enumerate(rows)]
    return "\n".join([",".join(["date", *columns]), *lines])
