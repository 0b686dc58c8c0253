"""The one import dialog, which serves every tab."""
