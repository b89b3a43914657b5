package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.context.PyContextVar;

/**
 * The context affects almost all operations and controls rounding, overflow and underflow, and the raising of
 * exceptions.
 */
@Members({ContextSettings.class, ContextArithmetic.class, ContextQueries.class})
final class DecimalContext extends PyObject {
    static final PyType TYPE =
            PyType.builtin("decimal.Context", DecimalContext.class).subclassable();

    /** Its values lie in each thread's context of variables, so that interpreters can share it. */
    private static final PyContextVar CURRENT = PyContextVar.named("current_context");

    Limits limits = new Limits(28, -999_999, 999_999, false);
    Rounding rounding = Rounding.ROUND_HALF_EVEN;
    boolean capitals = true;
    int flags;
    int traps = Conditions.INVALID | Conditions.DIVISION_BY_ZERO | Conditions.OVERFLOW;

    SignalDict flagsView;
    SignalDict trapsView;

    DecimalContext(PyType type) {
        super(type);
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return DecimalState.current().defaults.copyAs(cls);
    }

    @Method("prec=None, rounding=None, Emin=None, Emax=None, capitals=None, clamp=None, flags=None, traps=None")
    void __init__(
            Object precision,
            Object mode,
            Object emin,
            Object emax,
            Object upper,
            Object clamp,
            Object raised,
            Object trapped) {
        ContextSettings.configure(this, precision, mode, emin, emax, upper, clamp, raised, trapped);
    }

    static DecimalContext current() {
        if (CURRENT.find() instanceof DecimalContext context) {
            return context;
        }
        DecimalContext fresh = DecimalState.current().defaults.copy();
        fresh.flags = 0;
        fresh.makeCurrent();
        return fresh;
    }

    void makeCurrent() {
        CURRENT.assign(this);
    }

    /** The context that an optional argument names. */
    static DecimalContext orCurrent(Object argument) {
        if (argument == Py.NONE) {
            return current();
        }
        if (!(argument instanceof DecimalContext context)) {
            throw Errors.typeError("optional argument must be a context");
        }
        return context;
    }

    /** Sets flags, and raises an exception if one of them is trapped. */
    void signal(int conditions) {
        flags |= conditions;
        if ((conditions & traps) != 0) {
            throw Conditions.error(conditions & traps);
        }
    }

    /** Signals what a calculation has met, and returns its result as a plain Decimal. */
    PyDecimal finish(Calculation calculation, PyDecimal result) {
        if (calculation.status != 0) {
            signal(calculation.status);
        }
        return result.as(PyDecimal.TYPE);
    }

    private DecimalContext copyAs(PyType cls) {
        DecimalContext copy = new DecimalContext(cls);
        copy.limits = limits;
        copy.rounding = rounding;
        copy.capitals = capitals;
        copy.flags = flags;
        copy.traps = traps;
        return copy;
    }

    /** Return a duplicate of the context. */
    @Method
    DecimalContext copy() {
        return copyAs(TYPE);
    }

    @Method
    DecimalContext __copy__() {
        return copy();
    }

    @Method
    Object __reduce__() {
        return PyTuple.of(
                type(),
                PyTuple.of(
                        limits.precision,
                        rounding.label,
                        limits.emin,
                        limits.emax,
                        capitals ? 1L : 0L,
                        limits.clamp ? 1L : 0L,
                        Conditions.typesOf(Conditions.SIGNALS, flags),
                        Conditions.typesOf(Conditions.SIGNALS, traps)));
    }

    @Method
    String __repr__() {
        return "Context(prec=" + limits.precision + ", rounding=" + rounding + ", Emin=" + limits.emin + ", Emax="
                + limits.emax + ", capitals=" + (capitals ? 1 : 0) + ", clamp=" + (limits.clamp ? 1 : 0) + ", flags="
                + Conditions.names(flags) + ", traps=" + Conditions.names(traps) + ")";
    }

    /** Create a new Decimal instance from num, rounded to this context. */
    @Method("num='0', /")
    Object create_decimal(Object number) {
        PyDecimal value =
                number instanceof PyStr text ? DecimalParser.parse(text, false) : Operands.convert(number, this);
        boolean payloadTooLong = value != null
                && value.isNan()
                && value.small != 0
                && value.digits() > limits.precision - (limits.clamp ? 1 : 0);
        if (value == null || payloadTooLong) {
            signal(Conditions.CONVERSION_SYNTAX);
            return PyDecimal.nan();
        }
        return _apply(value);
    }

    /** Create a new Decimal instance from a float, rounded to this context. */
    @Method("f, /")
    Object create_decimal_from_float(Object number) {
        return _apply(Operands.ofFloat(number));
    }

    /** Round a number to this context. */
    @Method
    Object _apply(Object number) {
        Calculation calculation = new Calculation(this);
        return finish(calculation, calculation.fit(Operands.require(number)));
    }
}
