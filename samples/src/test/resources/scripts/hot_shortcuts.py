"""Work that hot code leaves out, because nothing can see it, is done as soon as something can."""
import re
import sys
import traceback

LONG = 6_000


def lookup(table, key, default):
    try:
        return table[key]
    except KeyError:
        return default


class Stored(dict):
    error = KeyError("kept")

    def __missing__(self, key):
        raise self.error


print(sum(lookup({0: 1}, i % 3, 2) for i in range(LONG)), sys.exception())
print(lookup(Stored(), 1, "default"), [step.name for step in traceback.extract_tb(Stored.error.__traceback__)])
for KeyError in IndexError, (IndexError, LookupError), 5:
    try:
        print(lookup({}, 1, "ignored"))
    except Exception as error:
        print(repr(error), repr(error.__context__))
del KeyError
try:
    raise OSError("outer")
except OSError:
    print(lookup({}, 1, None), repr(sys.exception()))


def optional(item):
    return getattr(item, "extra", 0) + hasattr(item, "extra")


class Plain:
    pass


item, total = Plain(), 0
for i in range(4 * LONG):
    if i == LONG:
        Plain.__getattr__ = lambda self, name: 10
    elif i == 2 * LONG:
        Plain.extra = 1000
    elif i == 3 * LONG:
        item.extra = 100_000
    total += optional(item)
print(total)


def copies(source):
    first, second = list(source), list(source)
    first.append(0)
    second[:1] = [None]
    return first, second, set(source), set(), dict()


for source in [1, 2], (1, 2), {1: 0, 2: 0}, {1, 2}, range(1, 3), []:
    for _ in range(LONG):
        result = copies(source)
    print(source, result, result[3] is not copies(source)[3])


def move(target, source, count):
    for i in range(count):
        target[i] = source[i]


def filled(value):
    items = [value] * LONG
    for i in range(LONG):
        items[i] = items[i] + items[i] - items[i]
    return items


for target in 1, 1.5, -(2**63), float("nan"):
    for source in filled(7), filled(2.5), filled(-(2**63)), [True] * LONG, "x" * LONG:
        items = filled(target)
        move(items, source, LONG - 1)
        print(items[0], items[-1], end="; ")
    print()
for target, source in (filled(1), filled(2)[1:]), (filled(1)[1:], filled(2)), ((1,), filled(2)):
    try:
        move(target, source, LONG)
    except (IndexError, TypeError) as error:
        print(error, target[-1])


class Keeper:
    def __radd__(self, other):
        self.seen = other
        return other


def combine(left, right, last):
    return (left() * right()) + last()


keeper = Keeper()
print(sum(combine(lambda: i, lambda: 3, lambda: 1) for i in range(LONG)))
print(combine(lambda: 2, lambda: 3, lambda: keeper), keeper.seen is int("6"), combine(lambda: 2**62, lambda: 4, int))

word, pair = re.compile(r"(\w)(\w*)"), re.compile(r"(a)|(b)")
kept = word.match("first match")
print(word.sub(lambda found: pair.sub(lambda inner: str(inner.lastindex), found[2]) + found[1], "cab dba e"), kept.regs)
try:
    word.sub(lambda found: 1 / 0, "text")
except ZeroDivisionError:
    print(pair.fullmatch("b").groups(), pair.match("ab").span(), word.findall("x yz"), kept.groups())


def inner_ranges(low, high, step):
    total = 0
    for i in range(LONG):
        for j in range(low + i, high + i, step):
            total += j
        for j in range(i % 3):
            total += 1
    return total


for bounds in (0, 3, 1), (3, 0, -1), (2**63 - 9, 2**63 - 6, 2), (0, True, 1), (0, 3, 0), (0, 1.5, 1):
    try:
        print(inner_ranges(*bounds))
    except (TypeError, ValueError) as error:
        print(error)
range = lambda *bounds: [len(bounds)] if bounds != (LONG,) else [0, 1]
print(inner_ranges(0, 3, 1))
del range


def share(total, count):
    try:
        return total // count, total / count
    except ZeroDivisionError as error:
        return str(error), error.__traceback__.tb_lineno - share.__code__.co_firstlineno


print({share(6, i % 3) for i in range(LONG)} == {share(6, 0), (6, 6.0), (3, 3.0)}, share(6, 0), share(1.0, 0))
