"""How much to order: Kodama, *Dynamic inventory models with various demand patterns*."""
