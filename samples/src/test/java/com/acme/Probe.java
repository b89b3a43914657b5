package com.acme;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;

/** Tells what Java receives, and acts on it. */
public final class Probe {
    private Probe() {}

    public static String typeOf(Object value) {
        return value == null ? "null" : value.getClass().getSimpleName();
    }

    public static Object same(Object value) {
        return value;
    }

    public static String firstType(List<?> items) {
        return typeOf(items.get(0));
    }

    public static long sum(Iterable<Long> numbers) {
        long total = 0;
        for (long number : numbers) {
            total += number;
        }
        return total;
    }

    public static void fill(List<String> list, Map<String, Integer> map, Set<String> set) {
        list.add("java");
        map.merge("count", 1, Integer::sum);
        set.removeIf(String::isEmpty);
    }

    public static void failWithCause() throws IOException {
        throw new IOException("outer", new IllegalStateException("inner"));
    }

    public static Object run(Callable<?> task) throws Exception {
        return task.call();
    }

    public static String catchArgument(Runnable task) {
        try {
            task.run();
            return "nothing";
        } catch (IllegalArgumentException caught) {
            return caught.getMessage() + " because " + caught.getCause();
        }
    }
}
