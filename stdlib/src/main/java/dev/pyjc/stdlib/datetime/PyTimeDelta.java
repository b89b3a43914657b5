package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import java.math.BigInteger;

/** Difference between two datetime values. All arguments are optional, and may be integers or floats of any sign. */
@Members({TimeDeltaArithmetic.class})
final class PyTimeDelta extends PyObject {
    static final PyType TYPE =
            PyType.builtin("datetime.timedelta", PyTimeDelta.class).subclassable();

    static final long SECOND = 1_000_000;
    static final long DAY = 86_400 * SECOND;

    private static final int MAX_DAYS = 999_999_999;

    /** So many of each unit at once are fewer microseconds than a long holds. */
    private static final long SAFE_AMOUNT = 10_000_000;

    private static final String[] UNIT_NAMES = {
        "microseconds", "milliseconds", "seconds", "minutes", "hours", "days", "weeks"
    };
    private static final long[] UNITS = {1, 1000, SECOND, 60 * SECOND, 3600 * SECOND, DAY, 7 * DAY};

    final int days;
    /** The microseconds beyond the whole days; never negative. */
    final long rest;

    private PyTimeDelta(PyType cls, long days, long micros) {
        super(cls);
        long total = days + Math.floorDiv(micros, DAY);
        if (Math.abs(total) > MAX_DAYS) {
            throw Errors.overflowError("days=" + total + "; must have magnitude <= " + MAX_DAYS);
        }
        this.days = (int) total;
        this.rest = Math.floorMod(micros, DAY);
    }

    static PyTimeDelta of(long days, long micros) {
        return new PyTimeDelta(TYPE, days, micros);
    }

    /** Takes any Python int. */
    static PyTimeDelta ofMicros(PyType cls, Object micros) {
        if (micros instanceof Long small) {
            return new PyTimeDelta(cls, 0, small);
        }
        BigInteger[] parts = Convert.toBigInteger(micros).divideAndRemainder(BigInteger.valueOf(DAY));
        return new PyTimeDelta(cls, Convert.toInt(Ints.normalize(parts[0])), parts[1].longValue());
    }

    @Init
    static void init(PyDict members) {
        members.putString("min", of(-MAX_DAYS, 0));
        members.putString("max", of(MAX_DAYS, DAY - 1));
        members.putString("resolution", of(0, 1));
    }

    @Constructor("days=0, seconds=0, microseconds=0, milliseconds=0, minutes=0, hours=0, weeks=0")
    static Object create(
            PyType cls,
            Object days,
            Object seconds,
            Object micros,
            Object millis,
            Object minutes,
            Object hours,
            Object weeks) {
        Object[] amounts = {micros, millis, seconds, minutes, hours, days, weeks};
        long sum = 0;
        for (int i = 0; i < amounts.length; i++) {
            if (!(amounts[i] instanceof Long amount) || amount > SAFE_AMOUNT || amount < -SAFE_AMOUNT) {
                return ofAmounts(cls, amounts);
            }
            sum += amount * UNITS[i];
        }
        return new PyTimeDelta(cls, 0, sum);
    }

    /** Takes ints of any size and floats, in the order of {@link #UNITS}. */
    private static PyTimeDelta ofAmounts(PyType cls, Object[] amounts) {
        Object total = 0L;
        double leftover = 0;
        for (int i = 0; i < amounts.length; i++) {
            Object whole = Ints.unwrap(amounts[i]);
            if (whole == null) {
                if (!Types.isInstance(amounts[i], PyFloatObject.TYPE)) {
                    throw Errors.typeError("unsupported type for timedelta " + UNIT_NAMES[i] + " component: "
                            + Types.name(amounts[i]));
                }
                double amount = Convert.toDouble(amounts[i]);
                whole = Calls.call(PyIntObject.TYPE, amount);
                double fraction = amount % 1 * UNITS[i];
                total = Arithmetic.add(total, (long) fraction);
                leftover += fraction % 1;
            }
            total = Arithmetic.add(total, Arithmetic.multiply(whole, UNITS[i]));
        }
        if (leftover != 0) {
            // A half rounds so that the total is even.
            long odd = Convert.toLong(Arithmetic.and(total, 1L));
            total = Arithmetic.add(total, (long) Math.rint(leftover + odd) - odd);
        }
        return ofMicros(cls, total);
    }

    /** Returns the length as a Python int. */
    Object micros() {
        return Arithmetic.add(Arithmetic.multiply((long) days, DAY), rest);
    }

    /** Returns the length of a difference that is known to be less than a day. */
    long asOffset() {
        return days * DAY + rest;
    }

    /** Checks that this can be an offset from UTC. */
    PyTimeDelta requireOffset() {
        if (days < -1 || days > 0 || (days == -1 && rest == 0)) {
            throw Errors.valueError("offset must be a timedelta strictly between -timedelta(hours=24) and"
                    + " timedelta(hours=24), not " + Convert.repr(this));
        }
        return this;
    }

    /** Number of days. */
    @Getter(stored = true)
    int days() {
        return days;
    }

    /** Number of seconds (>= 0 and less than 1 day). */
    @Getter(stored = true)
    long seconds() {
        return rest / SECOND;
    }

    /** Number of microseconds (>= 0 and less than 1 second). */
    @Getter(stored = true)
    long microseconds() {
        return rest % SECOND;
    }

    /** Total seconds in the duration. */
    @Method
    Object total_seconds() {
        return Arithmetic.trueDivide(micros(), SECOND);
    }

    @Method
    boolean __bool__() {
        return days != 0 || rest != 0;
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!(other instanceof PyTimeDelta that)) {
            return Py.NOT_IMPLEMENTED;
        }
        return op.holds(days != that.days ? Integer.compare(days, that.days) : Long.compare(rest, that.rest));
    }

    private PyTuple fields() {
        return PyTuple.of((long) days, seconds(), microseconds());
    }

    @Method
    long __hash__() {
        return Hashing.hash(fields());
    }

    @Method
    Object __reduce__() {
        return PyTuple.of(type(), fields());
    }

    @Method
    String __repr__() {
        String fields = (days == 0 ? "" : ", days=" + days)
                + (seconds() == 0 ? "" : ", seconds=" + seconds())
                + (microseconds() == 0 ? "" : ", microseconds=" + microseconds());
        return type().fullName() + "(" + (fields.isEmpty() ? "0" : fields.substring(2)) + ")";
    }

    @Method
    String __str__() {
        String clock = DateText.clock(rest, ":", microseconds() == 0 ? DateText.SECONDS : DateText.MICROSECONDS);
        String prefix = days == 0 ? "" : days + (Math.abs(days) == 1 ? " day, " : " days, ");
        return prefix + (clock.charAt(0) == '0' ? clock.substring(1) : clock);
    }
}
