"""cProfile counts the calls of Python code, also through recursion, generators and exceptions."""
import cProfile
import pstats
import sys


def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)


def numbers():
    yield from range(3)


def fail():
    raise ValueError


def endless():
    endless()


def work():
    fib(17)
    list(numbers())
    for action in fail, fail:
        try:
            action()
        except ValueError:
            pass


with cProfile.Profile() as profile:
    work()
stats = {key[2]: value for key, value in pstats.Stats(profile).stats.items() if key[0] == __file__}
for name, (primitive, calls, own, total, callers) in sorted(stats.items()):
    print(name, primitive, calls, 0 <= own <= total + 1e-9, sorted((key[2], value[0]) for key, value in callers.items()))

ticks = iter(range(10**6))
timed = cProfile.Profile(lambda: next(ticks), 1.0)
timed.runcall(fib, 3)
print([(entry.callcount, entry.totaltime) for entry in timed.getstats() if entry.code is fib.__code__])

with cProfile.Profile():
    sys.setrecursionlimit(100)
    try:
        endless()
    except RecursionError:
        print("the limit holds")
