"""The Warehouses tab."""
