import inspect
import sys
import traceback


def last_line(function):
    try:
        function()
    except NameError:
        return traceback.format_exc().splitlines()[-1]


def misspelt_variable():
    counter = 1
    return countr


class Account:
    def __init__(self):
        self.balance = 0

    def report(self):
        return balance


print(last_line(misspelt_variable))
print(last_line(Account().report))


class SeesCaller:
    def __init_subclass__(cls):
        print(sorted(sys._getframe(1).f_locals))


def defines_model():
    Alias = int

    class Model(SeesCaller):
        field: "Alias"


defines_model()


def captures():
    def inner(number):
        half = number // 2
        raise ValueError

    try:
        inner(8)
    except ValueError as error:
        print(traceback.TracebackException.from_exception(error, capture_locals=True).stack[-1].locals)


def walks(depth):
    print(inspect.stack()[0].frame.f_locals["depth"])


captures()
walks(3)
