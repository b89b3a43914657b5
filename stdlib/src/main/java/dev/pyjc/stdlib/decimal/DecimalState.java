package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;

/** What {@code _decimal} keeps for each interpreter: the template contexts, and the classes that Python code makes. */
public final class DecimalState {
    final DecimalContext defaults = new DecimalContext(DecimalContext.TYPE);
    final DecimalContext basic = new DecimalContext(DecimalContext.TYPE);
    final DecimalContext extended = new DecimalContext(DecimalContext.TYPE);

    private PyType tupleType;
    private PyType signalDictType;

    /** For {@link Interpreter#state}. */
    public DecimalState() {
        basic.limits = new Limits(9, defaults.limits.emin, defaults.limits.emax, false);
        basic.rounding = Rounding.ROUND_HALF_UP;
        basic.traps |= Conditions.UNDERFLOW | Conditions.CLAMPED;
        extended.limits = basic.limits;
        extended.traps = 0;
    }

    static DecimalState current() {
        return Interpreter.current().state(DecimalState.class);
    }

    /** First called while the module is imported, and so by one thread. */
    PyType tupleType() {
        if (tupleType == null) {
            tupleType = (PyType) Calls.method(
                    Imports.module("collections"),
                    "namedtuple",
                    PyStr.of("DecimalTuple"),
                    PyStr.of("sign digits exponent"));
            Attributes.set(tupleType, "__module__", PyStr.of("decimal"));
        }
        return tupleType;
    }

    PyType signalDictType() {
        if (signalDictType == null) {
            Object mapping = Attributes.get(Imports.module("_collections_abc"), "MutableMapping");
            PyDict namespace = new PyDict();
            namespace.putString("__module__", PyStr.of("abc"));
            signalDictType = (PyType) Calls.call(
                    Types.of(mapping), PyStr.of("SignalDict"), PyTuple.of(SignalDict.TYPE, mapping), namespace);
        }
        return signalDictType;
    }
}
