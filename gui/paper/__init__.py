"""Drawing for paper and for files. It uses no widget, so it can run on a worker."""
