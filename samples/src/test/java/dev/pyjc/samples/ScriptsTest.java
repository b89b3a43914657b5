package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each script of {@code scripts/}, and compares its output with the {@code .out} file recorded from CPython. */
class ScriptsTest extends WorkspaceTest {
    private static final Path SCRIPTS = Path.of("src/test/resources/scripts").toAbsolutePath();

    /** Small enough that nearly every function is split over several methods. */
    private static final int TINY_METHOD = 200;

    /** Small enough that most functions and loops are specialised, on too little, and so again and again. */
    private static final int BARELY_HOT = 4;

    static List<String> topics() throws IOException {
        try (Stream<Path> files = Files.list(SCRIPTS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".py"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .filter(topic -> topic.matches(System.getProperty("pyjc.scripts", ".*")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("topics")
    void matchesCpython(String topic) throws IOException {
        check(topic, "-Dpyjc.split=0");
    }

    @ParameterizedTest
    @MethodSource("topics")
    void matchesCpythonWhenSplit(String topic) throws IOException {
        check(topic, "-Dpyjc.split=" + TINY_METHOD);
    }

    @ParameterizedTest
    @MethodSource("topics")
    void matchesCpythonWhenSpecialisedEarly(String topic) throws IOException {
        check(topic, "-Dpyjc.hot=" + BARELY_HOT);
    }

    private void check(String topic, String option) throws IOException {
        String script = SCRIPTS.resolve(topic + ".py").toString();
        List<String> arguments = new ArrayList<>(ToolArchive.options());
        arguments.addAll(List.of("-Dpyjc.verify=true", option));
        arguments.addAll(List.of("-jar", Workspace.PYJC_JAR, "run", script));
        Outcome outcome = work.java(arguments.toArray(String[]::new));

        assertEquals(
                Workspace.read(SCRIPTS.resolve(topic + ".out")), outcome.out(), () -> topic + ": " + outcome.err());
        assertEquals(0, outcome.status(), () -> topic + ": " + outcome.err());
    }
}
