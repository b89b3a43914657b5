import enum
import unittest

import jvm
from com.acme import Overloaded
from java.lang import Integer, Math, Object, String, StringBuilder
from java.util import ArrayList, Arrays

Level = enum.IntEnum("Level", "LOW")


class Overloads(unittest.TestCase):
    def check(self, method, *cases):
        """Repeats the calls in turn until each is hot, since a cached choice must not serve other arguments."""
        for _ in range(150):
            self.assertEqual([method(*args) for *args, _ in cases], [case[-1] for case in cases])

    def test_ranking(self):
        self.check(
            Overloaded.any,
            (True, "boolean"),
            (1, "int"),
            (Level.LOW, "int"),
            (2**31 - 1, "int"),
            (2**31, "long"),
            (2**63, "BigInteger"),
            (1.5, "double"),
            ("c", "String"),
            ("text", "String"),
            ([], "Object"),
            (Integer(1), "int"),
        )
        self.check(Overloaded.narrow, (1, "short"), (300, "short"))

    def test_markers(self):
        names = "boolean byte char short int long float double".split()
        self.check(Overloaded.any, *((getattr(jvm, "j" + name)(1), name) for name in names))

    def test_hot_numbers(self):
        self.check(Math.max, (1, 2, 2), (1, 2**40, 2**40), (1, 2.5, 2.5), (Integer(3), 2, 3))
        self.assertIsInstance(Math.max(1.0, 2), float)
        self.assertRaises(TypeError, Math.max, True, 2)
        self.assertRaises(OverflowError, Math.max, 2**70, 2)

    def test_fixed_arity_before_varargs(self):
        self.check(Overloaded.count, (1, "int"), (1, 2, "int, int"), (1, 2, 3, "int..."), ("int...",), ([1], "int..."))
        self.assertEqual(String.format("%s %d %.1f", "a", 2, 0.25), "a 2 0.3")
        self.assertEqual(Arrays.asList(1, 2), [1, 2])

    def test_callable_by_parameter_count(self):
        self.check(
            Overloaded.call,
            (lambda: 0, "Supplier"),
            (lambda a: 0, "Function"),
            (lambda a, b: 0, "BiFunction"),
            (self.test_markers, "Supplier"),
        )
        self.assertRaises(TypeError, Overloaded.call, lambda a, b, c: 0)

    def test_containers(self):
        self.check(Overloaded.holder, ([], "List"), ((), "List"), ({1}, "Set"), ({}, "Map"), (iter([]), "Iterable"))
        self.check(Overloaded.row, ([1], "int[]"), (["a"], "String[]"))

    def test_tie_and_no_match_list_the_candidates(self):
        self.assertRaisesRegex(TypeError, r"(?s)ambiguous.*tie\(int, long\).*tie\(long, int\)", Overloaded.tie, 1, 1)
        self.assertRaisesRegex(TypeError, r"(?s)takes \(str\).*abs\(int\)", Math.abs, "x")
        self.assertRaisesRegex(TypeError, "ambiguous", Overloaded.any, None)
        self.assertEqual(Overloaded.holder[list](None), "List")

    def test_choosing(self):
        self.assertEqual(Math.abs[jvm.jlong](-(2**31)), 2**31)
        self.assertEqual(Overloaded.tie[jvm.jlong, jvm.jint](1, 1), "long, int")
        self.assertEqual(Overloaded.row[jvm.array_type(str)]([]), "String[]")
        self.assertEqual(str(StringBuilder().append[jvm.jdouble](1)), "1.0")
        self.assertIsInstance(Math.abs[float](-1), float)
        numbers = ArrayList([5, 0])
        numbers.remove[Object](0)
        self.assertEqual(numbers, [5])
        self.assertRaisesRegex(TypeError, "no overload", Math.abs.__getitem__, str)
