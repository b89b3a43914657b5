"""The orders that programs notice: of sets, of sorting, and of seeded random numbers."""

import math
import random

numbers = {n * 37 % 1000 for n in range(40)}
print(numbers, numbers & set(range(0, 1000, 3)), numbers ^ {1, 37, -5})
numbers -= set(range(500))
numbers.update([2**61, -1, 2.5, (1, 2)])
print(numbers, numbers.pop(), hash(frozenset({1, 2})), hash(range(3)))

random.seed(2024)
print(random.random(), random.getrandbits(100), random.sample(range(100), 5), round(random.gauss(), 12))
for length in (10, 65, 700, 3000):
    pairs = [(random.randrange(length // 4), position) for position in range(length)]
    pairs[length // 3 :] = sorted(pairs[length // 3 :], reverse=True)
    ranks = {pair: position for position, pair in enumerate(pairs)}
    by_key = sorted(pairs, key=lambda pair: pair[0], reverse=True)
    print(length, by_key == sorted(pairs, key=lambda pair: (-pair[0], ranks[pair])), by_key[:3])
print(sorted([2.0, math.nan, 1.0, 3.0]), sorted([0.0, -0.0] * 40)[:3])
print(sum([0.1] * 10), math.fsum([1e100, 1.0, -1e100]), math.sumprod([0.1] * 10, [3] * 10), math.hypot(3e200, 4e200))
