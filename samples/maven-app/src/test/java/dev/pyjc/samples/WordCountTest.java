package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** Checks the JAR that the plugin has built from this project. */
class WordCountTest {
    private static final String JAR = "target/wordcount.jar";

    @Test
    void runsWithItsPackageData() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-jar", JAR, "The cat and the hat and the cat")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertEquals(List.of("2 cat", "1 hat"), output.lines().toList());
        assertEquals(0, process.waitFor());
    }

    @Test
    void carriesTheProductName() throws IOException {
        try (JarFile jar = new JarFile(JAR)) {
            assertEquals("Word count", jar.getManifest().getMainAttributes().getValue("Implementation-Title"));
        }
    }
}
