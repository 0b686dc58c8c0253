"""An answer on the screen, drawn from any model's view."""
