package dev.pyjc.samples.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.pyjc.samples.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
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

    /** Some of CPython's tests depend on timing, so a test has stopped passing only if it fails this often in a row. */
    private static final int ATTEMPTS = 3;

    @TempDir
    static Path scratch;

    /** Holds the package {@code test} alone, so that the rest of the library is the one in pyjc.jar. */
    private static Path testPath;

    @BeforeAll
    static void copyTests() throws IOException {
        testPath = scratch.resolve("path");
        new Workspace(testPath).copy(Workspace.CPYTHON_LIB.resolve("test"), "test");
    }

    @AfterAll
    static void publishScores() throws IOException {
        if (MODE.equals("update")) {
            ScoreTable.rewrite();
        }
    }

    static Stream<String> modules() throws IOException {
        return PassList.all().stream()
                .map(PassList::module)
                .filter(module -> module.matches(System.getProperty("pyjc.modules", ".*")));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void listedTestsPass(String module) throws IOException {
        PassList list = new PassList(module);
        SortedSet<String> pending = list.tests(!MODE.equals("quick"));
        ModuleRun run = new ModuleRun(module, MODE.equals("update") ? null : pending, scratch, testPath);
        if (MODE.equals("update")) {
            list.record(run);
            assertFalse(run.passed.isEmpty(), module + " passes no test: " + run.failed.get(module));
        }
        pending.removeAll(run.passed.keySet());
        for (int attempt = 1; attempt < ATTEMPTS && !pending.isEmpty(); attempt++) {
            run = new ModuleRun(module, pending, scratch, testPath);
            pending.removeAll(run.passed.keySet());
        }
        String reasons = String.join("\n", run.failed.values().stream().limit(3).toList());
        assertEquals(Set.of(), pending, () -> module + " has tests that no longer pass:\n" + reasons);
    }
}
