package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PackedLists;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.generator.Sink;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.number.CompensatedSum;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/**
 * The built-in {@code sum}. It moves through stages as the total widens: unboxed integers, floats and complex numbers
 * with compensation for rounding, and then any objects.
 */
final class Summation extends Sink {
    private final Object iterator;
    private Object total;
    private long integer;

    /** Null in the stage of integers. */
    private CompensatedSum floats;

    private Summation(Object iterator, Object start) {
        this.iterator = iterator;
        total = start;
    }

    /** Return start plus the sum of the items. */
    @Export("iterable, /, start=0")
    static Object sum(Object iterable, Object start) {
        Long packed = start instanceof Long && iterable instanceof PyList list && list.shape.builtin
                ? PackedLists.sum(list)
                : null;
        if (packed != null) {
            return Arithmetic.add(start, packed);
        }
        Summation summation = new Summation(Iteration.iter(iterable), start);
        if (start instanceof PyStr) {
            throw Errors.typeError("sum() can't sum strings [use ''.join(seq) instead]");
        }
        if (start instanceof PyBytes || start instanceof PyByteArray) {
            String kind = start instanceof PyBytes ? "bytes" : "bytearray";
            throw Errors.typeError("sum() can't sum " + kind + " [use b''.join(seq) instead]");
        }
        if (summation.addIntegers() && summation.addFloats() && summation.addComplexNumbers()) {
            summation.addObjects();
        }
        return summation.total;
    }

    /** Ends a stage at an item that it cannot add, or at null. Returns whether items may remain. */
    private boolean finishStage(Object subtotal, Object item) {
        total = item == null ? subtotal : Arithmetic.add(subtotal, item);
        return item != null;
    }

    /** Adds an item in the stage of integers or of floats, if it belongs there and cannot fail. */
    @Override
    public boolean take(Object item) {
        if (floats != null) {
            if (item instanceof Double number) {
                floats.add(number);
            }
            return item instanceof Double;
        }
        if (!(item instanceof Long || item instanceof Boolean)) {
            return false;
        }
        long term = item instanceof Long number ? number : (Boolean) item ? 1 : 0;
        long next = integer + term;
        if (((integer ^ next) & (term ^ next)) < 0) {
            return false;
        }
        integer = next;
        return true;
    }

    private boolean addIntegers() {
        if (!(total instanceof Long start)) {
            return true;
        }
        integer = start;
        while (true) {
            Object item = next(iterator);
            if (!take(item)) {
                return finishStage(Boxes.of(integer), item);
            }
        }
    }

    private boolean addFloats() {
        if (!(total instanceof Double start)) {
            return true;
        }
        floats = new CompensatedSum(start);
        while (true) {
            Object item = next(iterator);
            if (!addReal(floats, item)) {
                return finishStage(floats.value(), item);
            }
        }
    }

    private static boolean addReal(CompensatedSum sum, Object item) {
        if (item instanceof Double real) {
            sum.add(real);
            return true;
        }
        Object integer = item == null ? null : Ints.unwrap(item);
        if (integer != null) {
            sum.add(IntMath.toDouble(integer));
        }
        return integer != null;
    }

    private boolean addComplexNumbers() {
        if (!(total instanceof PyComplex start) || start.type() != PyComplex.TYPE) {
            return true;
        }
        CompensatedSum real = new CompensatedSum(start.real);
        CompensatedSum imag = new CompensatedSum(start.imag);
        while (true) {
            Object item = Iteration.next(iterator);
            if (item instanceof PyComplex complex && complex.type() == PyComplex.TYPE) {
                real.add(complex.real);
                imag.add(complex.imag);
            } else if (!addReal(real, item)) {
                return finishStage(new PyComplex(real.value(), imag.value()), item);
            }
        }
    }

    private void addObjects() {
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            total = Arithmetic.add(total, item);
        }
    }
}
