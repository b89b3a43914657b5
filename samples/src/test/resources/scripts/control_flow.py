"""Every way out of try, with and loops, alone and nested."""
import sys


class Manager:
    def __init__(self, name, swallow=False):
        self.name, self.swallow = name, swallow

    def __enter__(self):
        print("enter", self.name)
        return self

    def __exit__(self, kind, value, traceback):
        print("exit", self.name, kind and kind.__name__, sys.exception())
        return self.swallow


def exits(how):
    for i in range(2):
        try:
            with Manager("a"), Manager("b", how == "swallow") as inner:
                try:
                    if how == "break":
                        break
                    if how == "continue":
                        continue
                    if how == "return":
                        return inner.name
                    if how != "fall":
                        raise KeyError(how)
                finally:
                    print("inner finally", sys.exception())
        except KeyError as error:
            print("caught", error)
            return "handled"
        else:
            print("else")
        finally:
            print("outer finally", sys.exception())
    else:
        print("loop else")


for how in "fall break continue return raise swallow".split():
    print(how, "->", exits(how))


def overridden():
    try:
        return 1
    finally:
        for _ in range(1):
            try:
                raise ValueError
            except ValueError:
                break


def lines(error):
    found, step = [], error.__traceback__
    while step:
        found.append((step.tb_frame.f_code.co_name, step.tb_lineno))
        step = step.tb_next
    return found


def reraises():
    try:
        try:
            [1 // 0
             for _ in "x"]
        except TypeError:
            pass
        finally:
            pass
    except ZeroDivisionError as named:
        raise


def chained():
    try:
        reraises()
    except Exception as first:
        (str(first)
            .upper()
            .missing())


print(overridden())
try:
    chained()
except AttributeError as error:
    print(lines(error), lines(error.__context__))
print("error" in globals(), sys.exception())

try:
    try:
        raise ExceptionGroup("all", [KeyError(1), ValueError(2), OSError(3)])
    except* KeyError as keys:
        print(repr(keys))
    except* ValueError:
        raise TypeError(4)
except ExceptionGroup as group:
    print(repr(group))


def classify(subject):
    match subject:
        case [] | ():
            return "empty"
        case [first, *_, last] if first == last:
            return f"ends in {first}"
        case [first, *rest]:
            return first, rest
        case {"kind": "point", "at": (x, y), **others}:
            return x, y, others
        case int(n) | float(n) if n < 0:
            return f"negative {n}"
        case Manager(name="m", swallow=True) | None as whole:
            return type(whole).__name__
    return "other"


for subject in ([], (1, 2, 1), [1, 2], {"kind": "point", "at": [1, 2], "z": 3}, -1.5, Manager("m", True), None, "ab"):
    print(classify(subject))


def unbound(flag):
    if flag:
        value = 1
    try:
        print(value)
        del value
        print(value)
    except UnboundLocalError as error:
        print(error)


unbound(True)
unbound(False)


def forever(n):
    return forever(n + 1)


try:
    forever(0)
except RecursionError as error:
    print(error)


class Asked:
    def __init__(self, truth):
        self.truth = truth
        self.times = 0

    def __bool__(self):
        self.times += 1
        return self.truth


for bits in range(16):
    a, b, c, d = operands = [Asked(bool(bits >> i & 1)) for i in range(4)]
    results = [a and b or c or d, (a or b) and (c or d), (a or b and c) and d]
    print([operands.index(result) for result in results], [operand.times for operand in operands])
