package dev.pyjc.samples.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks that the listed tests still pass. The property {@code pyjc.conformance} is {@code quick} (the default, without
 * the slow tests), {@code full}, or {@code update}, which runs everything and rewrites the lists. The property {@code
 * pyjc.modules} is a regular expression that picks modules.
 */
class ConformanceTest {
    private static final String MODE = System.getProperty("pyjc.conformance", "quick");
    private static final boolean UPDATING = MODE.equals("update");

    @TempDir
    static Path scratch;

    private static TestBench bench;

    @BeforeAll
    static void prepare() throws IOException {
        assertTrue(Set.of("quick", "full", "update").contains(MODE), "pyjc.conformance is quick, full or update");
        bench = new TestBench(scratch);
    }

    @AfterAll
    static void publishScores() throws IOException {
        if (UPDATING) {
            ScoreTable.rewrite();
        }
    }

    /** The modules that wait the longest start first, so that the others run beside them. */
    static Stream<PassList> lists() throws IOException {
        return PassList.all().stream()
                .filter(list -> UPDATING || list.isRecorded())
                .filter(list -> list.module().matches(System.getProperty("pyjc.modules", ".*")))
                .sorted(Comparator.comparing(list -> !list.dependsOnTiming()));
    }

    @ParameterizedTest
    @MethodSource("lists")
    void listedTestsPass(PassList list) throws IOException {
        String module = list.module();
        SortedSet<String> pending = list.tests(!MODE.equals("quick"));
        ModuleRun run = new ModuleRun(module, UPDATING ? null : pending, bench);
        pending.removeAll(run.passed.keySet());
        ModuleRun last = run;
        // A test may have lost a race, or may need one before it that was left out: it runs alone, then with them all.
        for (int attempt = 1; attempt <= 3 && !pending.isEmpty(); attempt++) {
            last = new ModuleRun(module, attempt < 3 || UPDATING ? pending : null, bench);
            pending.removeAll(last.passed.keySet());
            run.takePassesOf(last);
        }
        if (UPDATING) {
            record(list, run);
        }
        String reasons = String.join(
                "\n",
                last.failed.entrySet().stream()
                        .filter(failure -> pending.contains(failure.getKey())
                                || failure.getKey().equals(module))
                        .limit(3)
                        .map(Map.Entry::getValue)
                        .toList());
        assertEquals(Set.of(), pending, () -> module + " has tests that no longer pass:\n" + reasons);
    }

    /** A test that depends on timing has to pass a second time, as it will be run from now on, to be relied on. */
    private static void record(PassList list, ModuleRun run) throws IOException {
        assertFalse(run.passed.isEmpty(), () -> list + " passes no test: " + run.failed.get(list.module()));
        SortedSet<String> quick = list.quickTestsOf(run);
        SortedSet<String> unsteady = new TreeSet<>();
        if (list.dependsOnTiming() && !list.tests(false).containsAll(quick)) {
            unsteady.addAll(quick);
            unsteady.removeAll(new ModuleRun(list.module(), quick, bench).passed.keySet());
        }
        list.record(run, quick, unsteady);
    }
}
