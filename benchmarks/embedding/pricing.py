"""Small functions for Java to call, each with a loop that makes the same calls within Python."""


def line_total(price: float, count: int = 1) -> float:
    return price * count


def is_known(code: str) -> bool:
    return code.startswith("A")


class Meter:
    def __init__(self) -> None:
        self.rate = 1.5

    def charge(self, units: int) -> float:
        return self.rate * units


def repeat_line_total(times: int) -> float:
    total = 0.0
    for i in range(times):
        total += line_total(2.5, i)
    return total


def repeat_is_known(times: int) -> float:
    total = 0.0
    for i in range(times):
        if is_known("A17" if i & 1 else "B42"):
            total += 1
    return total


def repeat_charge(times: int) -> float:
    meter = Meter()
    total = 0.0
    for i in range(times):
        total += meter.charge(i)
    return total
