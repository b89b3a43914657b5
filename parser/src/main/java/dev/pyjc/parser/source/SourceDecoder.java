package dev.pyjc.parser.source;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** Turns the bytes of a file into a {@link Source}, by its byte-order mark and its coding line (PEP 263). */
public final class SourceDecoder {
    private static final String UTF_8 = "utf-8";
    private static final String LATIN_1 = "iso-8859-1";
    private static final int BOM_LENGTH = 3;

    private SourceDecoder() {}

    /** Decodes a file with the JDK's codecs. */
    public static Source decode(byte[] bytes, String fileName) {
        return decode(bytes, fileName, new ParserHost());
    }

    /**
     * Decodes a file.
     *
     * @throws SyntaxException if the bytes do not fit the declared encoding, or UTF-8 when none is declared
     */
    public static Source decode(byte[] bytes, String fileName, ParserHost host) {
        boolean marked = bytes.length >= BOM_LENGTH
                && bytes[0] == (byte) 0xEF
                && bytes[1] == (byte) 0xBB
                && bytes[2] == (byte) 0xBF;
        byte[] body = marked ? Arrays.copyOfRange(bytes, BOM_LENGTH, bytes.length) : bytes;
        String declared = declaredEncoding(body);
        String encoding = declared == null ? UTF_8 : normalName(declared);
        if (encoding.equals(UTF_8)) {
            requireUtf8(body, fileName, marked || declared != null);
            return Source.ofUtf8(body, fileName);
        }
        if (marked) {
            throw conflictWithMark(body, encoding, fileName);
        }
        if (encoding.equals(LATIN_1)) {
            return Source.of(new String(body, StandardCharsets.ISO_8859_1), fileName);
        }
        try {
            return Source.of(host.decode(body, encoding), fileName);
        } catch (IllegalArgumentException problem) {
            throw SyntaxException.inFile(problem.getMessage(), fileName, 0);
        }
    }

    private static SyntaxException conflictWithMark(byte[] body, String encoding, String fileName) {
        String[] lines = new String(body, StandardCharsets.UTF_8).split("\r\n|\r|\n", 3);
        int line = encodingIn(lines[0]) != null ? 1 : 2;
        String text = lines[line - 1];
        return new SyntaxException(
                SyntaxException.Kind.SYNTAX,
                "encoding problem: " + encoding + " with BOM",
                new SyntaxException.Location(fileName, line, 0, line, text.length(), text));
    }

    /** Returns the name in a coding comment on line 1, or on line 2 below a line without code; else null. */
    private static String declaredEncoding(byte[] bytes) {
        int position = 0;
        for (int line = 1; line <= 2; line++) {
            while (position < bytes.length
                    && (bytes[position] == ' ' || bytes[position] == '\t' || bytes[position] == '\f')) {
                position++;
            }
            int end = position;
            while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
                end++;
            }
            if (end > position && bytes[position] != '#') {
                return null;
            }
            String name = encodingIn(new String(bytes, position, end - position, StandardCharsets.ISO_8859_1));
            if (name != null || end == bytes.length) {
                return name;
            }
            position = bytes[end] == '\r' && end + 1 < bytes.length && bytes[end + 1] == '\n' ? end + 2 : end + 1;
        }
        return null;
    }

    private static String encodingIn(String comment) {
        for (int at = comment.indexOf("coding"); at >= 0; at = comment.indexOf("coding", at + 1)) {
            int start = at + "coding".length();
            if (!comment.startsWith(":", start) && !comment.startsWith("=", start)) {
                continue;
            }
            do {
                start++;
            } while (comment.startsWith(" ", start) || comment.startsWith("\t", start));
            int end = start;
            while (end < comment.length() && isNameCharacter(comment.charAt(end))) {
                end++;
            }
            if (end > start) {
                return comment.substring(start, end);
            }
        }
        return null;
    }

    private static boolean isNameCharacter(char character) {
        return character < 0x80 && (Character.isLetterOrDigit(character) || "-_.".indexOf(character) >= 0);
    }

    /** Folds the spellings of UTF-8 and Latin-1, with any suffix that an editor adds. */
    private static String normalName(String declared) {
        String name = declared.toLowerCase(Locale.ROOT).replace('_', '-') + "-";
        if (name.startsWith("utf-8-")) {
            return UTF_8;
        }
        boolean latin =
                name.startsWith("latin-1-") || name.startsWith("iso-8859-1-") || name.startsWith("iso-latin-1-");
        return latin ? LATIN_1 : declared;
    }

    private static void requireUtf8(byte[] bytes, String fileName, boolean declared) {
        int position = 0;
        while (position < bytes.length) {
            int length = bytes[position] >= 0 ? 1 : sequenceLength(bytes, position);
            if (length == 0) {
                throw notUtf8(bytes, position, fileName, declared);
            }
            position += length;
        }
    }

    /** Returns the length of the multi-byte sequence at a position, or 0 if it is malformed. */
    private static int sequenceLength(byte[] bytes, int position) {
        int lead = bytes[position] & 0xFF;
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (lead < 0xC2 || lead > 0xF4 || position + length > bytes.length) {
            return 0;
        }
        int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        for (int i = 1; i < length; i++) {
            int next = bytes[position + i] & 0xFF;
            if (next < (i == 1 ? low : 0x80) || next > (i == 1 ? high : 0xBF)) {
                return 0;
            }
        }
        return length;
    }

    private static SyntaxException notUtf8(byte[] bytes, int position, String fileName, boolean declared) {
        int line = 1;
        int start = 0;
        for (int i = 0; i < position; i++) {
            if (bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n')) {
                line++;
                start = i + 1;
            }
        }
        int end = position;
        while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r' && bytes[end] != 0) {
            end++;
        }
        int lead = bytes[position] & 0xFF;
        String hex = Integer.toHexString(lead);
        String message = declared
                ? "(unicode error) 'utf-8' codec can't decode byte 0x" + hex + " in position " + (position - start)
                        + (lead < 0xC2 || lead > 0xF4 ? ": invalid start byte" : ": invalid continuation byte")
                : "Non-UTF-8 code starting with '\\x" + hex + "' on line " + line
                        + ", but no encoding declared; see https://peps.python.org/pep-0263/ for details";
        String before = new String(bytes, start, position - start, StandardCharsets.UTF_8);
        int offset = before.codePointCount(0, before.length()) + 1;
        String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
        return new SyntaxException(
                SyntaxException.Kind.SYNTAX,
                message,
                new SyntaxException.Location(fileName, line, offset, line, offset, text));
    }
}
