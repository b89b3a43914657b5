package dev.pyjc.runtime.number;

/** The Euclidean norm, correctly rounded in all but rare cases, with no overflow or underflow on the way. */
public final class Hypotenuse {
    /** Within this range, squares and their errors neither overflow nor underflow. */
    private static final int HARMLESS_EXPONENT = 200;

    private Hypotenuse() {}

    public static double of(double... coordinates) {
        double largest = 0;
        for (double coordinate : coordinates) {
            if (Double.isInfinite(coordinate)) {
                return Double.POSITIVE_INFINITY;
            }
            largest = Math.max(largest, Math.abs(coordinate));
        }
        if (largest == 0 || Double.isNaN(largest) || coordinates.length == 1) {
            return largest;
        }
        // Scaling by a power of two is exact. The squares are summed in twice the precision of a float.
        int exponent = Math.getExponent(largest);
        double scale = Math.abs(exponent) < HARMLESS_EXPONENT ? 1.0 : Math.scalb(1.0, -exponent);
        CompensatedSum squares = new CompensatedSum(0);
        for (double coordinate : coordinates) {
            squares.addProduct(coordinate * scale, coordinate * scale);
        }
        double root = Math.sqrt(squares.value());
        squares.addProduct(-root, root);
        return (root + squares.value() / (2 * root)) / scale;
    }
}
