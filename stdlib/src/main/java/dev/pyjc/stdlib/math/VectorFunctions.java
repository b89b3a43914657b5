package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Hypotenuse;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;

/** The functions of {@code math} that combine many numbers. */
final class VectorFunctions {
    private VectorFunctions() {}

    /** Return the sum of the values, rounded only once. */
    @Export("seq, /")
    static double fsum(Object values) {
        ExactSum sum = new ExactSum();
        Object iterator = Iteration.iter(values);
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            sum.add(Convert.toDouble(item));
        }
        return sum.value();
    }

    /** Return start multiplied by all the items. */
    @Export("iterable, /, *, start=1")
    static Object prod(Object values, Object start) {
        Object product = start;
        Object iterator = Iteration.iter(values);
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            product = Arithmetic.multiply(product, item);
        }
        return product;
    }

    /** Return the distance of a point from the origin. */
    @Export("*coordinates")
    static double hypot(Object[] point) {
        double[] coordinates = new double[point.length];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = Convert.toDouble(point[i]);
        }
        return Hypotenuse.of(coordinates);
    }

    /** Return the distance between two points. */
    @Export("p, q, /")
    static double dist(Object from, Object to) {
        PyTuple first = Iteration.toTuple(from);
        PyTuple second = Iteration.toTuple(to);
        if (first.size() != second.size()) {
            throw Errors.valueError("both points must have the same number of dimensions");
        }
        double[] differences = new double[first.size()];
        for (int i = 0; i < differences.length; i++) {
            differences[i] = Convert.toDouble(first.get(i)) - Convert.toDouble(second.get(i));
        }
        return Hypotenuse.of(differences);
    }

    /** Return the sum of the products of corresponding values. Floats are summed with extra precision. */
    @Export("p, q, /")
    static Object sumprod(Object first, Object second) {
        Object lefts = Iteration.iter(first);
        Object rights = Iteration.iter(second);
        Object total = 0L;
        // The first unbroken stretch of float products is kept apart, in higher precision.
        ProductSum stretch = new ProductSum();
        while (true) {
            Object left = Iteration.next(lefts);
            Object right = Iteration.next(rights);
            if ((left == null) != (right == null)) {
                throw Errors.valueError("Inputs are not the same length");
            }
            if (stretch != null) {
                if (left != null && isFloatProduct(left, right) && stretch.add(toDouble(left), toDouble(right))) {
                    continue;
                }
                if (!stretch.isEmpty()) {
                    total = Arithmetic.add(total, stretch.value());
                    stretch = null;
                }
            }
            if (left == null) {
                return total;
            }
            total = Arithmetic.add(total, Arithmetic.multiply(left, right));
        }
    }

    private static boolean isFloatProduct(Object left, Object right) {
        return !(left instanceof PyObject || right instanceof PyObject)
                && (left instanceof Double || right instanceof Double);
    }

    private static double toDouble(Object number) {
        return number instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) number).doubleValue();
    }
}
