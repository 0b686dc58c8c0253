"""Lessons, their marking, and games against the optimum."""
