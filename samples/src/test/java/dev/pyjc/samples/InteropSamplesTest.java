package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jna.Native;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.h2.Driver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds the samples that use Java as the manual says, and runs them on each version of Java. */
class InteropSamplesTest {
    private static final Path SAMPLES = Path.of("interop").toAbsolutePath();
    private static final String JNA = Jvms.homeOf(Native.class).toString();

    private static Workspace work;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        work = new Workspace(folder.toRealPath());
        build("calculator", extension("calculator/java/calc/Fraction.java", "calc"));
        build("terminal", extension("terminal/java/term/Terminal.java", "term"), JNA);
        build("ledger", Jvms.homeOf(Driver.class).toString());
        Path driver = Path.of("src/test/resources/interop/drive_signup.py").toAbsolutePath();
        work.pyjc("/main:" + driver, "/path:" + SAMPLES.resolve("signup"), "/target:winexe", "/out:signup", "/strict")
                .quietly();
    }

    private static void build(String name, String... references) throws IOException {
        String main = "/main:" + SAMPLES.resolve(name).resolve(name + ".py");
        work.pyjc(Stream.concat(Stream.of(main, "/strict"), Stream.of(references))
                        .toArray(String[]::new))
                .quietly();
    }

    private static String extension(String source, String name) {
        String classes = work.path(name).toString();
        Jvms.tool(
                "javac",
                "--release",
                "17",
                "-Xlint:all",
                "-Werror",
                "-cp",
                JNA,
                "-d",
                classes,
                SAMPLES.resolve(source).toString());
        Jvms.tool("jar", "cf", classes + ".jar", "-C", classes, ".");
        return name + ".jar";
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void calculatorUsesJavaOperators(int version) throws IOException {
        Jvms.run(work, version, "calculator.jar", "1/2 + 1/3", "-(1 - 1/4) * 2", "1/0", "x")
                .quietly()
                .prints(
                        "1/2 + 1/3 = 5/6",
                        "-(1 - 1/4) * 2 = -3/2",
                        "1/0: division by zero",
                        "x: use whole numbers, + - * / and brackets",
                        "sum -2/3, largest 5/6");
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void ledgerCommitsAndRollsBack(int version) throws IOException {
        Jvms.run(work, version, "ledger.jar", "ledger" + version)
                .quietly()
                .prints("Zoë cannot pay 500", "Ada 69.75", "Zoë 50.25");
        Jvms.run(work, version, "ledger.jar", "ledger" + version)
                .prints("Zoë cannot pay 500", "Ada 39.50", "Zoë 80.50");
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    @EnabledOnOs(OS.LINUX)
    void terminalReadsAPseudoTerminal(int version) throws IOException {
        Jvms.assumeCommand("script");
        Workspace shell = new Workspace(work.folder);
        shell.environment.put("JAVA", Jvms.java(version));

        shell.run("script", "-qec", "stty rows 31 cols 97 -echo icanon && \"$JAVA\" -jar terminal.jar", "/dev/null")
                .prints("97 columns, 31 rows", "echo off, input by line");
        Jvms.run(work, version, "terminal.jar").exits(1).says("descriptor 1 is not a terminal");
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    @EnabledOnOs(OS.LINUX)
    void signUpFormShowsItsDialogs(int version) throws IOException {
        Jvms.assumeCommand("xvfb-run");
        Path picture = Path.of("target", "signup-" + version + ".png").toAbsolutePath();
        Files.createDirectories(picture.getParent());
        // Each run starts its search for a free display at a number of its own.
        String display = Integer.toString(10 * version);

        work.run(
                        "xvfb-run",
                        "-n",
                        display,
                        "-a",
                        "-s",
                        "-screen 0 480x320x24",
                        Jvms.java(version),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "signup.jar",
                        picture.toString())
                .prints("Please enter a name.", "Welcome, Zoë! Yearly plan, without news.");

        BufferedImage screen = ImageIO.read(picture.toFile());
        long colours = IntStream.of(screen.getRGB(0, 0, 480, 320, null, 0, 480))
                .distinct()
                .count();
        assertTrue(colours > 10, "the screen is nearly blank");
    }
}
