"""Continuous review: order Q whenever the inventory position falls to r."""
