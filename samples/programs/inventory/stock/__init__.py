"""The items in stock, read from the file beside this module."""
import csv
from dataclasses import dataclass
from decimal import Decimal
from importlib.resources import files


@dataclass(frozen=True)
class Item:
    name: str
    count: int
    price: Decimal

    @property
    def value(self) -> Decimal:
        return self.count * self.price


def load() -> list[Item]:
    with files(__name__).joinpath("items.csv").open(encoding="utf-8", newline="") as file:
        return [Item(row["name"], int(row["count"]), Decimal(row["price"])) for row in csv.DictReader(file)]
