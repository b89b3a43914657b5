"""Runs the planned tests of one CPython test module, and appends a line to a file for each event."""
import importlib
import sys
import types
import unittest
from time import monotonic

from test import support

# These modules import one of CPython's C helpers at the top, although few of their tests use it.
C_HELPERS = {"test_bytes": "_testlimitedcapi", "test_class": "_testinternalcapi", "test_pkgutil": "_testsinglephase"}


def name_of(test):
    return test.id().removeprefix(f"test.{module}.")


def record(kind, test, detail=""):
    line = f"{kind}\t{name_of(test)}\t" + "\t".join(str(detail).splitlines())
    events.write(line.encode("utf-8", "backslashreplace") + b"\n")


class Recorder(unittest.TestResult):
    def startTest(self, test):
        super().startTest(test)
        record("start", test)
        self.began = monotonic()

    def addSuccess(self, test):
        record("pass", test, round((monotonic() - self.began) * 1000))

    def addSkip(self, test, reason):
        record("skip", getattr(test, "test_case", test))

    def addExpectedFailure(self, test, error):
        record("skip", test)

    def addError(self, test, error):
        record("fail", test, self._exc_info_to_string(error, test))

    addFailure = addError

    def addUnexpectedSuccess(self, test):
        record("fail", test, "unexpected success")

    def addSubTest(self, test, subtest, error):
        if error:
            self.addError(test, error)


def skipping_module(name):
    def skip(*args, **kwargs):
        raise unittest.SkipTest(f"needs {name}")

    def lookup(attribute):
        if attribute.startswith("__"):
            raise AttributeError(attribute)
        return skip

    stand_in = types.ModuleType(name)
    stand_in.__getattr__ = lookup
    return stand_in


def cases(suite):
    for item in suite:
        yield from cases(item) if isinstance(item, unittest.TestSuite) else [item]


def is_planned(test):
    return f"done {name_of(test)}" not in plan and ("all" in plan or f"run {name_of(test)}" in plan)


if __name__ == "__main__":
    module, plan_file, events_file = sys.argv[1:]
    del sys.argv[1:]
    events = open(events_file, "ab", buffering=0)
    with open(plan_file, encoding="utf-8") as file:
        plan = set(file.read().splitlines())
    support.use_resources = {}
    support.verbose = 0
    if module in C_HELPERS:
        sys.modules[C_HELPERS[module]] = skipping_module(C_HELPERS[module])
    suite = unittest.defaultTestLoader.loadTestsFromModule(importlib.import_module(f"test.{module}"))
    unittest.TestSuite(filter(is_planned, cases(suite))).run(Recorder())
    events.write(b"end\n")
