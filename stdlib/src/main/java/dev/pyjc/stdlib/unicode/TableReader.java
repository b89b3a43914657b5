package dev.pyjc.stdlib.unicode;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Opens the generated tables of this package. */
final class TableReader {
    private TableReader() {}

    static DataInputStream open(String resource) throws IOException {
        try (InputStream in = TableReader.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IOException(resource + " is not bundled");
            }
            return new DataInputStream(new ByteArrayInputStream(in.readAllBytes()));
        }
    }

    static IllegalStateException failure(IOException cause) {
        return new IllegalStateException(
                "a Unicode table cannot be read (" + cause.getMessage() + "); rebuild the program", cause);
    }
}
