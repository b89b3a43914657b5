import collections.abc
import threading
import unittest

from com.acme import Probe, Vector
from java.beans import PropertyChangeSupport
from java.io import IOException, StringReader
from java.lang import Object, Thread, UnsupportedOperationException
from java.time import LocalDate
from java.util import ArrayList, Collections, Comparator, HashMap, HashSet, List, TreeMap, TreeSet
from java.util.function import Function
from java.util.stream import IntStream


class JavaInPython(unittest.TestCase):
    def test_list(self):
        items = ArrayList("a b c".split())
        items[0] = "z"
        del items[1]
        items += ["d"]
        self.assertEqual((len(items), items[-1], items[:2], list(reversed(items))), (3, "d", ["z", "c"], list("dcz")))
        self.assertTrue(items and "c" in items and not ArrayList())
        self.assertEqual(items + ["e"], list("zcde"))
        self.assertRaises(IndexError, items.__getitem__, 3)
        self.assertIsInstance(items, collections.abc.MutableSequence)
        self.assertEqual(hash(List.of(1)), hash(ArrayList([1])))
        match items:
            case [first, *_]:
                self.assertEqual(first, "z")
            case _:
                self.fail("a Java list is a sequence")

    def test_map(self):
        ages = TreeMap({"b": 2})
        ages["a"] = 1
        self.assertEqual((list(ages), dict(ages), dict(**ages)), (["a", "b"], {"a": 1, "b": 2}, {"a": 1, "b": 2}))
        self.assertEqual([(key, value) for key, value in ages.entrySet()], list(ages.items()))
        del ages["a"]
        self.assertEqual((ages, ages.get("a", 0), "b" in ages), ({"b": 2}, 0, True))
        self.assertRaises(KeyError, ages.__getitem__, "a")

    def test_set(self):
        letters = TreeSet({"b", "a"})
        self.assertEqual((list(letters), letters | {"c"}, {"a", "x"} & letters), (["a", "b"], set("abc"), {"a"}))
        self.assertTrue(letters == {"a", "b"} and letters <= set("abc") and "a" in letters)
        self.assertEqual(hash(letters), hash(HashSet(letters)))

    def test_object_methods_and_order(self):
        first, second = LocalDate.of(2024, 2, 29), LocalDate.parse("2025-01-01")
        self.assertEqual(sorted([second, first]), [first, second])
        self.assertEqual({first: 1}[LocalDate.of(2024, 2, 29)], 1)
        self.assertEqual(f"{first}", "2024-02-29")
        self.assertTrue(first != second and first != "2024-02-29" and first is not None)
        self.assertRaises(TypeError, lambda: first < 5)
        self.assertRaises(TypeError, lambda: Object() < Object())

    def test_with(self):
        with self.assertRaises(KeyError), StringReader("x") as reader:
            raise KeyError
        self.assertRaises(IOException, reader.read)

    def test_special_methods(self):
        vector = Vector(1, 2)
        self.assertEqual([vector + vector, 1 + vector], [Vector(2, 4), Vector(2, 3)])
        self.assertEqual([vector * 3, -vector], [Vector(3, 6), Vector(-1, -2)])
        self.assertEqual((len(vector), vector[1], vector(2), Vector(5, 0) > vector), (2, 2, 6, True))
        self.assertRaisesRegex(TypeError, "unsupported operand", lambda: vector + "x")


class PythonInJava(unittest.TestCase):
    def test_containers_are_live(self):
        items, counts, words = ["py"], {"count": 1}, {"", "kept"}
        Probe.fill(items, counts, words)
        self.assertEqual((items, counts, words), (["py", "java"], {"count": 2}, {"kept"}))
        view = Collections.unmodifiableList(items)
        items.append("later")
        Collections.sort(items)
        self.assertEqual(list(view), ["java", "later", "py"])
        self.assertRaises(UnsupportedOperationException, Probe.fill, (), {}, set())

    def test_iterables(self):
        for numbers in ([1, 2], (1, 2), range(3), {1, 2}, iter([1, 2]), (n for n in (1, 2)), {1: 0, 2: 0}.keys()):
            self.assertEqual(Probe.sum(numbers), 3)
        self.assertEqual(HashMap({(1, 2): "pair"})[1, 2], "pair")

    def test_callables(self):
        words = ArrayList(["bb", "c", "aa"])
        words.sort(Comparator.comparing(lambda word: (len(word), word)))
        self.assertEqual(words, ["c", "aa", "bb"])
        self.assertEqual(Function(len).andThen(str).apply("four"), "4")
        self.assertRaisesRegex(TypeError, "returned str, but Java needs int", words.sort, lambda a, b: "less")

    def test_listener_can_be_removed(self):
        support = PropertyChangeSupport(self)
        support.addPropertyChangeListener(self.fail)
        self.assertEqual(len(support.propertyChangeListeners), 1)
        support.removePropertyChangeListener(self.fail)
        self.assertEqual(len(support.propertyChangeListeners), 0)

    def test_other_threads(self):
        seen = []
        thread = Thread(lambda: seen.append(threading.get_ident()))
        thread.start()
        thread.join()
        self.assertNotEqual(seen, [threading.get_ident()])
        IntStream.range(0, 20_000).parallel().forEach(seen.append)
        self.assertEqual(sorted(seen[1:]), list(range(20_000)))
