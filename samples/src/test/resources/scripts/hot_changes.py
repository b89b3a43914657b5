"""Hot code notices every change to the functions, classes and names that it uses."""
import builtins
import traceback

TURNS = 30_000


def run(title, step, change):
    seen = []
    for turn in range(TURNS):
        if turn == TURNS - 5:
            change()
        try:
            result = step()
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            result = f"{type(error).__name__} in {place.name}:{place.lineno}: {error}"
        if result not in seen:
            seen.append(result)
    print(title, seen)


class Base:
    def __new__(cls, *args):
        return super().__new__(cls)

    def size(self):
        return 1


class Box(Base):
    def __init__(self):
        self.first, self.second, self.third = 1, 2, 3

    def size(self):
        return super().size() + 10

    def __add__(self, other):
        return "added"

    def __new__(cls):
        return super().__new__(cls)


box = Box()
run("method", lambda: box.size(), lambda: setattr(Base, "size", lambda self: 2))
run("hidden", lambda: box.size(), lambda: setattr(box, "size", lambda: "own"))
run("property", lambda: box.first, lambda: setattr(Box, "first", property(lambda self: "computed", lambda *_: None)))
run("deleted", lambda: box.second, lambda: delattr(box, "second"))
print(box.third, vars(box).keys())
run("operator", lambda: box + 1, lambda: delattr(Box, "__add__"))
run("allocator", lambda: type(Box()).__name__, lambda: setattr(Base, "__new__", lambda cls: 5))
run("equality", lambda: box == 1.5, lambda: setattr(Base, "__eq__", lambda self, other: "equal"))


def scale(value, factor=2, *, offset=0):
    return value * factor + offset


def shift(value, by=1):
    return value + by


run("defaults", lambda: shift(5), lambda: setattr(shift, "__defaults__", (7,)))
run("no defaults", lambda: shift(5), lambda: setattr(shift, "__defaults__", None))
run("keyword defaults", lambda: scale(5), lambda: scale.__kwdefaults__.update(offset=100))
run("code", lambda: shift(value=5, by=2), lambda: setattr(shift, "__code__", (lambda by, value: by - value).__code__))
run("global", lambda: scale(1, 2, offset=3), lambda: globals().update(scale=lambda *args, **named: (args, named)))
run("shadowed", lambda: max(1, 2), lambda: globals().update(max=min))
real = builtins.hasattr
run("built-in", lambda: hasattr(box.size, "absent"), lambda: setattr(builtins, "hasattr", lambda *args: "patched"))
builtins.hasattr = real

table = {"key": 1}


def look_up():
    try:
        return table["key"], getattr(box, "third"), box.third
    except KeyError as error:
        return repr(error)


run("attribute", look_up, lambda: delattr(box, "third"))
box.third = 4
run("key", look_up, table.clear)


class Tally:
    count = 0


tally, seen = Tally(), 0
for turn in range(TURNS):
    Tally.count += 1
    seen += tally.count + getattr(Tally, "count")
    if turn == TURNS - 5:
        class Later(Tally):
            pass
print(seen, Later.count, vars(Tally)["count"])


def mix(state, mask):
    for turn in range(TURNS):
        state = (state * 6364136223846793005 + (turn << 61)) & mask
        state ^= (state << 13 ^ turn) & 0xFFFFFFFF
        if mask < 0 and turn == 3:
            break
    return state


print([mix(start, mask) for start in (1, -7, 1 << 63) for mask in (0xFFFF, (1 << 63) - 1, (1 << 64) - 1, -2)])


class Listing:
    def __init__(self, *rows):
        self.rows = rows

    def items(self):
        try:
            yield from self.rows
        finally:
            print("closed")


for source in ({"a": 1}, Listing("xy", [3, 4]), type("Plain", (), {"items": lambda self: [(1, 2), "long"]})()):
    try:
        for key, value in source.items():
            print(key, value)
            if key == 3:
                break
    except ValueError as error:
        print(error)
        break
print([(a, b) for a, b in zip("abc", range(2))], [(i, x) for i, x in enumerate("ab", (1 << 63) - 1)])


class Point:
    def __init__(self, x, y=5):
        """Only stores."""
        self.x, self.__y = x, y
        self.x: int = y
        self.label = None


class Slotted(Point):
    __slots__ = ("label", "unused")


def fields(made):
    return vars(made), getattr(made, "label", "absent"), hasattr(made, "unused")


run("slot", lambda: fields(Slotted(1, 2)), lambda: setattr(Slotted, "x", property(None, lambda *_: None)))
run("default", lambda: fields(Point(1)), lambda: setattr(Point.__init__, "__defaults__", (6,)))
run("initializer", lambda: fields(Point(1, 2)), lambda: setattr(Point.__init__, "__code__", (lambda a, b, c: None).__code__))
