"""Hohjo and Teraoka's chain of three warehouses: when to deliver, and when to refill."""
