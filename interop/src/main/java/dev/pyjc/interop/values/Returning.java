package dev.pyjc.interop.values;

/** Carries a Python value through a method that expects a Java one, and arrives as that very value. */
record Returning(Object python) implements PythonBacked {}
