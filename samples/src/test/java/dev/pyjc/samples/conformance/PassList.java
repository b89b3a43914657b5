package dev.pyjc.samples.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The file of one module's passing tests. Its first line holds the counts of the last full run, and each other line a
 * test's name, followed by a mark if it is slow.
 */
record PassList(String module) {
    private static final Path FOLDER = Path.of("src/test/resources/conformance");
    private static final String SLOW_MARK = " (slow)";
    private static final Duration SLOW = Duration.ofMillis(500);

    /** Returns the lists of all modules. */
    static List<PassList> all() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".txt"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .sorted()
                    .map(PassList::new)
                    .toList();
        }
    }

    private Path file() {
        return FOLDER.resolve(module + ".txt");
    }

    SortedSet<String> tests(boolean withSlow) throws IOException {
        return Files.readAllLines(file()).stream()
                .filter(line -> !line.startsWith("#") && (withSlow || !line.endsWith(SLOW_MARK)))
                .map(line -> line.replace(SLOW_MARK, ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    void record(ModuleRun run) throws IOException {
        List<String> lines = new ArrayList<>();
        lines.add("# " + run.passed.size() + " passed, " + run.failed.size() + " failed, " + run.skipped.size()
                + " skipped");
        run.passed.forEach((test, time) -> lines.add(time.compareTo(SLOW) > 0 ? test + SLOW_MARK : test));
        Files.writeString(file(), String.join("\n", lines) + "\n");
    }

    /** Returns the passed, failed and skipped tests of the last full run. */
    List<Integer> counts() throws IOException {
        String header = Files.readString(file()).lines().findFirst().orElse("0 0 0");
        return Stream.of(header.split("\\D+"))
                .filter(count -> !count.isEmpty())
                .map(Integer::valueOf)
                .toList();
    }
}
