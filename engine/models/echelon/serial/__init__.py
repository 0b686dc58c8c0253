"""A serial chain under uncertain demand, after Clark and Scarf."""
