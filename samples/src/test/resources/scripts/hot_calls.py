"""Direct calls in specialised code bind, fail and follow changes as general ones do."""
import builtins
import sys

from support.hot import TURNS, run


def general(a, /, b=2, *rest, c=3, **others):
    return a, b, rest, c, others


def many(a, b, c, d, e=5, f=6):
    return a, b, c, d, e, f


def generator(a, b=2, *, c=3):
    yield a, b, c


run("binding", lambda: (general(1), general(1, 4, 5, 6, a=7, c=8), general(0, c=1, b=2)),
    lambda: setattr(general, "__defaults__", (9, 8, 7)), lambda: general.__kwdefaults__.update(c=0),
    general.__kwdefaults__.clear, lambda: setattr(general, "__defaults__", None))
run("many", lambda: (many(1, 2, 3, 4), many(1, 2, 3, f=4, d=5)), lambda: setattr(many, "__defaults__", (0,)),
    lambda: setattr(many, "__code__", general.__code__))
run("generator", lambda: (list(generator(1, c=4)), generator(0).__name__), lambda: setattr(generator, "__name__", "renamed"))
callee = len
run("callees", lambda: callee("abc"), *(lambda f=f: globals().update(callee=f) for f in (list, "-".join, general, 5, str.upper)))
numbers = [3, 1, 2]
run("built-ins", lambda: (sorted(numbers, reverse=True), "a b".split(maxsplit=1), dict(numbers=1), list.index(numbers, 1)),
    lambda: globals().update(numbers=(1,)))
run("shortcuts", lambda: (len(numbers), isinstance(numbers, tuple), min(2, 1), getattr(numbers, "__len__")()),
    lambda: globals().update(numbers="text"), lambda: globals().update(min=max, len=repr),
    lambda: setattr(builtins, "getattr", lambda *_, real=getattr: real(*_)))
del min, len


class Plain:
    def __init__(self, a, b=2):
        self.a, self.b, self.c = a, b, ()


class Busy:
    def __init__(self, a, *, b=2):
        self.total = a + b


class Allocated(tuple):
    def __new__(cls, a, b=2):
        return super().__new__(cls, (a, b))


run("plain class", lambda: vars(Plain(b=1, a=0)) | vars(Plain(5)), lambda: setattr(Plain.__init__, "__defaults__", (7,)),
    lambda: setattr(Plain, "c", property(None, lambda *_: None)), lambda: setattr(Plain, "__init__", lambda self, a, b=0: 1))
run("busy class", lambda: Busy(1).total, lambda: setattr(Busy.__init__, "__kwdefaults__", {"b": "text"}),
    lambda: setattr(Busy, "__abstractmethods__", frozenset({"step"})))
run("allocated", lambda: Allocated(1), lambda: setattr(Allocated, "__init__", lambda self, a: print("init", a)))


class First:
    def name(self, suffix=""):
        return "first" + suffix

    def __call__(self, value):
        return value


class Second(First):
    def name(self):
        return super().name("!"), super(Second, self).name(suffix="?")


second = Second()
bound = second.name
run("super", lambda: (second.name(), bound(), second(1)), lambda: setattr(First, "name", lambda self, suffix: suffix),
    lambda: setattr(First, "__call__", None), lambda: globals().update(super=lambda *_: "no method"))
del super


def caller():
    frame = sys._getframe(1)
    return frame.f_code.co_name, frame.f_lineno - frame.f_code.co_firstlineno, frame.f_back.f_code.co_name


def asks():
    len("a line before")
    return caller()


run("frames", lambda: asks())


def descend(depth):
    return descend(depth - 1) + 1 if depth else 0


depth = 3
for _ in range(TURNS):
    descend(depth)
try:
    descend(10**6)
except RecursionError as error:
    print(error, descend(500))
