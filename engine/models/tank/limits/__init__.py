"""Limits for a level that nobody steers: Odanaka's section 2.1, and the exact answer."""
