package dev.pyjc.interop.subclass;

import dev.pyjc.interop.values.PythonBacked;

/** Marks the generated Java class of a Python class. */
public interface Peer extends PythonBacked {}
