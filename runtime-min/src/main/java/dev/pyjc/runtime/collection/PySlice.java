package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Convert;

/** The start, stop and step of a subscript such as a[1:5:2]. */
@Members({SliceMethods.class})
public final class PySlice extends PyObject {
    public static final PyType TYPE = PyType.builtin("slice", PySlice.class);

    private static final Shape SHAPE = TYPE.rootShape();

    @Field
    public final Object start;

    @Field
    public final Object stop;

    @Field
    public final Object step;

    /** An omitted part is None. */
    public PySlice(Object start, Object stop, Object step) {
        super(SHAPE);
        this.start = start;
        this.stop = stop;
        this.step = step;
    }

    /** The positions that this slice selects in a sequence of this length. */
    public SliceRange range(int length) {
        int stride = Math.max(bound(step, 1), -Integer.MAX_VALUE);
        if (stride == 0) {
            throw Errors.valueError("slice step cannot be zero");
        }
        int from = bound(start, stride > 0 ? 0 : Integer.MAX_VALUE);
        int to = bound(stop, stride > 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE);
        return new SliceRange(from, to, stride, length);
    }

    /**
     * An equivalent slice whose {@link #range} runs no Python code. A mutable sequence takes this first, because an
     * {@code __index__} method may change its length.
     */
    public PySlice resolved() {
        if (isPlain(start) && isPlain(stop) && isPlain(step)) {
            return this;
        }
        Object stride = resolve(step);
        return new PySlice(resolve(start), resolve(stop), stride);
    }

    private static boolean isPlain(Object part) {
        return part == Py.NONE || part instanceof Long;
    }

    private static Object resolve(Object part) {
        return part == Py.NONE ? part : (Object) (long) bound(part, 0);
    }

    /** One part of a slice, clamped to the range of int. */
    public static int bound(Object value, int ifNone) {
        if (value == Py.NONE) {
            return ifNone;
        }
        if (!(value instanceof Long) && !Convert.hasIndex(value)) {
            throw Errors.typeError("slice indices must be integers or None or have an __index__ method");
        }
        return Convert.toClampedInt(value);
    }
}
