"""Prices for a small shop."""
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum


class Tier(Enum):
    """A kind of customer. The value is the discount in percent."""

    REGULAR = 0
    GOLD = 10


@dataclass(frozen=True)
class Line:
    """One line of an order."""

    article: str
    price: Decimal
    count: int = 1


def order_total(lines: list[Line], tier: Tier = Tier.REGULAR) -> Decimal:
    """Adds up an order.

    Args:
        lines: What is bought.
        tier: Who buys it.

    Returns:
        The amount after the discount, rounded to cents.
    """
    if not lines:
        raise ValueError("the order is empty")
    gross = sum((line.price * line.count for line in lines), Decimal(0))
    return (gross * (100 - tier.value) / 100).quantize(Decimal("0.01"))
