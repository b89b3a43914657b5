package dev.pyjc.parser.source;

import dev.pyjc.parser.ast.Span;
import java.nio.charset.StandardCharsets;

/** Makes the errors and warnings that the passes over a finished tree find. */
public final class Reporter {
    private final Source source;
    private final ParserHost host;

    public Reporter(Source source, ParserHost host) {
        this.source = source;
        this.host = host;
    }

    /** Returns the error for a range of the source. */
    public SyntaxException error(Span span, String message) {
        String text = source.line(span.line());
        SyntaxException.Location location = new SyntaxException.Location(
                source.fileName(),
                span.line(),
                span.column() + 1,
                span.endLine(),
                span.endColumn() + 1,
                text == null ? null : text + "\n");
        return new SyntaxException(SyntaxException.Kind.SYNTAX, message, location);
    }

    /** Gives a {@code SyntaxWarning}, or throws it as an error if the host says so. */
    public void warn(Span span, String message) {
        if (host.warn(message, source.fileName(), span.line())) {
            throw error(span, message);
        }
    }

    /** Returns the error for a tree that is too deep to be walked. */
    public SyntaxException tooDeep() {
        return new SyntaxException(
                SyntaxException.Kind.TOO_DEEP,
                "maximum recursion depth exceeded during compilation",
                new SyntaxException.Location(source.fileName(), 0, -1, 0, -1, null));
    }

    /** Converts an offset that counts UTF-8 bytes from 1 to one that counts the code points of a line. */
    public static int characterOffset(String line, int byteOffset) {
        if (byteOffset <= 0) {
            return byteOffset;
        }
        byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
        int count = byteOffset > bytes.length ? 1 : 0;
        for (int i = 0; i < Math.min(byteOffset, bytes.length); i++) {
            if ((bytes[i] & 0xC0) != 0x80) {
                count++;
            }
        }
        return count;
    }
}
