import pydoc
import unittest

from com.acme import Widget
from io.acme.lambda_ import Answer
from java.awt import Dimension
from java.io import InputStream
from java.lang import Integer, Math, Runnable, String, StringBuilder, System
from java.nio.file import Path
from java.util import ArrayList, Collections, List, Map
from javax.swing import JPanel


class Members(unittest.TestCase):
    def test_fields_and_statics(self):
        widget = Widget()
        widget.width += 5
        Widget.made = 3
        self.assertEqual((widget.width, widget.made, Widget.made), (5, 3, 3))
        self.assertRaisesRegex(AttributeError, "final", setattr, Widget, "LIMIT", 1)
        self.assertRaises(TypeError, setattr, widget, "width", "wide")
        self.assertRaises(AttributeError, setattr, widget, "colour", 1)

    def test_properties(self):
        widget = Widget("a", enabled=True, width=4)
        widget.label += "b"
        self.assertEqual((widget.getLabel(), widget.enabled, widget.width), ("ab", True, 4))
        self.assertRaisesRegex(AttributeError, "read-only", setattr, ArrayList(), "empty", True)
        self.assertRaisesRegex(TypeError, "colour", Widget, colour=1)

    def test_property_named_like_a_method(self):
        self.assertEqual(StringBuilder("abc", length=1).length(), 1)
        panel = JPanel(preferredSize=Dimension(3, 4))
        panel.size = Dimension(5, 6)
        self.assertEqual((panel.preferredSize.width, panel.size.height), (3, 6))

    def test_record_components_by_name(self):
        self.assertEqual(Widget.Size(height=2, width=1), Widget.Size(1, height=2))
        self.assertRaisesRegex(TypeError, "missing the component 'height'", Widget.Size, width=1)
        self.assertRaisesRegex(TypeError, "depth", Widget.Size, 1, 2, depth=3)

    def test_private_and_protected_are_invisible(self):
        for name in ("hidden", "secret", "decorate"):
            self.assertFalse(hasattr(Widget(), name), name)
            self.assertNotIn(name, dir(Widget()))
        self.assertRaises(TypeError, Math)
        self.assertRaises(TypeError, Widget.decorate, Widget(), "x")

    def test_internal_classes(self):
        for _ in range(150):
            self.assertEqual(List.of(1, 2, 3).iterator().next(), 1)
            self.assertEqual(Map.of("k", 1).entrySet().iterator().next().key, "k")
            self.assertEqual(Collections.unmodifiableList(ArrayList([1])).size(), 1)
            self.assertEqual(str(Path.of("a", "b").fileName), "b")
            self.assertEqual(StringBuilder("abc").charAt(1), "b")

    def test_keywords(self):
        self.assertIsInstance(System.in_, InputStream)
        self.assertIs(System.in_, getattr(System, "in"))
        self.assertIs(Answer["None"], Answer.None_)
        self.assertRaises(KeyError, Answer.__getitem__, "No")
        self.assertEqual([str(answer) for answer in Answer], ["None", "True", "perhaps"])
        self.assertEqual(Widget().class_, Widget.class_)

    def test_unbound_and_mixed_methods(self):
        for _ in range(150):
            self.assertEqual(String.toUpperCase("a"), "A")
            self.assertEqual(Integer.toString(255, 16), "ff")
            self.assertEqual(Integer(7).toString(), "7")
            self.assertEqual(ArrayList.size(ArrayList([1])), 1)
        self.assertRaisesRegex(TypeError, "not static", ArrayList.size)
        self.assertRaisesRegex(TypeError, "no keyword", Math.abs, a=1)
        self.assertRaisesRegex(TypeError, "interface", Runnable)

    def test_documentation(self):
        self.assertIn("static long abs(long)", Math.abs.__doc__)
        self.assertIn("Widget(String)", Widget.__doc__)
        for subject in (ArrayList, ArrayList(), ArrayList.add, ArrayList().add):
            self.assertIn("void add(int, Object)", pydoc.plain(pydoc.render_doc(subject)))
        self.assertIn("static double abs(double)", pydoc.plain(pydoc.render_doc(Math.abs)))
        self.assertIn("static double abs(double)", pydoc.plain(pydoc.render_doc(Math)))
