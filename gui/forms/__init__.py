"""The form parts that every tab shares."""
