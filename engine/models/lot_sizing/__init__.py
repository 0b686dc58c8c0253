"""Lot sizes for known demand that differs by period."""
