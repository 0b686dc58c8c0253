"""The bullwhip effect: how forecasting and lead times make orders swing more at each stage of a chain."""
