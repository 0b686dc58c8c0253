"""Speed and memory, as ratios in one run."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the product does
