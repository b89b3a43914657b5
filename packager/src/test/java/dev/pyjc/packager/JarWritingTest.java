package dev.pyjc.packager;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JarWritingTest {
    @TempDir
    Path folder;

    private Path write(String name, JarBuilder jar) throws IOException {
        try (OutputFiles output = new OutputFiles()) {
            output.addJar(folder.resolve(name), jar);
            output.commit();
        }
        return folder.resolve(name);
    }

    private static JarBuilder jarOf(String... namesAndTexts) throws IOException {
        JarBuilder jar = new JarBuilder();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            jar.add(namesAndTexts[i], JarItem.of(namesAndTexts[i + 1]));
        }
        return jar;
    }

    private static String text(JarFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getJarEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void mergedJarsKeepServicesAndVersionsButNotSignatures() throws IOException {
        JarBuilder first = jarOf(
                "META-INF/services/Codec", "one.Impl",
                "META-INF/SIGNER.SF", "",
                "META-INF/SIGNER.RSA", "",
                "META-INF/LICENSE", "first",
                "module-info.class", "",
                "a.txt", "base",
                "META-INF/versions/11/a.txt", "newer");
        first.attribute("Multi-Release", "true");
        JarBuilder second = jarOf("META-INF/services/Codec", "two.Impl\n", "META-INF/LICENSE", "second");
        JarBuilder merged = new JarBuilder();

        try (InputJar one = InputJar.open(write("one.jar", first));
                InputJar two = InputJar.open(write("two.jar", second))) {
            JavaJars.merge(one, merged);
            JavaJars.merge(two, merged);
            File file = write("merged.jar", merged).toFile();
            try (JarFile jar = new JarFile(file, true, JarFile.OPEN_READ, Runtime.version())) {
                assertEquals("one.Impl\ntwo.Impl\n", text(jar, "META-INF/services/Codec"));
                assertEquals("newer", text(jar, "a.txt"));
                assertEquals("second", text(jar, "META-INF/licenses/two/LICENSE"));
                assertEquals(6, jar.size());
            }
        }
    }

    @Test
    void holdsMoreThan65535EntriesBehindAScript() throws IOException {
        JarBuilder jar = new JarBuilder();
        JarItem item = JarItem.of("x");
        for (int i = 0; i < 70_000; i++) {
            jar.add("data/" + i, item);
        }
        jar.makeRunAsScript();

        try (JarFile written = new JarFile(write("many.jar", jar).toFile())) {
            assertEquals(70_001, written.size());
            assertEquals("x", text(written, "data/69999"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "a/../../up", "/root", "C:/root", "a\\..\\up"})
    void refusesAnEntryOutsideTheRoot(String name) {
        assertThrows(PackagingException.class, () -> jarOf(name, ""));
    }

    @Test
    void failedWriteLeavesTheOldFileAndNoDraft() throws IOException {
        Files.writeString(folder.resolve("app.jar"), "old");
        JarBuilder jar = jarOf("a", "fine");
        jar.add("b", new JarItem.OnDisk(folder.resolve("vanished"), 1));

        assertThrows(PackagingException.class, () -> write("app.jar", jar));

        assertEquals("old", Files.readString(folder.resolve("app.jar")));
        assertEquals(List.of("app.jar"), List.of(folder.toFile().list()));
    }
}
