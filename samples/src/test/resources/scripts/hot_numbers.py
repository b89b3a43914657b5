"""Loops that run on unboxed numbers stay exact when types change, integers overflow or names are rebound."""
import builtins

EDGES = [0, 1, -1, 2, -3, 7, 63, 64, 2**31, -(2**31) - 1, 2**53 + 1, 2**62, 2**63 - 1, -(2**63), 2**64, True]
EDGES += [0.0, -0.0, 0.5, -2.5, 1e308, float("inf"), float("nan")]
EXPRESSIONS = [
    "a + b + 1", "a - b - 1", "a * b * 1", "a // b + 0", "a % b + 0", "a / b + 0", "-a + b", "(a & b) ^ (a | ~b)",
    "a * 0.5 + b", "(a + 1) * 1.0 - b", "a % 8 + b // 4", "a % -8 + b // -4", "(a << b % 70) >> 1", "a >> b % 70",
    "a ** 2 + b", "a ** (b % 4) * 1", "abs(a) + min(a, b) - max(a, b)", "1 if a + 0 < b * 1 else 0",
    "1 if a * 1.0 == b - 0 else 0", "1 if 0 <= a + 0 <= b else 0", "1 if not a * 1.0 >= b else 0", "1 if a % 2 else 0",
    "items[a + 0] + b", "int(a * 1.0) + b", "float(a + 0) * b",
]
for text in EXPRESSIONS:
    scope = {}
    exec(f"def f(a, b, items=(1, 2.5, 3)):\n    for _ in range(1):\n        r = {text}\n    return r", scope)
    digest = 0
    for a in EDGES:
        for b in EDGES:
            try:
                result = repr(scope["f"](a, b))
            except Exception as error:
                result = type(error).__name__
            for letter in result:
                digest = (digest * 31 + ord(letter)) % 1_000_000_007
    print(text, digest)


def grows():
    n = 1
    for i in range(70):
        n = n * 2 + 1
        if i == 68:
            n = n / 4
    return n


class Loud(int):
    def __add__(self, other):
        calls.append(other)
        return 0


def order():
    total = Loud()
    for i in range(2):
        total += calls.append("operand") or i
        total = Loud()
    return calls


calls = []
print(grows(), order())


class Counter:
    def __init__(self):
        self.step = 1

    def get(self):
        return 1


def helper():
    return 1


def patched():
    global helper
    counter, total, items = Counter(), 0, [1, 2]
    for i in range(30_000):
        total += len(items) * 2 + counter.step
        total += helper() + counter.get()
        if i == 10_000:
            globals()["len"] = lambda _: 0.5
            Counter.get = lambda self: 10
        elif i == 20_000:
            del globals()["len"]
            Counter.step = property(lambda self: 100)
            helper = lambda: 1000
        elif i == 25_000:
            helper.__code__ = (lambda: 7).__code__
    return total


print(patched())
total = 0
for i in range(5):
    total = total * 2**30 + i + 1
    if i == 3:
        print(globals()["total"])
        globals()["total"] = 0.5
print(total, i)
original = range
builtins.range = lambda n: "ab"
for i in range(3):
    print(i * 2)
builtins.range = original


def fails(items):
    for i in range(3):
        items[i] = (items[i]
                    + 10 // (2 - i))


try:
    fails([1, 2, 3])
except ZeroDivisionError as error:
    print(error, error.__traceback__.tb_next.tb_lineno)
