import unittest

from com.acme import Probe, Widget
from java.lang import Double, Long, String
from java.util import ArrayList, EnumMap, HashMap, List


class Generics(unittest.TestCase):
    def test_bound_list(self):
        numbers = ArrayList[Long]([1])
        for number in range(150):
            numbers.add(number)
            numbers[0] = 1
        self.assertEqual(Probe.firstType(numbers), "Long")
        self.assertEqual(Probe.sum(numbers), 1 + sum(range(150)))
        self.assertIn(149, numbers)
        for add in (numbers.add, numbers.append, lambda item: numbers.addAll([item])):
            self.assertRaises(TypeError, add, "text")
        self.assertRaises(OverflowError, numbers.add, 2**63)
        self.assertEqual(len(numbers), 151)

    def test_one_name_serves_both(self):
        self.assertIs(ArrayList[Long], ArrayList[Long])
        self.assertIsInstance(ArrayList[Long](), ArrayList)
        self.assertIsInstance(ArrayList[Long](), List)
        self.assertEqual(Probe.firstType(ArrayList([1])), "Integer")
        self.assertEqual(Probe.firstType(ArrayList[int]([1])), "BigInteger")
        self.assertEqual(Probe.firstType(ArrayList[Double]([1])), "Double")

    def test_bound_map(self):
        names = HashMap[Long, str]({1: "one"})
        names[2] = "two"
        self.assertEqual((names[1], names.get(2), names.get("x")), ("one", "two", None))
        self.assertRaises(TypeError, names.put, 3, 3)

    def test_nested_arguments(self):
        rows = HashMap[str, ArrayList[Long]]({"a": ArrayList[Long]()})
        rows["a"].add(1)
        self.assertEqual(Probe.firstType(rows["a"]), "Long")

    def test_declared_element_type_is_kept(self):
        widget = Widget()
        widget.stamps.add(1)
        self.assertEqual(Probe.firstType(widget.stamps), "Long")

    def test_wrong_arguments(self):
        self.assertRaisesRegex(TypeError, "takes 2 type arguments, not 1", lambda: HashMap[Long])
        self.assertRaisesRegex(TypeError, "takes 1 type argument, not 2", lambda: ArrayList[Long, Long])
        self.assertRaisesRegex(TypeError, "not generic", lambda: String[Long])
        self.assertRaisesRegex(TypeError, "must be a java.lang.Enum", lambda: EnumMap[Long, Long])
        self.assertRaises(TypeError, lambda: ArrayList[5])
