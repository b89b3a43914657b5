package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds each program of {@code programs/}, and runs its JAR with the sources out of reach. */
class ProgramsTest extends WorkspaceTest {
    private static final Path PROGRAMS = Path.of("programs").toAbsolutePath();

    static List<String> programs() throws IOException {
        try (Stream<Path> folders = Files.list(PROGRAMS)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void printsWhatCpythonPrints(String name) throws IOException {
        work.copy(PROGRAMS.resolve(name), "source");
        work.pyjc("/main:source/" + name + ".py", "/target:exe", "/strict").quietly();
        Files.move(work.path("source"), work.path("gone"));

        Outcome outcome = work.jar(name + ".jar").quietly();

        assertEquals(Workspace.read(PROGRAMS.resolve(name).resolve("expected.txt")), outcome.out());
    }

    @Test
    void pipInstallsALocalWheel() throws IOException {
        Path site = Workspace.CPYTHON_LIB.resolve("site-packages");
        work.pyjc("/main:pip._internal.cli.main:main", "/path:" + site, "/out:pip")
                .exits(0);
        work.zip(
                "tiny-1.0-py3-none-any.whl",
                "tiny/__init__.py",
                "ANSWER = 42\n",
                "tiny-1.0.dist-info/METADATA",
                "Metadata-Version: 2.1\nName: tiny\nVersion: 1.0\n",
                "tiny-1.0.dist-info/WHEEL",
                "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
                "tiny-1.0.dist-info/RECORD",
                "tiny/__init__.py,,\n");

        work.jar("pip.jar", "install", "--no-index", "--target", "site", "tiny-1.0-py3-none-any.whl")
                .exits(0);

        work.pyjc("run", "/path:site", "-c", "import tiny; print(tiny.ANSWER)").prints("42");
    }
}
