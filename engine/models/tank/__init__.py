"""Odanaka's tank: its size, its limits, and how to steer it."""
