package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** The flags or the traps of a context, as a live mapping from signals to booleans. */
final class SignalDict extends PyObject {
    static final PyType TYPE = PyType.builtin("decimal.SignalDictMixin", SignalDict.class)
            .subclassable()
            .unhashable();

    private final DecimalContext context;
    private final boolean showsTraps;

    private SignalDict(PyType type, DecimalContext context, boolean showsTraps) {
        super(type);
        this.context = context;
        this.showsTraps = showsTraps;
    }

    static SignalDict of(DecimalContext context, boolean showsTraps) {
        return new SignalDict(DecimalState.current().signalDictType(), context, showsTraps);
    }

    @Constructor
    static Object create(PyType cls) {
        return new SignalDict(cls, null, false);
    }

    /** The signals that are true in a mapping of them all. */
    static int bitsOf(Object mapping) {
        if (mapping instanceof SignalDict view) {
            return view.bits();
        }
        if (!(mapping instanceof PyDict dict)) {
            throw Errors.typeError("argument must be a signal dict");
        }
        int bits = 0;
        for (Conditions.Signal signal : Conditions.SIGNALS) {
            Object value = dict.get(signal.type());
            if (value == null || dict.size() != Conditions.SIGNALS.size()) {
                throw Errors.keyError(PyStr.of("invalid signal dict"));
            }
            bits |= Convert.truth(value) ? signal.bits() : 0;
        }
        return bits;
    }

    private int bits() {
        if (context == null) {
            throw Errors.valueError("invalid signal dict");
        }
        return showsTraps ? context.traps : context.flags;
    }

    /** Return the signals and their values as a dict. */
    @Method
    PyDict copy() {
        PyDict dict = new PyDict();
        for (Conditions.Signal signal : Conditions.SIGNALS) {
            dict.put(signal.type(), (bits() & signal.bits()) != 0);
        }
        return dict;
    }

    @Method
    int __len__() {
        return copy().size();
    }

    @Method
    Object __iter__() {
        return Iteration.iter(copy());
    }

    @Method
    boolean __getitem__(Object signal) {
        return (bits() & Conditions.bitsOf(signal)) != 0;
    }

    @Method
    void __setitem__(Object signal, Object value) {
        int changed = (bits() & ~Conditions.bitsOf(signal)) | (Convert.truth(value) ? Conditions.bitsOf(signal) : 0);
        if (showsTraps) {
            context.traps = changed;
        } else {
            context.flags = changed;
        }
    }

    @Method
    void __delitem__(Object signal) {
        throw Errors.valueError("signal keys cannot be deleted");
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        Object mapping = other instanceof SignalDict view ? view.copy() : other;
        return op.isEquality() && mapping instanceof PyDict
                ? Comparisons.compare(op, copy(), mapping)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    String __repr__() {
        return Convert.repr(copy()).toString().replace(": ", ":");
    }
}
