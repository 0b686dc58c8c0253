"""One tab for each model."""
