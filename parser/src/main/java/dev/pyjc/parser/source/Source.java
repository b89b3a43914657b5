package dev.pyjc.parser.source;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The text of a program as valid UTF-8, with every line ending made a line feed. */
public final class Source {
    private final byte[] utf8;
    private final String fileName;

    private Source(byte[] utf8, String fileName) {
        this.utf8 = utf8;
        this.fileName = fileName;
    }

    /** Returns the source for text that is already decoded, in which a coding line means nothing. */
    public static Source of(String text, String fileName) {
        return ofUtf8(text.getBytes(StandardCharsets.UTF_8), fileName);
    }

    /** Returns the source for bytes that are known to be UTF-8. */
    public static Source ofUtf8(byte[] bytes, String fileName) {
        byte[] text = new byte[bytes.length];
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            byte current = bytes[i];
            if (current == 0) {
                throw SyntaxException.inFile("source code string cannot contain null bytes", null, 0);
            }
            if (current != '\r') {
                text[length++] = current;
            } else if (i + 1 == bytes.length || bytes[i + 1] != '\n') {
                text[length++] = '\n';
            }
        }
        return new Source(length == text.length ? text : Arrays.copyOf(text, length), fileName);
    }

    public String fileName() {
        return fileName;
    }

    /** Returns the bytes, which the caller must not change. */
    public byte[] utf8() {
        return utf8;
    }

    /** Returns the whole text. */
    public String text() {
        return new String(utf8, StandardCharsets.UTF_8);
    }

    /** Returns a line, counted from 1, without its ending; null if there is no such line. */
    public String line(int number) {
        int start = 0;
        for (int line = 1; start < utf8.length; line++) {
            int end = start;
            while (end < utf8.length && utf8[end] != '\n') {
                end++;
            }
            if (line == number) {
                return new String(utf8, start, end - start, StandardCharsets.UTF_8);
            }
            start = end + 1;
        }
        return null;
    }
}
