"""One warehouse that feeds many shops."""
