package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.acme.Widget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.h2.Driver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds the programs of {@code interop/}, which use Java from Python, and runs them on each version of Java. */
class InteropTest {
    private static Workspace work;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        work = new Workspace(folder.toRealPath());
        String classes = Jvms.homeOf(Widget.class).toString();
        Jvms.tool("jar", "cf", work.path("acme.jar").toString(), "-C", classes, "com", "-C", classes, "io");
        Path sources = Path.of("src/test/resources/interop").toAbsolutePath();
        work.pyjc("/main:" + sources.resolve("interop.py"), "acme.jar", "/strict")
                .exits(0);
        work.pyjc("/main:" + sources.resolve("endings.py"), "/strict").quietly();
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void passesTheChecks(int version) throws IOException {
        Jvms.run(work, version, "interop.jar", Jvms.homeOf(Driver.class).toString())
                .prints("passed");
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void sharesTheConsoleAndWaitsForThreadsButNotForIdlePools(int version) throws IOException {
        Jvms.run(work, version, "endings.jar", "threads")
                .prints("python", "java 😀", "main ends", "thread", "task", "atexit")
                .says("Exception in thread broken:", "ZeroDivisionError");
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void losesNothingWhenJavaExits(int version) throws IOException {
        Outcome outcome =
                Jvms.run(work, version, "endings.jar", "exit", version + ".txt").exits(3);

        assertEquals(
                List.of("python", "java 😀", "unflushed", "atexit"),
                outcome.out().lines().toList());
        assertEquals("kept", Workspace.read(work.path(version + ".txt")));
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void ctrlCEndsAJavaWaitAndAnUncaughtJavaExceptionShowsAPythonTraceback(int version) throws IOException {
        Jvms.run(work, version, "endings.jar", "error")
                .exits(1)
                .says(
                        "KeyboardInterrupt",
                        "Integer.parseInt(\"x\")",
                        "java.lang.NumberFormatException: For input string: \"x\"");
    }
}
