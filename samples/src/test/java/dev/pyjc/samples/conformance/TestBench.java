package dev.pyjc.samples.conformance;

import dev.pyjc.samples.ToolArchive;
import dev.pyjc.samples.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What all runs of test modules share: a copy of the package {@code test}, caches, and the command that starts one. */
final class TestBench {
    private static final Path DRIVER =
            Path.of("src/test/resources/conformance/driver.py").toAbsolutePath();

    final Path scratch;
    private final List<String> command = new ArrayList<>(Workspace.QUICK_JAVA);

    TestBench(Path scratch) throws IOException {
        this.scratch = scratch;
        Workspace work = new Workspace(scratch);
        // The package stands alone, so that the rest of the library is the one in pyjc.jar.
        work.copy(Workspace.CPYTHON_LIB.resolve("test"), "path/test");
        // Names resolve from this file alone, so no test reaches a name server.
        Path hosts = work.write("hosts", "127.0.0.1 localhost " + hostName() + "\n::1 ip6-localhost\n");
        List<String> options = new ArrayList<>(ToolArchive.options());
        options.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djdk.net.hosts.file=" + hosts));
        command.addAll(options);
        command.add("-Dpyjc.child.options=" + String.join(" ", options));
        command.addAll(List.of("-Dpyjc.cache=" + work.path("cache"), "-Dpyjc.compiler.id=conformance"));
        command.addAll(List.of("-jar", Workspace.PYJC_JAR, "run", "/path:" + work.path("path"), DRIVER.toString()));
    }

    private static String hostName() throws IOException {
        Path linux = Path.of("/proc/sys/kernel/hostname");
        return Files.exists(linux) ? Files.readAllLines(linux).get(0) : "";
    }

    /** Returns the command that runs a plan of a module's tests, and appends what happens to a file. */
    List<String> command(String module, Path plan, Path events) {
        return Stream.concat(command.stream(), Stream.of(module, plan.toString(), events.toString()))
                .toList();
    }
}
