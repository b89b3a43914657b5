package dev.pyjc.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workspace. */
abstract class WorkspaceTest {
    Workspace work;

    @BeforeEach
    void createWorkspace(@TempDir Path folder) throws IOException {
        work = new Workspace(folder.toRealPath());
    }

    /** Builds {@code app.py} with the flags, which must go without a warning, and runs {@code app.jar}. */
    Outcome buildAndRun(String source, String... flags) throws IOException {
        build(source, flags).quietly();
        return work.jar("app.jar");
    }

    /** Writes and builds {@code app.py}. */
    Outcome build(String source, String... flags) throws IOException {
        work.write("app.py", source);
        return work.pyjc(
                Stream.concat(Stream.of("/main:app.py"), Stream.of(flags)).toArray(String[]::new));
    }
}
