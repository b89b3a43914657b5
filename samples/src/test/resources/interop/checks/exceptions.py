import traceback
import unittest

from com.acme import Probe
from java.io import IOException
from java.lang import IllegalArgumentException, IllegalStateException, Integer, NumberFormatException, Throwable
from java.util.concurrent import CompletableFuture, ExecutionException


def raiser(error, cause=None):
    def run():
        raise error from cause

    return run


class Exceptions(unittest.TestCase):
    def test_caught_by_class(self):
        for kind in (NumberFormatException, IllegalArgumentException, Throwable, Exception) * 40:
            self.assertRaisesRegex(kind, 'For input string: "x"', Integer.parseInt, "x")

    def test_causes(self):
        try:
            Probe.failWithCause()
        except IOException as error:
            self.assertEqual((str(error), error.getMessage()), ("outer", "outer"))
            self.assertIsInstance(error.__cause__, IllegalStateException)
            self.assertIs(error.__cause__, error.getCause())
            text = "".join(traceback.format_exception(error))
        self.assertRegex(text, "(?s)java.lang.IllegalStateException: inner.*java.io.IOException: outer")

    def test_same_object_comes_back(self):
        class Own(IOException):
            pass

        for error in (ValueError("py"), KeyboardInterrupt(), IOException("java"), Own("own")):
            with self.assertRaises(type(error)) as caught:
                Probe.run(raiser(error))
            self.assertIs(caught.exception, error)

    def test_same_object_as_a_cause(self):
        error = ValueError()
        with self.assertRaises(ExecutionException) as caught:
            CompletableFuture.runAsync(raiser(error)).get()
        self.assertIs(caught.exception.__cause__, error)

    def test_java_catches_what_python_raises(self):
        class Invalid(IllegalArgumentException):
            def __init__(self, field):
                super().__init__(f"bad {field}")

        caught = Probe.catchArgument(raiser(Invalid("age"), IOException("disk")))
        self.assertEqual(caught, "bad age because java.io.IOException: disk")

    def test_recursion_through_java(self):
        def again():
            return Probe.run(again)

        self.assertRaises(RecursionError, again)
