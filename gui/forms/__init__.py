"""A form for any inputs class, built from what its fields declare."""
