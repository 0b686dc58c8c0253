"""The plot parts that every tab shares."""
