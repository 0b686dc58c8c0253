"""The Items tab."""
