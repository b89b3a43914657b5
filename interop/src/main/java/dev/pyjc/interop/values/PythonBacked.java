package dev.pyjc.interop.values;

/** A Java object that stands for a Python object, and turns back into it when it returns to Python. */
public interface PythonBacked {
    Object python();
}
