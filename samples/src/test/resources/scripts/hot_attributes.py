"""Specialised reads and writes of attributes give way to every change of an object, its class or a module."""
import copy
import pickle
import types

from support.hot import TURNS, outcome, run


class Base:
    limit = 5
    shared = ["list"]

    def __init__(self):
        self.own = 1

    def method(self):
        return "method"

    @property
    def computed(self):
        return self.own + 1

    @classmethod
    def named(cls):
        return cls.__name__

    @staticmethod
    def fixed():
        return "fixed"


def fresh():
    middle = type("Middle", (type("Root", (Base,), {}),), {})
    return middle, middle()


cls, item = fresh()
run("class value", lambda: item.limit, lambda: setattr(cls.__base__, "limit", 6), lambda: setattr(cls.__base__, "limit", 7),
    lambda: setattr(item, "limit", "own"), lambda: setattr(cls, "limit", property(lambda self: "first")))
cls, item = fresh()
run("other bases", lambda: item.method(), lambda: setattr(cls, "__bases__", (type("Other", (), {"method": lambda self: 2}),)))
cls, item = fresh()
run("other class", lambda: (item.method(), item.own), lambda: setattr(item, "__class__", type("New", (), {"method": "bound".upper})))
cls, item = fresh()
run("hook", lambda: item.own, lambda: setattr(cls, "__getattribute__", lambda self, name: name))
cls, item = fresh()
run("property", lambda: item.computed, lambda: setattr(item, "own", "text"), lambda: delattr(item, "own"),
    lambda: setattr(cls, "__getattr__", lambda self, name: 40))
cls, item = fresh()
vars(item)
run("real dict", lambda: (item.own, item.method()), lambda: vars(item).update(own=2, method=lambda: "mine"), vars(item).clear)
cls, item = fresh()
run("on the class", lambda: (cls.named(), cls.fixed(), item.named(), cls.shared), lambda: setattr(cls, "__name__", "Renamed"),
    lambda: setattr(cls.__base__, "fixed", staticmethod(lambda: "moved")), lambda: setattr(cls, "shared", None))


class Meta(type):
    pass


class Governed(metaclass=Meta):
    value = 1


run("metaclass", lambda: Governed.value, lambda: setattr(Meta, "value", property(lambda cls: "meta")))


class Token:
    pass


Base.token = Token()
cls, item = fresh()
run("becomes a descriptor", lambda: type(item.token).__name__, lambda: setattr(Token, "__get__", lambda *_: 1.5))


class Refusing:
    broken = False

    @property
    def value(self):
        if self.broken:
            raise AttributeError("refused")
        return 1


def blamed(holder=Refusing()):
    try:
        return holder.value
    except AttributeError as error:
        return error.name, error.obj is holder


run("blame", blamed, lambda: setattr(Refusing, "broken", True))

module = types.ModuleType("module")
module.function = lambda: 1
run("module", lambda: module.function(), lambda: setattr(module, "function", lambda: 2), lambda: delattr(module, "function"),
    lambda: setattr(module, "__getattr__", lambda name: lambda: name))


def store():
    made = cls()
    made.own = made.added = 2
    return vars(made)


cls, item = fresh()
run("stores", store, lambda: setattr(cls, "added", property(None, lambda self, value: None)),
    lambda: setattr(cls, "__setattr__", lambda *_: None))


class Borrower:
    push = list.append


print(outcome(lambda: Borrower().push(1)))


class Vector:
    def __init__(self, x, y):
        self.x = x
        self.y = y


class Slotted:
    __slots__ = ("x", "y")

    def __init__(self, x, y=0.5):
        self.x = x
        self.y = y


def state(vector):
    return [getattr(vector, name, None) for name in "xyz"]


def moved(vector, by):
    vector.x = by
    return vector.x, vector.y


for kind in Vector, Slotted:
    vectors = [kind(i / 2, -0.0) for i in range(TURNS)]
    print(sum(v.x + v.y for v in vectors), {moved(v, 1.5) for v in vectors})
    nan = float("nan")
    print([moved(vectors.pop(), by) for by in (2.5, 3, "text", None)], moved(vectors.pop(), nan)[0] is nan, kind(nan, 1.0).x is nan)
    print(state(kind(1, 2.0)), state(copy.copy(vectors.pop())), state(pickle.loads(pickle.dumps(vectors.pop()))))
    last = vectors.pop()
    del last.x
    print(state(last), outcome(lambda: last.x))
    last = vectors.pop()
    print(outcome(lambda: setattr(last, "z", 1)), state(last))
    last = vectors.pop()
    last.__class__ = type("Twin", (kind,), {"__slots__": ()})
    print(state(last), outcome(lambda: vars(vectors[-1])))
    match vectors[-2]:
        case Vector(x=x, y=y) | Slotted(x=x, y=y):
            print(x, y)
