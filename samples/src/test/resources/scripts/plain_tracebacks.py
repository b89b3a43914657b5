"""The interpreter's own display of exceptions, which serves a JAR that lacks the traceback module."""

import io
import re
import sys
import traceback

balance = {"a": [1]}


def fail(*args, **keywords):
    raise ValueError("no")


def operators():
    return 1e-3 + 2 * (3 - 1) / 0 - 4  # a comment


def subscript():
    print(balance["a"][2], "(")


def assigned_call():
    result = fail(1, ")")


def returned_call():
    return fail()


def long_call():
    print(
        fail(
            1,
            2,
            3,
            4,
            5,
        )
    )


def wide_text():
    return "é漢字" + 1


def comparison():
    return [1 < "a"]


def negation():
    return -"a".upper()


def variable():
    counter = 1
    return countr


def module():
    return math.pi


def attribute():
    balance.kyes()


def imported():
    from io import StringIo


def shown(error):
    sys.stderr = io.StringIO()
    # CPython falls back to a simpler display, so there the traceback module gives the reference.
    if sys.implementation.name == "pyjc":
        sys.modules["traceback"] = None
    sys.excepthook(type(error), error, error.__traceback__)
    text, sys.stderr = sys.stderr.getvalue(), sys.__stderr__
    return re.sub(r'File ".*"|\(\S*io\.py\)', "", text)


for case in (operators, subscript, assigned_call, returned_call, long_call, wide_text, comparison, negation,
             variable, module, attribute, imported):
    try:
        case()
    except Exception as error:
        print(ascii(shown(error)).replace("\\n", "\n"))
