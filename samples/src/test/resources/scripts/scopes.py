"""Closures, class bodies, comprehensions, annotations, and code under other globals."""
import sys

Function = type(lambda: 0)
x = "global"


def closures(a, /, b=2, *rest, c, d=4, **more):
    def bump():
        nonlocal a
        a += 1
        return a, b, rest, c, d, more

    late = [lambda: i for i in range(2)]
    return bump(), bump()[0], [f() for f in late]


print(closures(1, c=3), closures(1, 5, 6, c=3, e=7), sep="\n")
for args, keywords in ((), {}), ((1,), {}), ((1, 2), {"b": 1}):
    try:
        closures(*args, **keywords)
    except TypeError as error:
        print(error)


def outer(x):
    class Base:
        """Indented
            docstring.
        """

        seen = x
        items = [x for _ in range(2)]
        __hidden = 1

        def name(self):
            self.touched = self.__hidden
            return __class__.__qualname__

        @classmethod
        def make(cls):
            return cls()

    class Derived(Base):
        def name(self):
            return super().name() + [super().name() for _ in "x"][0][-4:]

        @classmethod
        def make(cls):
            return super().make()

    print(Base.seen, Base.items, repr(Base.__doc__), Base.__static_attributes__, Base.__firstlineno__)
    print(Derived.make().name())


outer("enclosing")


def sees_itself(n):
    squares = [eval("k * n") for k in range(3)]
    sys._getframe().f_locals["n"] = 10
    return sorted(locals()), squares, n


print(sees_itself(2), [x for x in "ab"], x, [y := 5, y * 2])


def annotated[T: int, *Ts, **P](a: T, *b: *Ts) -> undefined_yet:
    pass


class Box[T = str]:
    size: int
    if not x:
        never: bytes
    item: T


type Pair[K] = tuple[K, K]
undefined_yet = "later"
print(annotated.__annotations__, annotated.__type_params__[0].__bound__, Box.__annotations__, Pair.__value__)


def reads_global():
    return x, len


class Defaulting(dict):
    def __missing__(self, key):
        return key.upper()


print(Function(reads_global.__code__, {"x": 1})(), Function(reads_global.__code__, Defaulting())())
own = {}
exec("z = x\ndef f(): return x", {"x": "given"}, own)
print(own["z"], own["f"](), reads_global.__code__.replace(co_name="other").co_name)
template = t"a{x!r:>{3}}{1 + 1}"
print(template.strings, template.values, template.interpolations[0].format_spec)


def captured_in_comprehension():
    return [function() for function in [lambda: i for i in range(3)]]


print(captured_in_comprehension())
