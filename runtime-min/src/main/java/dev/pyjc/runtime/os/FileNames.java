package dev.pyjc.runtime.os;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.text.PyStr;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Converts file names between text, bytes and {@link Path}. Text is UTF-8 with {@code surrogateescape}, whatever the
 * JVM's locale. A name that the JVM cannot encode travels through a {@code file:} URI, which keeps its exact bytes.
 */
public final class FileNames {
    private static final String HEX_DIGITS = "0123456789ABCDEF";

    private FileNames() {}

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** As {@code os.fsencode}; raises {@code UnicodeEncodeError} for a surrogate that stands for no byte. */
    public static byte[] encode(String text) {
        return isAscii(text)
                ? text.getBytes(StandardCharsets.ISO_8859_1)
                : Codecs.encode(PyStr.of(text), "utf-8", "surrogateescape");
    }

    /** As {@code os.fsdecode}. */
    public static String decode(byte[] bytes) {
        String latin = new String(bytes, StandardCharsets.ISO_8859_1);
        return isAscii(latin)
                ? latin
                : Codecs.decode(Buffers.read(PyBytes.of(bytes)), "utf-8", "surrogateescape")
                        .toString();
    }

    /** The path, absolute or relative, that has the bytes of a name, on the default file system of a Unix. */
    static Path toExactPath(String name) {
        Path path = Path.of(name.startsWith("/") ? "/" : "");
        int start = 0;
        while (start < name.length()) {
            int slash = name.indexOf('/', start);
            int end = slash < 0 ? name.length() : slash;
            String part = name.substring(start, end);
            path = isAscii(part) ? path.resolve(part) : path.resolve(toExactPart(part));
            start = end + 1;
        }
        return path;
    }

    private static Path toExactPart(String part) {
        StringBuilder uri = new StringBuilder("file:///");
        for (byte value : encode(part)) {
            uri.append('%').append(HEX_DIGITS.charAt((value >> 4) & 15)).append(HEX_DIGITS.charAt(value & 15));
        }
        return Path.of(URI.create(uri.toString())).getFileName();
    }

    /** The inverse of {@link #toExactPath}. */
    static String toExactText(Path path) {
        String text = path.toString();
        if (isAscii(text)) {
            return text;
        }
        String escaped = Path.of("/").resolve(path).toUri().getRawPath();
        int end = escaped.endsWith("/") ? escaped.length() - 1 : escaped.length();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int index = path.isAbsolute() ? 0 : 1;
        while (index < end) {
            boolean isEscape = escaped.charAt(index) == '%';
            bytes.write(isEscape ? Integer.parseInt(escaped, index + 1, index + 3, 16) : escaped.charAt(index));
            index += isEscape ? 3 : 1;
        }
        return decode(bytes.toByteArray());
    }
}
