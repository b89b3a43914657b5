package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.jimfs.Jimfs;
import com.google.common.util.concurrent.internal.InternalFutureFailureAccess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Windows side, as far as it can be tried on another system. */
class WindowsRulesTest extends WorkspaceTest {
    private static String locationOf(Class<?> type) {
        return Path.of(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString()))
                .toString();
    }

    @Test
    void filesProgramsAndEventLoopFollowWindows() throws IOException {
        String classPath = Stream.of(
                        WindowsHost.class, Jimfs.class, ImmutableList.class, InternalFutureFailureAccess.class)
                .map(WindowsRulesTest::locationOf)
                .collect(Collectors.joining(":", "", ":" + Workspace.PYJC_JAR));
        work.environment.put("CLASSPATH", classPath);
        work.environment.put(
                "SCRIPT", SystemTest.RESOURCES.resolve("windows.py").toString());
        Path launcher = work.write("python", """
                #!/bin/sh
                exec "$JAVA_HOME/bin/java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "-Dscript=$SCRIPT" "-Dlauncher=$0" \\
                  dev.pyjc.samples.WindowsHost "$@"
                """);
        assertTrue(launcher.toFile().setExecutable(true));
        Outcome outcome = work.run(launcher.toString())
                .quietly()
                .prints(
                        "nt win32 \\ '\\r\\n' C:\\work ['C:\\\\']",
                        "b'one\\r\\ntwo\\r\\n' 'one\\ntwo\\n' C:\\work\\Data\\Deep\\Note.txt",
                        "C:\\x C:\\work\\Data\\missing ['Data\\\\Deep\\\\Note.txt']",
                        "('FileExistsError', 183) ('FileNotFoundError', 2) ('OSError', 145)",
                        "False ('OSError', 87)",
                        "True []",
                        "['Data'] case 4 True",
                        "True",
                        "b'piped' 3",
                        "None None 1 ('FileNotFoundError', 2)",
                        "ProactorEventLoop True",
                        "(b'round', None) 0 1",
                        "[1, 2]",
                        "200000 None 0");
        assertTrue(outcome.out().endsWith("\r\n"));
    }
}
