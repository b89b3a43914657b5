"""A loop that moves to specialised code keeps its variables, its blocks and its place; so does a generator."""
import gc
import itertools
import sys
import traceback
import weakref

LONG = 6_000


class Noisy:
    def __enter__(self):
        return self

    def __exit__(self, kind, *_):
        print("exit", kind)


def phases(first, /, *rest, scale=2):
    """Each loop is new to the code that the one before has made."""
    total, real, text, cell = first, 0.5, "", 0
    note = lambda: cell
    for i in range(LONG):
        total += i * scale
        real *= 1.0001
        cell += 1
    try:
        with Noisy():
            while len(text) < LONG:
                for letter in "ab":
                    text += letter
            raise KeyError(total)
    except KeyError as error:
        squares = {k % 7: k * k for k in range(LONG)}
        for k, (j, value) in enumerate(zip(range(LONG), itertools.cycle(rest))):
            total += value if k < LONG - 2 else value / 4
        else:
            print(error, sys.exception() is error, squares[3], i, j, k)
    finally:
        for i in range(LONG):
            real = real + 2**70 if i == LONG - 1 else real
    try:
        return total, real, len(text), note(), unbound
    except UnboundLocalError as error:
        unbound = str(error)
    return total, real, len(text), note(), unbound


for start in 0, 2**63, 0.25:
    print(phases(start, 1, 2))


def fails():
    for i in range(LONG, -1, -1):
        value = 1 / i


try:
    fails()
except ZeroDivisionError as error:
    print([(place.name, place.line) for place in traceback.extract_tb(error.__traceback__)])


def drops():
    held = Noisy()
    watch = weakref.ref(held)
    for _ in range(LONG):
        pass
    held = None
    gc.collect()
    return watch()


print(drops())


def counter(limit):
    total, label = 0, None
    for i in range(limit):
        total += i
        label = str(i)
        if i % 1500 == 0:
            sent = yield total
            total = total if sent is None else sent
    for j in range(limit):
        total -= 0.5
    return total


for _ in range(3):
    running = counter(LONG)
    print([next(running), running.send(2**63), next(running), next(running)], dict(running.gi_frame.f_locals))
    try:
        next(running)
    except StopIteration as stop:
        print(stop.value)


def broken():
    for i in range(LONG):
        last = str(i)
        yield i
    raise ValueError(last)


taken = []
try:
    taken.extend(broken())
except ValueError as error:
    print(len(taken), [place.name for place in traceback.extract_tb(error.__traceback__)], error.__traceback__.tb_next.tb_frame.f_locals)


def nested(depth, items):
    if depth:
        result = yield from nested(depth - 1, items)
        yield result
    else:
        for item in items:
            assert (yield item) is None
    return depth


print(sum(nested(3, range(LONG))), sum(nested(2, [1, 2**63 - 1, 0.1, 3, 0.2, 1j])), list(nested(2, "ab")))
print(any(nested(2, [False, 0, [], 5])), all(nested(0, [True, 1, True])))
rest = nested(2, [True, False, "left"])
print(all(rest), rest.gi_yieldfrom.gi_yieldfrom.gi_frame.f_locals["item"], list(rest))
try:
    sum(rest := nested(1, [1, "text", 2]))
except TypeError as error:
    print(error, len(traceback.extract_tb(error.__traceback__)), list(rest))
growing = [1]
growing.extend(len(growing) for _ in range(3))
print(growing, list(inner for inner in (sum(x for x in range(n)) for n in range(5))))


def link(depth):
    try:
        if depth:
            return (yield from link(depth - 1)) + [depth]
        while (command := (yield [place.name for place in traceback.extract_stack()].count("link"))) is None:
            pass
        return [1 / command]
    except ZeroDivisionError:
        if depth < 2:
            raise
        yield "caught", depth
        return []


for command in 1, 0:
    chain = link(3)
    print(next(chain), next(chain), chain.gi_running, chain.gi_yieldfrom.gi_suspended)
    try:
        print(chain.send(command))
        next(chain)
    except StopIteration as stop:
        print(stop.value)
