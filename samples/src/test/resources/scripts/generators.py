"""Suspending with values on the stack, inside handlers, and through delegates."""
import sys


def drive(generator, *values):
    seen = [next(generator)]
    try:
        for value in values:
            seen.append(generator.send(value))
    except StopIteration as stop:
        seen.append(("returned", stop.value))
    return seen


def operands():
    table = {"k": [(yield 1), (yield 2) if (yield 3) else None], (yield 4): f"{(yield 5)!r:>{(yield 6)}}"}
    return table, max(0, (yield 7), *(yield 8), key=(yield 9)), 1 < (yield 10) < (yield 11)


print(drive(operands(), "a", True, "b", "key", "v", 5, -7, [3], abs, 2, 3))


def handler_state():
    try:
        raise KeyError("own")
    except KeyError:
        yield repr(sys.exception())
        yield repr(sys.exception())
    yield repr(sys.exception())


generator = handler_state()
print(next(generator), sys.exception())
try:
    raise ValueError("outer")
except ValueError:
    print(next(generator), next(generator), repr(sys.exception()))


def inner():
    try:
        while True:
            try:
                yield "inner"
            except KeyError:
                return "stopped"
    finally:
        print("inner closed")


def outer():
    try:
        print((yield from inner()), (yield from [1]))
        yield from inner()
    finally:
        print("outer closed")


generator = outer()
print(next(generator), generator.gi_yieldfrom.__name__, generator.throw(KeyError()), next(generator))
generator.close()
print(generator.gi_frame, list(generator))


def leaks():
    yield next(iter(()))


try:
    list(leaks())
except RuntimeError as error:
    print(error, repr(error.__cause__))


class Pause:
    def __await__(self):
        return (yield "pause")


class Resource:
    async def __aenter__(self):
        return await Pause()

    async def __aexit__(self, kind, value, traceback):
        print("leaving", kind, await Pause())
        return True


async def numbers(count):
    try:
        for n in range(count):
            await Pause()
            yield n
    finally:
        await Pause()


async def main():
    async with Resource() as first:
        print(first, [n * await Pause() async for n in numbers(3) if n], {n async for n in numbers(0)})
        raise KeyError
    source = numbers(5)
    async for n in source:
        if n:
            break
    await source.aclose()
    async with Resource():
        return await anext(source, "exhausted")


coroutine, steps = main(), 0
try:
    while coroutine.send(steps or None):
        steps += 1
except StopIteration as stop:
    print(stop.value, steps)


def cleans_up(name):
    try:
        yield from "abc"
    finally:
        print("closed", name)


def first_of():
    kept = cleans_up("kept")
    for _ in (lambda: kept)():
        break
    for _ in cleans_up("by break"):
        break
    print(next(kept))
    kept.close()
    for letter in cleans_up("by return"):
        return letter


print(first_of())
