package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** What byref() gives: an address that can only be passed to a function. */
final class ByReference extends PyObject {
    static final PyType TYPE = PyType.builtin("_ctypes.CArgObject", ByReference.class);

    /** The wrapped object. */
    @Field(name = "_obj")
    final CData target;

    private final long offset;

    ByReference(CData target, long offset) {
        super(TYPE);
        this.target = target;
        this.offset = offset;
    }

    long address() {
        return target.place.address() + offset;
    }

    @Method
    String __repr__() {
        return "<cparam 'P' (0x" + Long.toHexString(address()) + ")>";
    }
}
