"""Steering a level between two limits, by dynamic programming."""
