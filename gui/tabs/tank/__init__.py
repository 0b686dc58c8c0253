"""The three tank tabs."""
