"""Joint orders: items from one supplier that share the cost of a delivery."""
