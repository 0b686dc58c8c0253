"""Every benchmark, in one run: `.venv/bin/python -m benchmarks [NAME…]`.

The peers are optional, and without one its rows are skipped:
`.venv/bin/pip install stockpyl quantecon pandas statsforecast`.
"""

import sys

from . import catalogue, forecast, growth, ordering, orders, stock, tank, textbook, warehouses, window
from .timing import print_machine

if __name__ == "__main__":
    print_machine()
    for module in (stock, ordering, window, growth, warehouses, tank, catalogue, forecast, orders, textbook):
        if (name := module.__name__.rpartition(".")[2]) in sys.argv or len(sys.argv) == 1:
            print(f"\n{name}", flush=True)
            module.main()
