import unittest

import jvm
from com.acme import Vector, Widget
from java.awt import Point
from java.lang import String
from java.util import Arrays


class JavaArrays(unittest.TestCase):
    def test_sequence(self):
        numbers = jvm.array(jvm.jint, [3, 1, 2])
        Arrays.sort(numbers)
        numbers[-1] = 9
        self.assertEqual((len(numbers), numbers[0], list(numbers), list(numbers[::-2])), (3, 1, [1, 2, 9], [9, 1]))
        numbers[:2] = (7, 8)
        self.assertEqual(list(reversed(numbers)), [9, 8, 7])
        self.assertIn(8, numbers)
        self.assertRaises(IndexError, numbers.__getitem__, 3)
        self.assertRaises(OverflowError, numbers.__setitem__, 0, 2**31)
        self.assertRaises(TypeError, numbers.__setitem__, 0, "x")
        self.assertRaises(ValueError, numbers.__setitem__, slice(1), [1, 2])

    def test_creation(self):
        self.assertEqual(list(jvm.array(jvm.jdouble, 2)), [0.0, 0.0])
        self.assertEqual(list(jvm.array(String, 1)), [None])
        self.assertEqual(list(jvm.array(jvm.jlong, (n * n for n in range(3)))), [0, 1, 4])
        self.assertEqual(bytes(jvm.array(jvm.jbyte, b"\xff")), b"\xff")
        self.assertEqual(String(jvm.array(jvm.jchar, "hi")), "hi")
        self.assertEqual(Arrays.deepToString(jvm.array(jvm.array_type(jvm.jint), [[1], [2, 3]])), "[[1], [2, 3]]")
        self.assertEqual(list(String("a,b").split(",")), ["a", "b"])
        self.assertRaises(ValueError, jvm.array, jvm.jint, -1)
        self.assertRaises(TypeError, jvm.array, "int", 1)

    def test_element_is_changed_in_place(self):
        points = jvm.array(Point, [Point(0, 0)])
        points[0].x = 1
        self.assertEqual(points[0], Point(1, 0))


class Records(unittest.TestCase):
    def test_immutable(self):
        size = Widget.Size(1, 2)
        self.assertRaisesRegex(AttributeError, "record, which is immutable", setattr, size, "width", 3)
        self.assertEqual((size.width(), str(size)), (1, "Size[width=1, height=2]"))

    def test_match(self):
        def describe(value):
            match value:
                case Widget.Size(0, height):
                    return "line", height
                case Widget.Size(height=1, width=width):
                    return "row", width
                case Widget.Size():
                    return "box"
                case Point(x=x):
                    return "point", x

        values = [Widget.Size(0, 5), Widget.Size(4, 1), Widget.Size(2, 2), Point(7, 0), Vector(0, 0)]
        self.assertEqual([describe(value) for value in values], [("line", 5), ("row", 4), "box", ("point", 7), None])
