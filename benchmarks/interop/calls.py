"""Hot calls to overloaded Java methods, each beside a Python function or method that does the same work.

Prints a line for each pair: its name, then the least CPU nanoseconds per turn of the Java loop and of the Python loop.
"""
import time

from java.awt import Point
from java.lang import Math
from java.util import BitSet

TURNS = 3_000_000
ROUNDS = 9


def larger(a, b):
    return a if a > b else b


class Numbers:
    @staticmethod
    def magnitude(x):
        return -x if x < 0 else x


class Bits:
    def __init__(self):
        self.word = 0x5555

    def get(self, index):
        return self.word >> index & 1 == 1


class Place:
    def __init__(self, x, y):
        self.x = x
        self.y = y


def loop(body, **names):
    """Compiles a loop of its own for each case, so that no call site is shared."""
    source = f"def run():\n    total = 0\n    for i in range({TURNS}):\n        {body}\n    return total"
    exec(source, names)
    return names["run"]


def seconds(run):
    start = time.thread_time()
    run()
    return time.thread_time() - start


def main():
    bits = BitSet.valueOf(bytes([0x55, 0x55]))
    pairs = {
        "Math.max(int, int)": [loop("total += f(i, 1000)", f=f) for f in (Math.max, larger)],
        "Math.max(double, double)": [loop("total += f(i * 0.5, 1000.0)", f=f) for f in (Math.max, larger)],
        "Math.abs(int), looked up on the class": [
            loop("total += Math.abs(-i)", Math=Math),
            loop("total += Numbers.magnitude(-i)", Numbers=Numbers),
        ],
        "BitSet.get(int)": [loop("total += b.get(i & 15)", b=b) for b in (bits, Bits())],
        "Point(int, int)": [loop("total += P(i, 1) is not None", P=P) for P in (Point, Place)],
    }
    for name, (java, python) in pairs.items():
        assert java() == python(), name
    times = {name: ([], []) for name in pairs}
    for _ in range(ROUNDS):
        for name, runs in pairs.items():
            for run, found in zip(runs, times[name]):
                found.append(seconds(run))
    for name, found in times.items():
        print(name, *(min(each) / TURNS * 1e9 for each in found), sep="\t")


main()
