"""The manual inside the product: the pages of docs/, with contents and search."""
