package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.IntText;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import java.math.BigInteger;

/**
 * range(stop) or range(start, stop[, step]) is the sequence of integers from start, by step, up to but not including
 * stop.
 */
public final class PyRange extends PyObject {
    public static final PyType TYPE = PyType.builtin("range", PyRange.class).sequence();

    @Field
    public final Object start;

    @Field
    public final Object stop;

    @Field
    public final Object step;

    private final Object length;

    /** Each argument is a {@code Long} or a {@code BigInteger}. */
    public PyRange(Object start, Object stop, Object step) {
        super(TYPE);
        this.start = start;
        this.stop = stop;
        this.step = step;
        length = lengthOf(start, stop, step);
    }

    private static Object lengthOf(Object start, Object stop, Object step) {
        int direction = IntMath.signum(step);
        if (direction == 0) {
            throw Errors.valueError("range() arg 3 must not be zero");
        }
        Object span = IntMath.subtract(stop, start);
        if (IntMath.signum(span) != direction) {
            return 0L;
        }
        if (step instanceof Long small && small == 1) {
            return span;
        }
        return IntMath.add(IntMath.floorDivide(IntMath.subtract(span, (long) direction), step), 1L);
    }

    @Constructor("start_or_stop, stop=?, step=1, /")
    static Object create(PyType cls, Object first, Object stop, Object step) {
        if (stop == null) {
            return new PyRange(0L, Convert.index(first), 1L);
        }
        return new PyRange(Convert.index(first), Convert.index(stop), Convert.index(step));
    }

    private Object itemAt(Object index) {
        return IntMath.add(start, IntMath.multiply(index, step));
    }

    @Method
    long __len__() {
        if (length instanceof Long small) {
            return small;
        }
        throw Errors.overflowError("Python int too large to convert to C ssize_t");
    }

    @Method
    boolean __bool__() {
        return IntMath.signum(length) != 0;
    }

    @Method
    Object __getitem__(Object key) {
        if (key instanceof PySlice slice) {
            Object[] bounds = SliceMethods.bounds(slice, length);
            return new PyRange(itemAt(bounds[0]), itemAt(bounds[1]), IntMath.multiply(step, bounds[2]));
        }
        if (!Convert.hasIndex(key)) {
            throw Sequences.badIndex("range", key);
        }
        Object index = Convert.index(key);
        if (IntMath.signum(index) < 0) {
            index = IntMath.add(index, length);
        }
        if (!isPosition(index)) {
            throw Errors.indexError("range object index out of range");
        }
        return itemAt(index);
    }

    private boolean isPosition(Object index) {
        return IntMath.signum(index) >= 0 && IntMath.compare(index, length) < 0;
    }

    /** Only for these is equality known to be arithmetic. */
    private static boolean isPlainInteger(Object value) {
        return value instanceof Long || value instanceof Boolean || value instanceof BigInteger;
    }

    /** The position of the first item that equals {@code value}, or null. */
    private Object positionOf(Object value) {
        if (isPlainInteger(value)) {
            Object offset = IntMath.subtract(Ints.unwrap(value), start);
            Object index = IntMath.floorDivide(offset, step);
            return isPosition(index) && IntMath.signum(IntMath.modulo(offset, step)) == 0 ? index : null;
        }
        PyIterator items = __iter__();
        long index = 0;
        for (Object item = items.next(); item != null; item = items.next(), index++) {
            if (Comparisons.equal(item, value)) {
                return index;
            }
        }
        return null;
    }

    @Method
    boolean __contains__(Object value) {
        return positionOf(value) != null;
    }

    /** Return the position of value; raise ValueError if it is not present. */
    @Method
    Object index(Object value) {
        Object index = positionOf(value);
        if (index == null) {
            throw Errors.valueError(
                    isPlainInteger(value) ? "range.index(x): x not in range" : "sequence.index(x): x not in sequence");
        }
        return index;
    }

    /** Return the number of occurrences of value. */
    @Method
    long count(Object value) {
        if (isPlainInteger(value)) {
            return __contains__(value) ? 1 : 0;
        }
        PyIterator items = __iter__();
        long count = 0;
        for (Object item = items.next(); item != null; item = items.next()) {
            count += Comparisons.equal(item, value) ? 1 : 0;
        }
        return count;
    }

    @Method
    public PyIterator __iter__() {
        return iterator(start, step);
    }

    /** Return an iterator that goes backwards. */
    @Method
    PyIterator __reversed__() {
        return iterator(itemAt(IntMath.subtract(length, 1L)), IntMath.negate(step));
    }

    private PyIterator iterator(Object from, Object by) {
        if (start instanceof Long
                && stop instanceof Long
                && from instanceof Long first
                && by instanceof Long stride
                && length instanceof Long count) {
            return new RangeIterator(first, stride, count);
        }
        return new LongRangeIterator(from, by, length);
    }

    /** What identifies the sequence: the start matters only with one item or more, the step only with two. */
    private PyTuple canonical() {
        int items = IntMath.compare(length, 1L);
        return PyTuple.of(length, items < 0 ? Py.NONE : start, items <= 0 ? Py.NONE : step);
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!(other instanceof PyRange range) || !op.isEquality()) {
            return Py.NOT_IMPLEMENTED;
        }
        return Comparisons.compare(op, canonical(), range.canonical());
    }

    @Method
    long __hash__() {
        return Hashing.hash(canonical());
    }

    @Method
    String __repr__() {
        String stride = IntMath.compare(step, 1L) == 0 ? "" : ", " + IntText.toString(step);
        return "range(" + IntText.toString(start) + ", " + IntText.toString(stop) + stride + ")";
    }

    @Method
    PyTuple __reduce__() {
        return PyTuple.of(TYPE, PyTuple.of(start, stop, step));
    }
}
