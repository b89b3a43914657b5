"""Specialised operators, subscripts and patterns handle operands and classes that they were not made for."""
import collections
import dataclasses

from support.hot import run


def vary(title, step, first, *others):
    operands = list(first)
    run(title, lambda: step(*operands), *(lambda other=other: operands.__setitem__(slice(None), other) for other in others))


NUMBERS = [(2**62, 2**62), (-(2**63), -1), (7, 0), (1.5, 0.0), (True, 2), (2**53 + 1, 2.0**53), (float("nan"), 1.0), (-8.0, 0.5), ("a", 2)]
for source in "a + b", "a - b", "a * b", "a / b", "a // b", "a % b", "a & b", "a < b", "a == b", "1 if a >= b else 0", "1 if a != b else 0":
    for first in (7, 2), (7.0, 2.0), (7, 2.0):
        if "&" not in source or first == (7, 2) and type(first[1]) is int:
            vary(f"{source} {first}", eval("lambda a, b: " + source), first, *NUMBERS)


class Money:
    def __init__(self, amount):
        self.amount = amount

    def __repr__(self):
        return f"Money({self.amount})"

    def __add__(self, other):
        return Money(self.amount + other.amount) if self.amount else NotImplemented

    def __mul__(self, factor):
        return Money(self.amount * factor) if factor else NotImplemented

    def __lt__(self, other):
        return [self.amount] * (self.amount < other.amount) if self.amount else NotImplemented

    def __gt__(self, other):
        return "reflected"


class Tip(Money):
    def __radd__(self, other):
        return "subclass first"


def grow(a, b):
    a += b
    return a


vary("methods", lambda a, b: a + b, (Money(1), Money(2)), (Money(0), Money(2)), (Money(1), Tip(2)), (Money(1), 2))
vary("in place", grow, (Money(1), Money(2)), (Money(0), Money(1)), ([1], (2,)))
vary("with a number", lambda a, b: a * b, (Money(1), 2), (Money(1), 0), (Money(1), 0.5))
vary("order", lambda a, b: (a < b, 1 if a < b else 0), (Money(1), Money(2)), (Money(2), Money(1)), (Money(0), Money(1)))
vary("built-in methods", lambda a, b: a | b, ({1}, {2}), ({1}, [2]), ({1: 1}, {2: 2}))
vary("texts", lambda a, b: (a + b, a == b), ("a", "b"), ("é", "é"), ("a", b"b"))
money = Money(1)
run("in place later", lambda: grow(money, money), lambda: setattr(Money, "__iadd__", lambda *_: "in place"))
run("identity", lambda: (money == money, money != Money(1), 1 if money else 0), lambda: setattr(Money, "__eq__", lambda *_: 0),
    lambda: setattr(Money, "__len__", lambda self: 0), lambda: setattr(Money, "__bool__", lambda self: 1))
for first in True, None, 1, "a", [1], (1,), collections.deque([1]):
    vary(f"truth {first}", eval("lambda a: 1 if a else 0"), (first,), *[(other,) for other in (False, 0, "", [], (), collections.deque(), 0.0)])
for first in [1, 2], (1, 2), "ab", {1: 2}, collections.defaultdict(int), b"ab":
    vary(f"item {first}", eval("lambda c, k: (c[k], c[1], len(c))"), (first, 1), (first, -1), (first, 2), (first, -(2**63)), (first, None), ({}, 1))


def put(container, key):
    container[key] = 5
    return container, key in container


for first in [1, 2], {1: 2}, bytearray(2):
    vary(f"put {first}", type(put)(put.__code__.replace(), globals()), (first, 1), (first, -2), (first, 2), (first, []), ((1, 2), 1))


@dataclasses.dataclass
class Pair:
    left: object
    right: object


def classify(subject):
    match subject:
        case Pair(0, right):
            return "zero", right
        case Pair(left, right=str()):
            return "text", left
        case int(number):
            return number


subjects = [Pair(0, 1), Pair(1, "a"), Pair(1, 2), "other", 7]
run("patterns", lambda: [classify(subject) for subject in subjects], lambda: setattr(Pair, "__match_args__", ("right", "left")),
    lambda: delattr(subjects[1], "right"), lambda: setattr(Pair, "right", property(lambda self: 0)), lambda: setattr(Pair, "__match_args__", ()))
counts = {number: number for number in range(100)}
print([key in counts for key in (5, 5.0, True, -1, 2**32 + 5, 2**61 + 4, "5")], counts | {-1: 0, -2: 1} == {**counts, -2: 1, -1: 0})
