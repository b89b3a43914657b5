import bench.Meter;
import bench.Pricing;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/** Prints the median nanoseconds of a hot call, from Java and within Python, taken in turns in one JVM. */
public final class TypedCalls {
    private static final int CALLS = 2_000_000;
    private static final int WARM_ROUNDS = 15;
    private static final int ROUNDS = 15;

    private TypedCalls() {}

    public static void main(String[] args) {
        compare("`lineTotal(double, long)`", TypedCalls::lineTotals, Pricing::repeatLineTotal);
        compare("`isKnown(String)`", TypedCalls::lookups, Pricing::repeatIsKnown);
        compare("`meter.charge(long)`", TypedCalls::charges, Pricing::repeatCharge);
    }

    private static double lineTotals(long times) {
        double total = 0;
        for (long i = 0; i < times; i++) {
            total += Pricing.lineTotal(2.5, i);
        }
        return total;
    }

    private static double lookups(long times) {
        double total = 0;
        for (long i = 0; i < times; i++) {
            if (Pricing.isKnown((i & 1) != 0 ? "A17" : "B42")) {
                total += 1;
            }
        }
        return total;
    }

    private static double charges(long times) {
        Meter meter = new Meter();
        double total = 0;
        for (long i = 0; i < times; i++) {
            total += meter.charge(i);
        }
        return total;
    }

    private static void compare(String name, LongToDoubleFunction java, LongToDoubleFunction python) {
        double[] fromJava = new double[WARM_ROUNDS + ROUNDS];
        double[] withinPython = new double[WARM_ROUNDS + ROUNDS];
        for (int round = 0; round < fromJava.length; round++) {
            long start = System.nanoTime();
            double result = java.applyAsDouble(CALLS);
            long middle = System.nanoTime();
            if (python.applyAsDouble(CALLS) != result) {
                throw new IllegalStateException(name + " gives different results");
            }
            withinPython[round] = (System.nanoTime() - middle) / (double) CALLS;
            fromJava[round] = (middle - start) / (double) CALLS;
        }
        System.out.println(name + "\t" + median(fromJava) + "\t" + median(withinPython));
    }

    private static double median(double[] times) {
        return Arrays.stream(times).skip(WARM_ROUNDS).sorted().toArray()[ROUNDS / 2];
    }
}
