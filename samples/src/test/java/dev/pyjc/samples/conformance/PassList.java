package dev.pyjc.samples.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The file of one module's passing tests. Its first line holds the counts of the last full run, and each other line a
 * test's name, followed by a mark if the quick run leaves it out.
 *
 * @param dependsOnTiming whether the module's tests wait on threads, sockets or processes
 */
record PassList(String module, boolean dependsOnTiming) {
    private static final Path FOLDER = Path.of("src/test/resources/conformance");
    private static final String SLOW = " (slow)";
    private static final String UNSTEADY = " (unsteady)";

    /** What one module's tests may take in the quick run. */
    private static final Duration BUDGET = Duration.ofSeconds(4);

    private static final Duration LONGEST_QUICK_TEST = Duration.ofMillis(750);

    /** Returns a list for each module that {@code MODULES} names, whether or not it has been recorded. */
    static List<PassList> all() throws IOException {
        return Files.readAllLines(FOLDER.resolve("MODULES")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> new PassList(line.split(" ", 2)[0], line.endsWith(" timing")))
                .toList();
    }

    private Path file() {
        return FOLDER.resolve(module + ".txt");
    }

    boolean isRecorded() {
        return Files.exists(file());
    }

    private List<String> lines() throws IOException {
        return isRecorded() ? Files.readAllLines(file()) : List.of();
    }

    /** Returns the tests that must pass. */
    SortedSet<String> tests(boolean withSlow) throws IOException {
        return lines().stream()
                .filter(line -> !line.startsWith("#") && !line.endsWith(UNSTEADY) && (withSlow || !line.endsWith(SLOW)))
                .map(line -> line.replace(SLOW, ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns the passing tests that fit the quick run, the fastest first. One that was slow stays so. */
    SortedSet<String> quickTestsOf(ModuleRun run) throws IOException {
        Set<String> earlier = new HashSet<>(lines());
        SortedSet<String> quick = new TreeSet<>();
        Duration spent = Duration.ZERO;
        for (Map.Entry<String, Duration> test : run.passed.entrySet().stream()
                .filter(passed -> !earlier.contains(passed.getKey() + SLOW))
                .sorted(Map.Entry.comparingByValue())
                .toList()) {
            spent = spent.plus(test.getValue());
            if (spent.compareTo(BUDGET) <= 0 && test.getValue().compareTo(LONGEST_QUICK_TEST) <= 0) {
                quick.add(test.getKey());
            }
        }
        return quick;
    }

    void record(ModuleRun run, Set<String> quick, Set<String> unsteady) throws IOException {
        List<String> lines = new ArrayList<>();
        lines.add("# " + run.passed.size() + " passed, " + run.failed.size() + " failed, " + run.skipped.size()
                + " skipped");
        for (String test : run.passed.keySet()) {
            lines.add(test + (unsteady.contains(test) ? UNSTEADY : quick.contains(test) ? "" : SLOW));
        }
        Files.writeString(file(), String.join("\n", lines) + "\n");
    }

    /** Returns the passed, failed and skipped tests of the last full run. */
    List<Integer> counts() throws IOException {
        return Stream.of(lines().get(0).split("\\D+"))
                .filter(count -> !count.isEmpty())
                .map(Integer::valueOf)
                .toList();
    }

    @Override
    public String toString() {
        return module;
    }
}
