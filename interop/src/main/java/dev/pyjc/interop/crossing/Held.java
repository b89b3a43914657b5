package dev.pyjc.interop.crossing;

import dev.pyjc.interop.values.PythonBacked;

/** A Java object that turns back into a Python object, but only for the runtime that it came from. */
public interface Held extends PythonBacked {
    Border border();
}
