"""Dicts and sorts give the same results whether or not their keys suit a special way."""
import json
import random
import struct
import zlib
from collections import OrderedDict, namedtuple

rng = random.Random(5)


def digest(value):
    return zlib.crc32(repr(value).encode("utf-8", "backslashreplace"))


def point(span):
    return tuple(rng.randint(-span, span) for _ in range(rng.choice((2, 2, 3))))


for kind in dict, OrderedDict:
    for span in 2, 9, 600, 17_000:
        table, log = kind(), []
        for step in range(6_000):
            key, action = point(span if step > 3_000 else min(span, 9)), rng.random()
            if action < 0.5:
                table[key] = step
            elif action < 0.8:
                log.append((table.get(key), key in table))
            elif action < 0.97:
                log.append(table.pop(key, None))
            elif action < 0.998:
                log.append(table and table.popitem())
            else:
                table = table.copy() if step % 2 else kind(table)
        print(len(table), digest(log), digest(list(table.items())))


class Twin:
    def __hash__(self):
        return hash((1, 2))

    def __eq__(self, other):
        return other == (1, 2)


for key in (1.0, 2), (True, 2), namedtuple("Cell", "x y")(1, 2), Twin(), (1, 2, 0), (1, 2**15 + 2), (1, 2**63), "ab":
    grid = {(x, y): 10 * x + y for x in range(-5, 5) for y in range(-5, 5)}
    walk = iter(grid)
    print(next(walk), grid.get(key), next(walk), grid[3, -3], set(grid) == grid.keys(), {**grid} == grid, end=" ")
    grid[key] = None
    print(len(grid), grid[1, 2])
grid.clear()
grid.update({(x, 0): x for x in range(0, 4_000, 4)})
print(sum(grid.get((x, 0), 0) for x in range(4_000)))
try:
    grid[1, []]
except TypeError as error:
    print(error)

WORDS = ["", "a", "a\0", "prefixes", "prefixes1", "prefixes0", "\xfe", "\xffz", "\u0100a", "\U0001f600", "z\xff", "z\u20ac"]
REALS = [0.0, -0.0, 1.5, -1.5, 5e-324, -5e-324, float("inf"), float("-inf"), 1e300]
for make in (
    lambda: rng.choice((-(2**63), 2**63 - 1, rng.randint(-50, 50))),
    lambda: rng.choice(REALS),
    lambda: rng.choice(WORDS) + rng.choice(WORDS),
    lambda: (rng.randint(0, 9), rng.choice(WORDS), rng.random())[: rng.randint(1, 3)],
    lambda: (rng.choice(REALS), rng.randint(0, 3)),
    lambda: (rng.choice(WORDS), point(1))[: rng.randint(0, 2)],
    lambda: (rng.choice((1, 1.5, True)), rng.randint(0, 3)),
):
    for count in 64, 129, 1_000:
        keys = [make() for _ in range(count)]
        places = range(count)
        print(digest([sorted(keys), sorted(places, key=keys.__getitem__, reverse=True)]), end=" ")
    print()
pairs = [(rng.randint(0, 30), {"n": n}) for n in range(200)]
try:
    pairs.sort()
except TypeError as error:
    print(error, sorted(item["n"] for _, item in pairs) == list(range(200)))

EDGES = [0, 1, -1, 2**63 - 1, 2**63, 2**64 - 1, 2**64, -(2**63), -(2**64) + 1, 0xDEADBEEF_CAFEF00D, 3**50]
print(digest([(a & b, a | b, a ^ b, a - b, b and a // b) for a in EDGES for b in EDGES]))
print(digest([(a >> n, a << n) for a in EDGES for n in (0, 1, 7, 63, 64, 65)]))

texts = [repr(rng.random() * 10 ** rng.randint(-4, 15)) for _ in range(20_000)]
texts += [f"{rng.randrange(10**19)}"[:cut] + "." + f"{rng.randrange(10**9)}" for cut in range(20) for _ in range(300)]
texts += [f"{2**53 + n}" for n in range(9)] + [f"{2**52 + n}.5" for n in range(9)] + ["9223372036854775807", "-.0"]
print(zlib.crc32(b"".join(struct.pack("d", float(text)) for text in texts)))
print([int(text) for text in ("007", "9" * 18, "9" * 19, "1_0", " 5", "\u0663")])

records = [{f"k{rng.randrange(3_000)}": {"é": n, 'q"': [], "": {}} for _ in range(rng.randrange(40))} for n in range(300)]
print(json.loads(json.dumps(records)) == json.loads(json.dumps(records, ensure_ascii=False)) == records)
print([format(value, spec) for spec in ("5", "<05") for value in (1, 1.0, "1", 1, True)])
values = [n / 1000 for n in range(3_000)] + [rng.random() * 10 ** rng.randint(-8, 14) for _ in range(3_000)]
print(digest([(f"{value:.{places}f}", round(value, places)) for value in values for places in (0, 1, 2, 7, 15)]))
