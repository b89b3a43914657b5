"""Prices for a shop. */ \\u000a @deprecated <b> & é"""
from __future__ import annotations

import asyncio as _asyncio
import contextlib
import datetime as dt
import enum
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, Annotated, ClassVar, NamedTuple, NewType, Optional, Protocol, Self

import util
from util import Address

if TYPE_CHECKING:
    from decimal import Decimal

TAX: float = 1
GREETING = 'say "é"\n\\u000a'
counter: int = 0
Cents = NewType("Cents", int)
type Prices = dict[str, list[float | None]]
type Tree = list[Tree]
_lock = threading.Lock()


def line_total(price: float, count: int = 1) -> float:
    """Multiplies.

    Args:
        price: What one costs,
            before tax.
    Returns:
        The total.
    """
    return price * count


def shout(text: str, loud: bool = True, *, times: int, end: str = "!") -> str:
    return (text.upper() if loud else text) * times + end


def six(a: int, b: float, c: str, d: bool, e: bytes, f: Cents) -> str: return repr((a, b, c, d, e, f))
def spread(first: int, *rest: int, **named: str) -> str: return repr((first, rest, named))
def reverse(data: bytes) -> bytes: return data[::-1]
def prices(table: Prices) -> Prices: return {key.upper(): values + [None] for key, values in table.items()}
def common(a: set[int], b: frozenset[int]) -> set[int]: return a & b
def half(n: Optional[int]) -> "int | None": return None if n is None else n // 2
def squares(numbers: Iterable[int]) -> Iterator[int]: yield from (n * n for n in numbers)
def total(numbers: Iterator[float]) -> float: return sum(numbers)
def apply(function: Callable[[int], str], n: int) -> str: return function(n)
def adder(n: int) -> Callable[[int, int], int]: return lambda a, b: a + b + n
def keep(test: Callable[[str], bool], words: list[str]) -> list[str]: return list(filter(test, words))
def any_call(function: Callable[..., int]) -> int: return function(1, 2, 3)
def double(amount: Decimal) -> Decimal: return amount * 2
def due(day: dt.date, within: dt.timedelta, at: dt.time) -> dt.datetime: return dt.datetime.combine(day + within, at)
def in_utc(moment: Annotated[dt.datetime, "aware"]) -> Annotated[dt.datetime, "aware"]: return moment.astimezone(dt.UTC)
def pair() -> tuple[int, str]: return 1, "a"
def kind(value): return type(value).__name__
def same(value): return value
def depth(tree: Tree) -> int: return 1 + max(map(depth, tree), default=0)
def default(int: int) -> None: print("default", int)
def notify() -> str: return util.NAME
def home() -> Address: return Address("Paris")
def _private(): pass


def wrong_text() -> int: return "seven"
def wrong_none() -> str: return None
def wrong_item() -> list[int]: return [1, 2.5]
def wrong_later() -> Iterator[str]: yield 1
def wrong_class() -> Item: return 1
def too_large() -> int: return 2 ** 63
def zoned() -> dt.datetime: return dt.datetime.now(dt.UTC)


def refuse(reason: str) -> None:
    raise PricingError(reason)


def bump() -> int:
    global counter
    with _lock:
        counter += 1
        return counter


async def later(n: int) -> int:
    await _asyncio.sleep(0)
    return n + 1


@contextlib.contextmanager
def opened() -> Iterator[int]:
    yield 1


class PricingError(Exception):
    pass


class Tier(enum.Enum):
    """How good a customer is."""
    BASIC = 1
    GOLD = 2
    STANDARD = 1

    def better(self) -> Tier: return Tier.GOLD


class Rights(enum.Flag):
    READ = enum.auto()
    WRITE = enum.auto()


class Priced(Protocol):
    def price(self) -> float: ...


@dataclass
class Item:
    name: str
    unit_price: float = 1.0
    tags: list[str] = field(default_factory=list)
    made: int = field(default=0, init=False)
    count: ClassVar[int] = 5
    _: KW_ONLY
    tier: Tier = Tier.BASIC


class Point(NamedTuple):
    x: int
    y: int


class Shape(ABC):
    @abstractmethod
    def area(self) -> float: ...
    def describe(self) -> str: return f"{type(self).__name__} of {self.area()}"
    def twin(self) -> Self: return self
    def size(self) -> int: return 1


class Square(Shape):
    def __init__(self, side: float, label: str = None):
        self.side, self.label = side, label
        self._open = True

    def area(self) -> float: return self.side ** 2
    def size(self) -> bool: return True
    def close(self) -> None: self._open = False
    def __iter__(self) -> Iterator[float]: return iter([self.side] * 4)

    @property
    def is_open(self) -> bool: return self._open

    @property
    def perimeter(self) -> float: return 4 * self.side

    @perimeter.setter
    def perimeter(self, value: float) -> None: self.side = value / 4

    @classmethod
    def unit(cls) -> Self: return cls(1.0)

    @staticmethod
    def corners() -> int: return 4


class String:
    def to_string(self) -> str: return "own"


def largest(shapes: list[Shape]) -> Shape: return max(shapes, key=lambda shape: shape.area())
def rate(tier: Tier, thing: Priced | None = None) -> float: return {Tier.BASIC: 0.0, Tier.GOLD: 0.1}[tier]
def both(a: Rights, b: Rights) -> Rights: return a | b


if __name__ == "__main__":
    def only_as_script(): pass
