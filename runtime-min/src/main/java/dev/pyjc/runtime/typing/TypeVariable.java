package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;

/** What the three kinds of type parameter share: a name and a default. */
abstract class TypeVariable extends PyObject {
    final PyStr name;
    final Deferred defaultValue;

    TypeVariable(PyType type, PyStr name, Deferred defaultValue) {
        super(type);
        this.name = name;
        this.defaultValue = defaultValue;
    }

    /** Returns the default that a constructor was given, where null means none. */
    static Deferred givenDefault(Object value) {
        return Deferred.of(value == null ? NoDefault.INSTANCE : value);
    }

    /** Records the module that calls the constructor, through which pickle finds the variable again. */
    final TypeVariable inCallerModule() {
        Attributes.set(this, "__module__", TypingCalls.callerModule());
        return this;
    }
}
