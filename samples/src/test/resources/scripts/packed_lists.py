"""Lists whose numbers are kept unboxed behave like any other."""
import copy
import heapq
import pickle
import random


def fill(items, scale):
    for i in range(len(items)):
        items[i] = items[i] + i * scale
    return items


def makers():
    yield lambda: [0] * 20
    yield lambda: [True] * 20
    yield lambda: [0.5] * 20
    yield lambda: fill(list(range(20)), 1000)
    yield lambda: fill([float(i) for i in range(20)], 0.25)
    yield lambda: fill([0] * 20, 0.5)
    yield lambda: fill([1 << 62] * 20, 1 << 59)


def act(items, rng):
    value = rng.choice([items[0] if items else 0] * 8 + [7, -(1 << 63), 1 << 70, 2.5, -0.0, False])
    at = rng.randrange(-25, 25)
    match rng.randrange(16):
        case 0 | 1: items.append(value)
        case 2 | 3: items[at] = value
        case 4: return items.pop()
        case 5: return items.pop(at)
        case 6: return items[at], items[at:], items[:at], items[3:at], items.copy()
        case 7: return items.count(value), value in items, sum(items), list(reversed(items))
        case 8: fill(items, rng.choice([1, 0.5]))
        case 9: return items + items, items * 2, tuple(items), items == copy.deepcopy(items)
        case 10: return pickle.loads(pickle.dumps(items))
        case 11: rng.choice([items.sort, items.reverse, items.clear, lambda: heapq.heapify(items)])()
        case 12: items.insert(at, value)
        case 13: del items[at::rng.choice([1, 3])]
        case 14: items[at:at + 2] = [value]
        case 15: return items[::-2]


rng = random.Random(5)
for make in makers():
    digest = 0
    for _ in range(60):
        items = make()
        for _ in range(8):
            try:
                result = act(items, rng)
            except IndexError as error:
                result = error
            for letter in repr((result, items)).encode():
                digest = (digest * 31 + letter) % 1_000_000_007
    print(digest)

nan = float("nan")
reals = [0.0] * 20
reals[3] = nan
print(reals[3] is nan, nan in reals, ([nan] * 20)[5] is nan)


def overrun(items):
    for i in range(100):
        items[i] = items[i - 1] + 1


numbers = [0] * 20
numbers.pop()
try:
    overrun(numbers)
except IndexError as error:
    print(error, numbers)

growing = [1] * 16
for number in growing:
    if len(growing) < 24:
        growing.append(number + 1 if len(growing) < 20 else str(number))
print(growing)
