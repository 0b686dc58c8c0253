"""The economic order quantity, with backorders, production and quantity discounts."""
