"""Stock at several places, each of which reorders every sale at once."""
