package dev.pyjc.runtime.collection;

/** The start, stop and step of a subscript such as a[1:5:2]. */
public final class PySlice extends PyObject {
    public static final PyType TYPE = PyType.builtin("slice", PySlice.class);

    @Field
    public final Object start;

    @Field
    public final Object stop;

    @Field
    public final Object step;

    /** An omitted part is None. */
    public PySlice(Object start, Object stop, Object step) {
        super(TYPE);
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
