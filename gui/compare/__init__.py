"""The Compare tab, which serves every model."""
