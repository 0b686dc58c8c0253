"""Speed and memory, as ratios in one run."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the product does
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # our code starts from bytecode, as the libraries do
