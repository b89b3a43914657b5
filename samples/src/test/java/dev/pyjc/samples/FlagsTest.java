package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The command line of IronPython's pyc, and {@code pyjc run}. */
class FlagsTest extends WorkspaceTest {
    private static final String IMPORT_BY_NAME = "print(*(__import__(name.lower()).N for name in 'ABCD'))";

    @Test
    void furtherModulesComeFromFilesListsAndGlobs() throws IOException {
        work.write("a.py", "N = 1");
        work.write("b.py", "N = 2");
        work.write("c.py", "N = 3");
        work.write("more/deep/d.py", "N = 4");
        work.write("list.txt", "c.py\n");

        buildAndRun(IMPORT_BY_NAME, work.path("a.py").toString(), "/files:b.py,list.txt", "/recurse:more/*.py")
                .prints("1 2 3 4");
    }

    @Test
    void modulesOfOneNameAreRefused() throws IOException {
        work.write("one/util.py", "");
        work.write("two/util.py", "");

        build("", "one/util.py", "two/util.py").exits(1).says("'util'", "rename");
    }

    @Test
    void responseFilesNestAndMayBeUtf16() throws IOException {
        work.write("my app.py", "print('hi')");
        work.write("outer.rsp", "\uFEFF# comment\r\n/main:my app.py\r\n\r\n@inner.rsp\r\n");
        work.write("inner.rsp", "\uFEFF/out:\"dist/gruß\"\n".getBytes(StandardCharsets.UTF_16LE));

        work.pyjc("@outer.rsp").quietly();

        work.jar("dist/gruß.jar").prints("hi");

        work.write("inner.rsp", "# Latin-1\n/out:gruß\n".getBytes(StandardCharsets.ISO_8859_1));
        work.pyjc("@outer.rsp").exits(2).says("inner.rsp:2", "save the file as UTF-8");
    }

    @Test
    void buildEndsWithOneLine() throws IOException {
        work.write("app.py", "");

        String summary = work.pyjc("--main", "app.py", "--out=tool", "--target", "exe")
                .quietly()
                .out();

        assertTrue(summary.matches("Built tool\\.jar: [\\d.]+ MB, \\d+ modules, [\\d.]+ s\\R"), summary);
    }

    @Test
    void productDetailsGoIntoTheManifestAsText() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_ARGB), "png", png);
        work.write("app.png", png.toByteArray());
        String copyright = "© Ünïcode ".repeat(20).strip();

        buildAndRun(
                        "print('ok')",
                        "/fileversion:1.2.3.4",
                        "/productname:Tool\nClass-Path: other.jar",
                        "/productversion:1.2",
                        "/copyright:" + copyright,
                        "/win32icon:app.png")
                .prints("ok");

        try (JarFile jar = new JarFile(work.path("app.jar").toFile())) {
            Attributes manifest = jar.getManifest().getMainAttributes();
            assertEquals("1.2.3.4", manifest.getValue("File-Version"));
            assertEquals("Tool Class-Path: other.jar", manifest.getValue("Implementation-Title"));
            assertEquals("1.2", manifest.getValue("Implementation-Version"));
            assertEquals(copyright, manifest.getValue("Copyright"));
            assertNull(manifest.getValue("Class-Path"));
            assertNotNull(jar.getEntry("META-INF/pyjc/icon.png"));
        }
    }

    @Test
    void errorFormatWordsAnUncaughtError() throws IOException {
        buildAndRun("raise ValueError('bad {0}')", "/errfmt:Sorry: {0}!")
                .exits(1)
                .says("Sorry: ", "bad {0}!");
    }

    @Test
    void runtimeOptionsAreBuiltIn() throws IOException {
        String source = "import sys\nassert False\nprint(sys.getrecursionlimit(), __debug__, sys.flags.optimize)";

        buildAndRun(source, "/py:-X:MaxRecursion", "123", "/py:-O").prints("123 False 1");
    }

    @Test
    void apartmentFlagsGetANote() throws IOException {
        build("", "/mta", "/sta", "/strict").exits(0).says("note", "mean nothing on the JVM");
    }

    @Test
    void windowedProgramWithoutADisplayReportsOnStandardError() throws IOException {
        build("raise ValueError('no luck')", "/target:winexe").quietly();

        work.java("-Djava.awt.headless=true", "-jar", "app.jar").exits(1).says("ValueError: no luck");
    }

    @Test
    void platformKeepsItsOwnPartsAndRefusesOthers() throws IOException {
        work.write("only_unix.py", "");
        String source = "import os, sqlite3\nif os.name != 'nt':\n    import only_unix";

        buildAndRun(source, "/platform:windows-x86").exits(1).says("built for windows-x86");

        List<String> entries = work.entries("app.jar");
        assertEquals(
                List.of("org/sqlite/native/Windows/x86/sqlitejdbc.dll"),
                entries.stream()
                        .filter(name -> name.matches(".*\\.(so|dll|dylib)"))
                        .toList());
        assertTrue(entries.stream().noneMatch(name -> name.contains("only_unix")));
    }

    @Test
    void runTakesScriptsModulesAndCode() throws IOException {
        work.write("lib/shout.py", "import sys\nprint(__name__, sys.argv[1:])");

        work.pyjc("run", "lib/shout.py", "/path:kept", "--help").prints("__main__ ['/path:kept', '--help']");
        work.pyjc("run", "/path:lib", "-m", "shout", "a").prints("__main__ ['a']");
        work.pyjc("run", "--path", "lib", "-c", "import shout", "b").prints("shout ['b']");
        work.pyjc("run").exits(2).says("needs a script");
    }
}
