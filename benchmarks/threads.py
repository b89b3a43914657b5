"""Prints the seconds that a fixed amount of work takes on one thread, and shared between two."""
import time
from concurrent.futures import ThreadPoolExecutor

PIECES = 24


class Walk:
    def __init__(self, start: int) -> None:
        self.value = start
        self.steps = 0

    def advance(self) -> None:
        self.value = 3 * self.value + 1 if self.value % 2 else self.value // 2
        self.steps += 1


def piece(number: int) -> int:
    lengths: dict[int, int] = {}
    for start in range(number + 1, 600_000, PIECES):
        walk = Walk(start)
        while walk.value != 1:
            walk.advance()
        lengths[walk.steps] = lengths.get(walk.steps, 0) + 1
    return max(lengths)


def seconds(threads: int) -> float:
    start = time.perf_counter()
    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(piece, range(PIECES)))
    return time.perf_counter() - start


seconds(2)
print(min(seconds(1) for _ in range(2)), min(seconds(2) for _ in range(2)))
