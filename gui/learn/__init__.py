"""Lessons beside the tabs, the game, and marking."""
