"""The Tank control tab."""
