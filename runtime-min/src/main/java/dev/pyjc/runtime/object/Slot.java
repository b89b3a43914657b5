package dev.pyjc.runtime.object;

import dev.pyjc.runtime.collection.AnySet;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.text.PyStr;
import java.util.HashMap;
import java.util.Locale;

/** The special methods. Each type caches them in a table indexed by this enum: see {@link PyType#slot}. */
public enum Slot {
    NEW,
    INIT,
    DEL,
    CALL,
    REPR,
    STR,
    HASH,
    BOOL,
    GETATTRIBUTE,
    GETATTR,
    SETATTR,
    DELATTR,
    GET,
    SET,
    DELETE,
    LT,
    LE,
    EQ,
    NE,
    GT,
    GE,
    LEN,
    GETITEM,
    SETITEM,
    DELITEM,
    CONTAINS,
    ITER,
    NEXT,
    AWAIT,
    AITER,
    ANEXT,
    BUFFER,
    RELEASE_BUFFER,
    NEG,
    POS,
    ABS,
    INVERT,
    INT,
    FLOAT,
    INDEX,
    ADD,
    RADD,
    IADD,
    SUB,
    RSUB,
    ISUB,
    MUL,
    RMUL,
    IMUL,
    MATMUL,
    RMATMUL,
    IMATMUL,
    TRUEDIV,
    RTRUEDIV,
    ITRUEDIV,
    FLOORDIV,
    RFLOORDIV,
    IFLOORDIV,
    MOD,
    RMOD,
    IMOD,
    DIVMOD,
    RDIVMOD,
    POW,
    RPOW,
    IPOW,
    LSHIFT,
    RLSHIFT,
    ILSHIFT,
    RSHIFT,
    RRSHIFT,
    IRSHIFT,
    AND,
    RAND,
    IAND,
    XOR,
    RXOR,
    IXOR,
    OR,
    ROR,
    IOR,
    // From here on, CPython has ordinary methods and no type slots.
    FORMAT,
    ENTER,
    EXIT,
    AENTER,
    AEXIT,
    MISSING,
    REVERSED,
    LENGTH_HINT,
    INSTANCECHECK,
    SUBCLASSCHECK,
    SET_NAME,
    COMPLEX,
    BYTES,
    ROUND,
    FSPATH;

    static final int COUNT = values().length;
    private static final HashMap<PyStr, Slot> BY_NAME = new HashMap<>(256);

    static {
        for (Slot slot : values()) {
            BY_NAME.put(slot.methodName, slot);
        }
    }

    /** The interned Python name, such as {@code __add__}. */
    @SuppressWarnings("ImmutableEnumChecker") // A str does not change.
    public final PyStr methodName = PyStr.intern("__" + name().toLowerCase(Locale.ROOT) + "__");

    /** Whether CPython shows this method of a built-in type as a slot wrapper. */
    public static boolean isWrapped(PyStr name, PyType owner) {
        Slot slot = BY_NAME.get(name);
        if (slot == GETITEM && (owner == PyDict.TYPE || owner == PyList.TYPE)) {
            return false;
        }
        return slot != null
                && slot.compareTo(FORMAT) < 0
                && !(slot == CONTAINS && (owner == PyDict.TYPE || AnySet.class.isAssignableFrom(owner.layout())));
    }

    static boolean isSpecial(PyStr name) {
        return BY_NAME.containsKey(name);
    }
}
