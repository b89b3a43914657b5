package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.text.PyStr;

/** The Python side of {@link PySlice}. */
final class SliceMethods {
    private SliceMethods() {}

    @Constructor("start_or_stop, stop=?, step=None, /")
    static Object create(PyType cls, Object first, Object stop, Object step) {
        return stop == null ? new PySlice(Py.NONE, first, Py.NONE) : new PySlice(first, stop, step);
    }

    /** Return the (start, stop, step) that the slice selects from a sequence of the given length. */
    @Method
    static PyTuple indices(PySlice self, Object length) {
        Object count = Convert.index(length);
        if (IntMath.signum(count) < 0) {
            throw Errors.valueError("length should not be negative");
        }
        return PyTuple.of(bounds(self, count));
    }

    /** Start, stop and step for a sequence whose length is an integer of any size. */
    static Object[] bounds(PySlice slice, Object length) {
        Object step = slice.step == Py.NONE ? (Object) 1L : toIndex(slice.step);
        if (IntMath.signum(step) == 0) {
            throw Errors.valueError("slice step cannot be zero");
        }
        boolean backwards = IntMath.signum(step) < 0;
        Object lowest = backwards ? -1L : 0L;
        Object highest = IntMath.add(length, lowest);
        return new Object[] {
            slice.start == Py.NONE ? (backwards ? highest : lowest) : clamp(slice.start, length, lowest, highest),
            slice.stop == Py.NONE ? (backwards ? lowest : highest) : clamp(slice.stop, length, lowest, highest),
            step
        };
    }

    private static Object clamp(Object bound, Object length, Object lowest, Object highest) {
        Object index = toIndex(bound);
        if (IntMath.signum(index) >= 0) {
            return IntMath.compare(index, highest) > 0 ? highest : index;
        }
        Object fromEnd = IntMath.add(index, length);
        return IntMath.compare(fromEnd, lowest) < 0 ? lowest : fromEnd;
    }

    private static Object toIndex(Object bound) {
        if (!Convert.hasIndex(bound)) {
            throw Errors.typeError("slice indices must be integers or None or have an __index__ method");
        }
        return Convert.index(bound);
    }

    private static PyTuple parts(PySlice slice) {
        return PyTuple.of(slice.start, slice.stop, slice.step);
    }

    @RichCompare
    static Object compare(PySlice self, CompareOp op, Object other) {
        return other instanceof PySlice slice ? Comparisons.compare(op, parts(self), parts(slice)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static long __hash__(PySlice self) {
        return Hashing.ofItems(parts(self).items());
    }

    @Method
    static PyStr __repr__(PySlice self) {
        return PyStr.of("slice").concat(Convert.repr(parts(self)));
    }

    @Method
    static PyTuple __reduce__(PySlice self) {
        return PyTuple.of(PySlice.TYPE, parts(self));
    }
}
