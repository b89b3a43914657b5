import abc
import gc
import unittest
from dataclasses import dataclass

from com.acme import Probe, Widget
from java.io import InputStream
from java.lang import Comparable, Iterable, Long, Object, Runnable, String, Thread
from java.util import AbstractList, ArrayList, HashSet, LinkedHashMap, TreeSet


class Fancy(Widget, Runnable):
    def __init__(self, label, mark):
        super().__init__(label.upper(), width=3)
        self.mark = mark

    def decorate(self, text):
        return self.mark + super().decorate(text)

    def run(self):
        self.secret += 1


class Subclassing(unittest.TestCase):
    def test_overrides_and_protected_members(self):
        fancy = Fancy("a", "*")
        for _ in range(150):
            self.assertEqual((Widget("a").render(), fancy.render()), ("<a!>", "<*A!>"))
        thread = Thread(fancy)
        thread.start()
        thread.join()
        self.assertEqual((fancy.secret, fancy.width), (8, 3))

    def test_deeper_subclass(self):
        class Fancier(Fancy):
            def decorate(self, text):
                return super().decorate(text) * 2

        self.assertEqual(Fancier("a", "*").render(), "<*A!*A!>")

    def test_identity_and_attributes_survive(self):
        holder = ArrayList([Fancy("a", "kept")])
        gc.collect()
        self.assertEqual((type(holder[0]), holder[0].mark), (Fancy, "kept"))
        self.assertIs(Probe.same(holder[0]), holder[0])

    def test_interface_with_a_property(self):
        class Person(Widget.Named):
            def getName(self):
                return self.name

            def setName(self, name):
                self.name = name

        person = Person()
        self.assertEqual((Widget.rename(person, "Ada"), person.greeting()), ("hello Ada", "hello Ada"))

    def test_special_methods_serve_java(self):
        @dataclass(frozen=True)
        class Version(Comparable):
            number: int

            def compareTo(self, other):
                return self.number - other.number

        class Pair(Iterable):
            def __iter__(self):
                yield from "ab"

        self.assertEqual(list(TreeSet([Version(2), Version(1)])), [Version(1), Version(2)])
        self.assertEqual(len(HashSet([Version(1), Version(1)])), 1)
        self.assertTrue(Version(1) < Version(2))
        self.assertEqual(String.valueOf(Version(1)), repr(Version(1)))
        self.assertEqual(String.join("-", Pair()), "a-b")

    def test_abstract_classes(self):
        class Squares(AbstractList[Long]):
            def size(self):
                return 4

            def get(self, index):
                return index * index

        class Ones(InputStream):
            def read(self, *args):
                return super().read(*args) if args else 1

        class Recent(LinkedHashMap):
            def removeEldestEntry(self, eldest):
                return len(self) > 1

        self.assertEqual((Probe.sum(Squares()), Squares()[-1]), (14, 9))
        self.assertEqual(Ones().readNBytes(2), b"\1\1")
        recent = Recent()
        recent.update(a=1, b=2)
        self.assertEqual(dict(recent), {"b": 2})

    def test_text_of_a_subclass(self):
        class ByRepr(Widget):
            def __repr__(self):
                return "repr"

        class ByToString(Widget):
            def toString(self):
                return "toString"

        for value, text in ((ByRepr(), "repr"), (ByToString(), "toString")):
            self.assertEqual({str(value), repr(value), String.valueOf(value)}, {text})

    def test_with_an_abstract_base_class(self):
        class Both(type(Runnable), abc.ABCMeta):
            pass

        class Job(Runnable, abc.ABC, metaclass=Both):
            @abc.abstractmethod
            def run(self): ...

        class Done(Job):
            def run(self):
                self.done = True

        job = Done()
        Thread(job).run()
        self.assertTrue(job.done and isinstance(job, Object))
        self.assertRaises(TypeError, Job)

    def test_clone_is_a_new_object(self):
        class Tagged(ArrayList):
            pass

        original = Tagged([1])
        original.tag = "kept"
        clone = original.clone()
        clone.add(2)
        self.assertEqual((original, clone, clone.tag), ([1], [1, 2], "kept"))
        self.assertIs(Probe.same(clone), clone)

    def test_mistakes(self):
        class Lazy(Runnable):
            pass

        self.assertRaisesRegex(NotImplementedError, r"Runnable.run\(\)", Thread(Lazy()).run)
        self.assertRaises(TypeError, type, "Final", (String,), {})
        self.assertRaisesRegex(TypeError, "one superclass", type, "Both", (Widget, Thread), {})
