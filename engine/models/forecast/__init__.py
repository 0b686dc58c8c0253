"""The forecast of one series: automatically, or by a textbook method with its worked table."""
