package dev.pyjc.stdlib.compile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache returns classes only for the very source and compiler that made them. */
class ClassCacheTest {
    private static final byte[] SOURCE = {'x', '=', '1'};
    private static final byte[] CLASS = {1, 2, 3};

    @TempDir
    File folder;

    private ClassCache filled(File place) {
        ClassCache cache = new ClassCache(place, "one");
        cache.store(SOURCE, 0, Map.of("Main", CLASS));
        return cache;
    }

    @Test
    void findsOnlyAnExactMatch() {
        ClassCache cache = filled(folder);
        assertArrayEquals(CLASS, cache.find(SOURCE, 0).get("Main"));
        assertNull(cache.find(SOURCE, 1));
        assertNull(cache.find(new byte[] {'x', '=', '2'}, 0));
        assertNull(new ClassCache(folder, "two").find(SOURCE, 0));
    }

    @Test
    void ignoresATruncatedEntry() throws IOException {
        ClassCache cache = filled(folder);
        Path entry = folder.listFiles()[0].toPath();
        byte[] whole = Files.readAllBytes(entry);
        for (int length = 0; length < whole.length; length++) {
            Files.write(entry, Arrays.copyOf(whole, length));
            assertNull(cache.find(SOURCE, 0));
        }
    }

    @Test
    void doesWithoutAFolderThatCannotBeMade() throws IOException {
        File blocker = Files.createFile(folder.toPath().resolve("file")).toFile();
        assertNull(filled(new File(blocker, "cache")).find(SOURCE, 0));
    }
}
