"""Demand: its distributions, its pattern within a period, and fitting both to a history."""
