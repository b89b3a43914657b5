package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.List;

/** Decimal fixed-point and floating-point arithmetic. */
@NativeModule("_decimal")
final class DecimalModule {
    @Constant
    static final int IEEE_CONTEXT_MAX_BITS = 512;

    private static final String[] SETTINGS = {"prec", "rounding", "Emin", "Emax", "capitals", "clamp", "flags", "traps"
    };

    private DecimalModule() {}

    @Init
    static void init(PyModule module) {
        DecimalState state = DecimalState.current();
        for (PyType type : List.of(PyDecimal.TYPE, DecimalContext.TYPE, Conditions.BASE, state.tupleType())) {
            module.add(type.name(), type);
        }
        for (List<Conditions.Signal> group : List.of(Conditions.SIGNALS, Conditions.CAUSES)) {
            for (Conditions.Signal signal : group) {
                module.add(signal.type().name(), signal.type());
            }
        }
        for (Rounding mode : Rounding.values()) {
            module.add(mode.name(), mode.label);
        }
        module.add("DefaultContext", state.defaults);
        module.add("BasicContext", state.basic);
        module.add("ExtendedContext", state.extended);
        module.add("MAX_PREC", Limits.MAX_PREC);
        module.add("MAX_EMAX", Limits.MAX_EMAX);
        module.add("MIN_EMIN", Limits.MIN_EMIN);
        module.add("MIN_ETINY", Limits.MIN_ETINY);
        module.add("HAVE_THREADS", true);
        module.add("HAVE_CONTEXTVAR", true);
        // The versions of the specification and of the library whose behaviour this follows; decimal imports both.
        module.add("__version__", PyStr.of("1.70"));
        module.add("__libmpdec_version__", PyStr.of("2.5.1"));
        Calls.method(Attributes.get(Imports.module("numbers"), "Number"), "register", PyDecimal.TYPE);
    }

    /** Get the current context. */
    @Export
    static Object getcontext() {
        return DecimalContext.current();
    }

    /** Set a new current context. A template is copied first. */
    @Export("context, /")
    static void setcontext(Object argument) {
        if (!(argument instanceof DecimalContext given)) {
            throw Errors.typeError("argument must be a context");
        }
        DecimalState state = DecimalState.current();
        DecimalContext context = given;
        if (given == state.defaults || given == state.basic || given == state.extended) {
            context = given.copy();
            context.flags = 0;
        }
        context.makeCurrent();
    }

    /** Return a context manager that makes a copy of ctx, changed by the keyword arguments, the current context. */
    @Export("ctx=None, **kwargs")
    static Object localcontext(Object context, PyDict changes) {
        DecimalContext copy = DecimalContext.orCurrent(context).copy();
        for (Object name : changes.keyArray()) {
            if (!Arrays.asList(SETTINGS).contains(name.toString())) {
                throw Errors.typeError("localcontext() got an unexpected keyword argument " + Convert.repr(name));
            }
        }
        if (changes.size() > 0) {
            Calls.applyDict(Attributes.get(copy, "__init__"), Py.NO_ARGS, changes);
        }
        return new ContextSwitch(copy);
    }

    /** Return the context of one of the IEEE 754 interchange formats. */
    @Export(name = "IEEEContext", value = "bits, /")
    static Object ieeeContext(long bits) {
        if (bits <= 0 || bits > IEEE_CONTEXT_MAX_BITS || bits % Integer.SIZE != 0) {
            throw Errors.valueError("argument must be a multiple of 32, with a maximum of " + IEEE_CONTEXT_MAX_BITS);
        }
        DecimalContext context = new DecimalContext(DecimalContext.TYPE);
        long emax = 3L << (bits / 16 + 3);
        context.limits = new Limits(9 * (bits / Integer.SIZE) - 2, 1 - emax, emax, true);
        context.traps = 0;
        return context;
    }
}
