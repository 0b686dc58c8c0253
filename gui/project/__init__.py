"""The open project: its edits, its files, and what is handed over."""
