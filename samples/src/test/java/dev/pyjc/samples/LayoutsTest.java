package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The forms of output: standalone, embedded, split, library and image. */
class LayoutsTest extends WorkspaceTest {
    private static final String ECHO = "import json, sys\nprint(json.dumps(sys.argv[1:]))";

    private List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.walk(work.path(".home/.cache/pyjc/archives"))) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void standaloneJarRunsAsAScriptWhateverBecomesOfItsCache() throws IOException {
        build(ECHO, "/standalone").quietly();
        for (int run = 0; run < 3; run++) {
            work.run("./app.jar", "a b", "*").quietly().prints("[\"a b\", \"*\"]");
        }
        assertEquals(1, archives().size());
        Path archive = archives().get(0);
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(archive.getParent())));

        byte[] damaged = Files.readAllBytes(archive);
        Arrays.fill(damaged, damaged.length / 2, damaged.length, (byte) 1);
        Files.delete(archive);
        Files.write(archive, damaged);
        work.run("./app.jar").quietly().prints("[]");

        try (Stream<Path> files = Files.list(archive.getParent())) {
            Path draft = files.filter(file -> file.toString().contains(".draft."))
                    .findAny()
                    .orElseThrow();
            Files.delete(draft);
            Files.write(draft, damaged);
        }
        work.run("./app.jar").quietly().prints("[]");

        work.environment.put("XDG_CACHE_HOME", work.path("app.py").toString());
        work.run("./app.jar").quietly().prints("[]");
    }

    @Test
    void embedPutsTheRuntimeBesideTheProgram() throws IOException {
        build(ECHO, "/embed", "/out:dist/my app").quietly();

        work.jar("dist/my app.jar", "x").prints("[\"x\"]");
        assertTrue(work.entries("dist/my app.jar").contains("pyjc/app/app.py"));
        assertTrue(work.entries("dist/my app.jar").stream().noneMatch(name -> name.startsWith("dev/")));
        assertTrue(work.entries("dist/lib/my app-runtime.jar").contains("pyjc/lib/json/__init__.py"));
    }

    @Test
    void splitLeavesOnlyALauncher() throws IOException {
        buildAndRun(ECHO, "/split").prints("[]");

        assertTrue(work.entries("app.jar").stream().allMatch(name -> name.startsWith("META-INF/")));
        assertTrue(work.entries("lib/app-program.jar").stream().anyMatch(name -> name.endsWith("/app.py")));
    }

    @Test
    void libraryIsImportedWithItsDataAndItsNeeds() throws IOException {
        work.write("source/shapes/__init__.py", "import fractions, pkgutil\nHALF = fractions.Fraction(1, 2)");
        work.write("source/shapes/unit.txt", "cm");
        work.pyjc("source/shapes", "/target:dll").quietly();
        String source = "import shapes\nprint(shapes.HALF, shapes.pkgutil.get_data('shapes', 'unit.txt'))";

        buildAndRun(source, "/reference:shapes.jar").prints("1/2 b'cm'");
        buildAndRun(source, "shapes.jar", "/embed").prints("1/2 b'cm'");
        work.pyjc("/main:app.py", "app.jar", "/out:other").exits(1).says("is a program");
    }

    @Test
    void libraryFromANewerPyjcIsRefused() throws IOException {
        work.zip("future.jar", "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nPyjc-Format: 999\n");

        build("", "future.jar").exits(1).says("future.jar", "newer pyjc", "upgrade");
    }

    @Test
    void archivesCannotReachOutsideTheirRoot() throws IOException {
        work.zip("bad.jar", "../outside.txt", "");
        work.zip("bad.whl", "kit/__init__.py", "", "kit/../../outside.txt", "");

        build("", "bad.jar").exits(1).says("bad.jar", "outside");
        build("import kit", "/path:bad.whl").exits(1).says("bad.whl");
    }

    @Test
    void equalInputGivesEqualBytes() throws IOException {
        for (String copy : List.of("one", "two/deeper")) {
            work.write(copy + "/app.py", "import kit\n" + ECHO);
            work.write(copy + "/kit/__init__.py", "NAMES = {'I', 'i'}");
            Files.setLastModifiedTime(
                    work.write(copy + "/kit/data.txt", "x"), FileTime.fromMillis(copy.length() * 1L << 36));
        }
        work.pyjc("/main:one/app.py", "/out:one/app").quietly();
        work.environment.put("TZ", "Pacific/Chatham");
        work.java(
                        "-Duser.language=tr",
                        "-jar",
                        Workspace.PYJC_JAR,
                        "/MAIN:two/deeper/app.py",
                        "/nocache",
                        "/out:two/app")
                .quietly();
        work.pyjc("/main:two/deeper/app.py", "/out:cached/app").quietly();

        byte[] first = Files.readAllBytes(work.path("one/app.jar"));
        assertArrayEquals(first, Files.readAllBytes(work.path("two/app.jar")));
        assertArrayEquals(first, Files.readAllBytes(work.path("cached/app.jar")));
        assertTrue(work.entries("one/app.jar").contains("META-INF/licenses/cpython/LICENSE.txt"));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void imageRunsWithNoJavaInstalled() throws IOException {
        String source =
                ECHO + "\nimport subprocess\nsys.stdout.flush()\nsubprocess.run([sys.executable, '-c', 'print(7)'])";
        work.write("taken/keep.txt", "mine");
        build(source, "/image:taken").exits(1).says("not an image");
        assertEquals("mine", Files.readString(work.path("taken/keep.txt")));

        work.write("it's $HOME.py", source);
        work.pyjc("/main:it's $HOME.py", "/image:image", "/jdk:" + System.getProperty("java.home"))
                .quietly();
        Files.move(work.path("image"), work.path("moved image"));
        work.environment.put("PATH", "");
        work.environment.remove("JAVA_HOME");

        for (int run = 0; run < 2; run++) {
            work.run(work.path("moved image/bin/it's $HOME").toString(), "x")
                    .quietly()
                    .prints("[\"x\"]", "7");
        }
        assertFalse(Files.exists(work.path("moved image/runtime/bin/javac")));
    }
}
