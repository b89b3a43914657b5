package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Signals, pipes, processes, threads and TLS, as the user of a built JAR meets them on a Unix. */
class SystemTest extends WorkspaceTest {
    static final Path RESOURCES = Path.of("src/test/resources/system").toAbsolutePath();

    private static final int FLUSH_FAILED = 120;

    @TempDir
    static Path built;

    @BeforeAll
    static void buildPrograms() throws IOException {
        for (String program : List.of("tool.py", "tls.py")) {
            new Workspace(built).pyjc("/main:" + RESOURCES.resolve(program)).exits(0);
        }
    }

    /** Runs a line of the shell in which {@code $TOOL} is a command that runs the program. */
    private Outcome shell(String line) throws IOException {
        Path tool = work.write("tool", "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" \"$@\"\n");
        assertTrue(tool.toFile().setExecutable(true));
        work.environment.put("JAVA", Workspace.JAVA);
        work.environment.put("JAR", built.resolve("tool.jar").toString());
        work.environment.put("TOOL", "./tool");
        return work.run("sh", "-c", line);
    }

    @Test
    void ctrlCEndsEveryKindOfWait() throws IOException {
        // A build that runs in the background passes on that SIGINT is ignored, which the JVM would honour.
        shell("mkfifo keys; perl -e '$SIG{INT} = q(DEFAULT); exec @ARGV' $TOOL interrupts 0<>keys; echo $?")
                .says("KeyboardInterrupt")
                .prints("loop recursion sleep lock join queue pipe input recv accept child asyncio atexit", "130");
    }

    @Test
    void handlerRunsForSigterm() throws IOException {
        shell("$TOOL terminated; echo $?").prints("cleaned up", "3");
    }

    @Test
    void closedPipeRaisesBrokenPipeError() throws IOException {
        shell("$TOOL flood | head -n 1").prints("line").says("BrokenPipeError: [Errno 32] Broken pipe");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void fullDiskIsReported() throws IOException {
        shell("$TOOL full_disk >/dev/full")
                .exits(FLUSH_FAILED)
                .says("[Errno 28] No space left on device\nException ignored while flushing sys.stdout");
    }

    @Test
    void droppedFilesLoseNothingAndFreeTheirDescriptors() throws IOException {
        shell("ulimit -n 256; $TOOL dropped_files; cat last")
                .quietly()
                .prints("b'kept'", "20000", "then the end", "at exit");
    }

    @Test
    void exitJoinsThreadsAndThenRunsExitFunctions() throws IOException {
        shell("$TOOL leave; echo $?").quietly().prints("thread", "atexit", "5");
    }

    @Test
    void jarStartsCopiesOfItself() throws IOException {
        shell("$TOOL processes")
                .quietly()
                .prints("[0, 1, 4, 9]", "49 None 0", "b'[\\'a \\\\\\'b\" $c\\']\\n'", "-13", "timed out");
    }

    @Test
    void locksAndMapsAreSeenByOtherProcesses() throws IOException {
        shell("$TOOL locks").quietly().prints("held False", "closed True", "b'one\\n' 5 b'one\\nTWO\\n'");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void terminalHasSizeAndSettings() throws IOException {
        Outcome outcome =
                shell("echo secret | script -qec \"$TOOL terminal\" /dev/null").exits(0);
        assertTrue(outcome.out().contains("result True (100, 30) False secret True"), outcome::toString);
    }

    @Test
    void racesCorruptNoContainer() throws IOException {
        shell("$TOOL races").quietly().prints("[] 240000 1", "True True True");
    }

    @Test
    void tlsMatchesCpython() throws IOException {
        Outcome outcome = work.jar(
                        built.resolve("tls.jar").toString(),
                        RESOURCES.resolve("certificates").toString())
                .quietly();
        assertEquals(Workspace.read(RESOURCES.resolve("tls.out")), outcome.out());
    }
}
