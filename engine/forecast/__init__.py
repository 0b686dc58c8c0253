"""From dated series to the distribution of future demand."""
