"""Runs the checks, with H2's JAR as the argument."""
import sys
import unittest

from checks import arrays, exceptions, generics, imports, libraries, members, overloads, protocols, subclassing, values

suite = unittest.TestSuite(
    unittest.defaultTestLoader.loadTestsFromModule(module)
    for module in (imports, members, overloads, values, generics, arrays, protocols, subclassing, exceptions, libraries)
)
result = unittest.TextTestRunner().run(suite)
print("passed" if result.wasSuccessful() and result.testsRun else "failed")
sys.exit(not result.wasSuccessful())
