package dev.pyjc.samples.hosts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;

/** Assertions that report every failure of a run, and then end it with a status. */
public final class Checks {
    private static final List<String> FAILURES = Collections.synchronizedList(new ArrayList<>());

    /** A part of a host. */
    public interface Step {
        void run() throws Exception;
    }

    private Checks() {}

    /** Runs the steps, and prints "ok" or what went wrong. The JVM must then end by itself. */
    public static void run(Step... steps) {
        for (Step step : steps) {
            try {
                step.run();
            } catch (Exception | Error failure) {
                FAILURES.add(failure + " "
                        + Arrays.stream(failure.getStackTrace()).limit(25).toList());
            }
        }
        System.out.println(FAILURES.isEmpty() ? "ok" : String.join("\n", FAILURES));
        if (!FAILURES.isEmpty()) {
            System.exit(1);
        }
    }

    private static void fail(String message) {
        FAILURES.add(message + " at "
                + Arrays.stream(new Throwable().getStackTrace())
                        .filter(frame -> !frame.getClassName().equals(Checks.class.getName()))
                        .findFirst()
                        .orElseThrow());
    }

    public static void same(Object expected, Object actual) {
        if (!Objects.deepEquals(expected, actual)) {
            fail("expected " + expected + ", found " + actual + (actual == null ? "" : " of " + actual.getClass()));
        }
    }

    public static void holds(boolean condition) {
        same(true, condition);
    }

    public static void says(String text, String... parts) {
        for (String part : parts) {
            if (!text.contains(part)) {
                fail("no '" + part + "' in '" + text + "'");
            }
        }
    }

    /** Asserts that a step throws, with each of the parts in its message. */
    public static <T extends Throwable> T fails(Class<T> type, Step step, String... parts) {
        try {
            step.run();
        } catch (Exception thrown) {
            if (!type.isInstance(thrown)) {
                throw new AssertionError("expected " + type.getName() + ", found " + thrown, thrown);
            }
            says(String.valueOf(thrown.getMessage()), parts);
            return type.cast(thrown);
        }
        throw new AssertionError("expected " + type.getName());
    }

    /** Runs work on several threads that start together. It takes the number of its thread. */
    public static void inParallel(int count, IntConsumer work) throws Exception {
        CyclicBarrier start = new CyclicBarrier(count);
        List<Callable<Void>> tasks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int number = i;
            tasks.add(() -> {
                start.await();
                work.accept(number);
                return null;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            for (Future<Void> task : threads.invokeAll(tasks)) {
                task.get();
            }
        } finally {
            threads.shutdown();
        }
    }
}
