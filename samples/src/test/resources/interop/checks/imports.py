import importlib
import sys
import unittest

import jvm


class Imports(unittest.TestCase):
    def test_forms(self):
        import com.acme
        import java.util
        import java.util.concurrent as concurrent
        from java.util import ArrayList

        self.assertIs(java.util.ArrayList, ArrayList)
        self.assertEqual(com.acme.Widget.LIMIT, 10)
        self.assertEqual(concurrent.TimeUnit.SECONDS.toMillis(2), 2000)
        self.assertEqual(java.time.Duration.ofMinutes(2).seconds, 120)
        self.assertIs(importlib.import_module("java.util"), java.util)
        self.assertEqual((java.__spec__.origin, java.util.__package__), ("java", "java.util"))

    def test_star(self):
        names = {}
        exec("from java.lang import *\nfrom java.util import *\nfrom com.acme import *\nfrom java.lang.Math import *", names)
        self.assertLessEqual({"ArrayList", "Widget", "sqrt", "PI"}, set(names))
        self.assertFalse({"JumboEnumSet", "Exception"} & set(names))

    def test_nested_classes_and_statics(self):
        from com.acme.Widget import Size
        from com.acme import Widget
        from java.lang.Math import sqrt
        from java.util import AbstractMap, Map
        import java.util.Map.Entry as Entry

        self.assertIs(Size, Widget.Size)
        self.assertIs(Entry, Map.Entry)
        self.assertIsInstance(AbstractMap.SimpleEntry(1, 2), Entry)
        self.assertEqual(sqrt(9), 3.0)

    def test_dir(self):
        import com.acme
        import java.util

        self.assertLessEqual({"ArrayList", "concurrent"}, set(dir(java.util)))
        self.assertIn("Widget", dir(com.acme))
        self.assertIn("util", dir(java))
        self.assertLessEqual({"label", "getLabel", "LIMIT", "Size"}, set(dir(com.acme.Widget())))

    def test_python_wins_and_both_resolve(self):
        import com.shared

        self.assertEqual(com.shared.Twin.side, "python")
        self.assertEqual(com.shared.Side.JAVA.name(), "JAVA")
        from com.shared import Side, Twin

        self.assertEqual((Side, Twin), (com.shared.Side, com.shared.Twin))

    def test_package_below_a_standard_module(self):
        import io
        from io.acme.lambda_ import Answer

        self.assertIs(io.acme.lambda_.Answer, Answer)
        self.assertEqual(io.StringIO("x").read(), "x")

    def test_missing(self):
        import java.util

        with self.assertRaises(ImportError):
            exec("from java.util import ArrayLst")
        for name in ("java.utl", "com.nobody", "io.nobody"):
            self.assertRaises(ModuleNotFoundError, importlib.import_module, name)
        self.assertFalse(hasattr(java.util, "Nothing"))

    def test_add_reference(self):
        from java.lang import Class
        from java.sql import DriverManager

        self.assertRaises(ModuleNotFoundError, importlib.import_module, "org.h2")
        self.assertRaises(FileNotFoundError, jvm.add_reference, "absent.jar")
        self.assertRaisesRegex(ImportError, "give a JAR file", jvm.add_reference, __file__)
        jvm.add_reference(sys.argv[1])
        from org.h2 import Driver

        for _ in range(200):
            self.assertEqual(Class.forName("org.h2.Driver"), Driver.class_)
        with DriverManager.getConnection("jdbc:h2:mem:") as connection:
            self.assertEqual(connection.metaData.databaseProductName, "H2")
