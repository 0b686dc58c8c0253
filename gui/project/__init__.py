"""The open project: its edits, its files, and its exports."""
