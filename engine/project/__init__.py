"""Project files, and tables written for other programs."""
