package dev.pyjc.stdlib.time;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyNamespace;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Blocking;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The clocks of the {@code time} module. */
final class Clocks {
    @Constant
    static final int CLOCK_REALTIME = 0;

    @Constant
    static final int CLOCK_MONOTONIC = 1;

    @Constant
    static final int CLOCK_PROCESS_CPUTIME_ID = 2;

    @Constant
    static final int CLOCK_THREAD_CPUTIME_ID = 3;

    @Constant
    static final int CLOCK_MONOTONIC_RAW = 4;

    private static final long NANOS = 1_000_000_000L;

    private Clocks() {}

    private static double seconds(long nanos) {
        return nanos / (double) NANOS;
    }

    /** Return the seconds since 1970 began in UTC. */
    @Export
    static double time() {
        return seconds(time_ns());
    }

    /** Return the nanoseconds since 1970 began in UTC. */
    @Export
    static long time_ns() {
        Instant now = Instant.now();
        return now.getEpochSecond() * NANOS + now.getNano();
    }

    /** Return the seconds on a clock that cannot go backwards. */
    @Export
    static double monotonic() {
        return seconds(System.nanoTime());
    }

    /** Return the nanoseconds on a clock that cannot go backwards. */
    @Export
    static long monotonic_ns() {
        return System.nanoTime();
    }

    /** Return the seconds on the finest clock, for measuring short times. */
    @Export
    static double perf_counter() {
        return monotonic();
    }

    /** Return the nanoseconds on the finest clock, for measuring short times. */
    @Export
    static long perf_counter_ns() {
        return System.nanoTime();
    }

    /** Return the seconds of CPU time that the process has used, the JVM's own threads included. */
    @Export
    static double process_time() {
        return seconds(process_time_ns());
    }

    /** Return the nanoseconds of CPU time that the process has used, the JVM's own threads included. */
    @Export
    static long process_time_ns() {
        Optional<Duration> used = ProcessHandle.current().info().totalCpuDuration();
        return used.orElseThrow(() -> OsErrors.of(Errno.ENOSYS)).toNanos();
    }

    /** Return the seconds of CPU time that the calling thread has used. */
    @Export
    static double thread_time() {
        return seconds(thread_time_ns());
    }

    /** Return the nanoseconds of CPU time that the calling thread has used. */
    @Export
    static long thread_time_ns() {
        if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
            throw OsErrors.withMessage(
                    Errno.ENOSYS, "thread time needs a Java runtime with the module java.management");
        }
        return java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Return the seconds on the given clock. */
    @Export
    static double clock_gettime(int clock) {
        return seconds(clock_gettime_ns(clock));
    }

    /** Return the nanoseconds on the given clock. */
    @Export
    static long clock_gettime_ns(int clock) {
        return switch (clock) {
            case CLOCK_REALTIME -> time_ns();
            case CLOCK_MONOTONIC, CLOCK_MONOTONIC_RAW -> monotonic_ns();
            case CLOCK_PROCESS_CPUTIME_ID -> process_time_ns();
            case CLOCK_THREAD_CPUTIME_ID -> thread_time_ns();
            default -> throw OsErrors.of(Errno.EINVAL);
        };
    }

    /** Return the smallest step of the given clock, in seconds. */
    @Export
    static double clock_getres(int clock) {
        if (clock < CLOCK_REALTIME || clock > CLOCK_MONOTONIC_RAW) {
            throw OsErrors.of(Errno.EINVAL);
        }
        return clock == CLOCK_PROCESS_CPUTIME_ID ? 0.01 : 1e-9;
    }

    /** Return a description of the clock behind the function of this name. */
    @Export
    static Object get_clock_info(String name) {
        return switch (name) {
            case "time" -> describe(CLOCK_REALTIME, "java.time.Instant.now()");
            case "monotonic", "perf_counter" -> describe(CLOCK_MONOTONIC, "System.nanoTime()");
            case "process_time" -> describe(CLOCK_PROCESS_CPUTIME_ID, "ProcessHandle.Info.totalCpuDuration()");
            case "thread_time" -> describe(CLOCK_THREAD_CPUTIME_ID, "ThreadMXBean.getCurrentThreadCpuTime()");
            default -> throw Errors.valueError("unknown clock");
        };
    }

    private static Object describe(int clock, String implementation) {
        return new PyNamespace()
                .with("adjustable", clock == CLOCK_REALTIME)
                .with("implementation", PyStr.of(implementation))
                .with("monotonic", clock != CLOCK_REALTIME)
                .with("resolution", clock_getres(clock));
    }

    /** Wait for the given number of seconds. A signal handler may end the wait by raising an exception. */
    @Export
    static void sleep(Object seconds) {
        Audit.event("time.sleep", seconds);
        long nanos = Blocking.toNanos(seconds);
        if (nanos < 0) {
            throw Errors.valueError("sleep length must be non-negative");
        }
        if (nanos == 0) {
            Thread.yield();
        }
        Blocking.sleep(nanos);
    }
}
