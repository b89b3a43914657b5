package dev.pyjc.runtime.thread;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import java.util.concurrent.locks.LockSupport;

/** Waits that a signal handler or a host's cancellation can interrupt. */
public final class Blocking {
    /** The timeout of a wait without a limit. */
    public static final long FOREVER = -1;

    /** What a wait is for. Testing it may also claim the thing waited for, such as a lock. */
    public interface Condition {
        boolean holds();
    }

    private Blocking() {}

    /**
     * Parks until the condition holds. Whoever makes it true must unpark this thread; {@link WaitQueue} does that.
     *
     * @return false if the timeout passed first
     */
    public static boolean await(Condition condition, long timeoutNanos) {
        long start = System.nanoTime();
        while (true) {
            Signals.poll();
            if (condition.holds()) {
                return true;
            }
            // A Java interrupt would turn every park into a busy loop.
            if (Thread.interrupted()) {
                throw Errors.withArgs(Exc.KeyboardInterrupt);
            }
            if (timeoutNanos < 0) {
                LockSupport.park(condition);
            } else {
                long remaining = timeoutNanos - (System.nanoTime() - start);
                if (remaining <= 0) {
                    return false;
                }
                LockSupport.parkNanos(condition, remaining);
            }
        }
    }

    /** Sleeps for at least the given time. */
    public static void sleep(long nanos) {
        await(() -> false, nanos);
    }

    /** Converts a Python number of seconds to nanoseconds, rounding away from zero so that no wait ends early. */
    public static long toNanos(Object seconds) {
        if (Types.isInstance(seconds, Types.of(0.0))) {
            double nanos = Convert.toDouble(seconds) * 1e9;
            if (Double.isNaN(nanos)) {
                throw Errors.valueError("Invalid value NaN (not a number)");
            }
            if (Math.abs(nanos) >= 0x1p63) {
                throw outOfRange();
            }
            return (long) (nanos < 0 ? Math.floor(nanos) : Math.ceil(nanos));
        }
        if (!Convert.hasIndex(seconds)) {
            throw Errors.typeError("'" + Types.name(seconds) + "' object cannot be interpreted as an integer or float");
        }
        long limit = Long.MAX_VALUE / 1_000_000_000L;
        if (Convert.index(seconds) instanceof Long whole && whole >= -limit && whole <= limit) {
            return whole * 1_000_000_000L;
        }
        throw outOfRange();
    }

    private static PyError outOfRange() {
        return Errors.overflowError("timestamp out of range for platform time_t");
    }
}
