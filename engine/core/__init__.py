"""What every model is made of: inputs, results and views, with errors, progress and text."""
