package dev.pyjc.parser.source;

import java.io.Serializable;

/** A fault in a program's text, with the message and the range that CPython reports for it. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The Python exception that the fault becomes. */
    public enum Kind {
        SYNTAX("SyntaxError"),
        INDENTATION("IndentationError"),
        TAB("TabError"),
        /** The text is a valid beginning; raised only under {@link CompileFlags#ALLOW_INCOMPLETE_INPUT}. */
        INCOMPLETE_INPUT("_IncompleteInputError"),
        /** The text nests more deeply than the parser follows. */
        TOO_COMPLEX("MemoryError"),
        /** The tree is deeper than the later passes follow. */
        TOO_DEEP("RecursionError"),
        /** A name normalises to the spelling of a constant. */
        RESERVED_NAME("ValueError");

        private final String pythonName;

        Kind(String pythonName) {
            this.pythonName = pythonName;
        }

        public String pythonName() {
            return pythonName;
        }
    }

    /**
     * The attributes of a {@code SyntaxError}. Lines and offsets count from 1, offsets in code points; a value below 1
     * is unknown, as is a null name or text.
     */
    public record Location(String fileName, int line, int offset, int endLine, int endOffset, String text)
            implements Serializable {}

    private final Kind kind;
    private final Location location;
    private int statementLine;
    private int statementColumn;

    public SyntaxException(Kind kind, String message, Location location) {
        super(message, null, false, false);
        this.kind = kind;
        this.location = location;
    }

    /** Returns an error about a whole file, or a whole line of it when {@code line} is not 0. */
    public static SyntaxException inFile(String message, String fileName, int line) {
        return new SyntaxException(Kind.SYNTAX, message, new Location(fileName, line, -1, 0, -1, null));
    }

    public Kind kind() {
        return kind;
    }

    public Location location() {
        return location;
    }

    /** Records the start of the last sound compound statement, from where a traceback looks for misspelt keywords. */
    public void setLastStatement(int line, int column) {
        statementLine = line;
        statementColumn = column;
    }

    public int statementLine() {
        return statementLine;
    }

    public int statementColumn() {
        return statementColumn;
    }

    /** Returns the report that Python prints: file and line, the text with carets, and the message. */
    public String render() {
        StringBuilder report = new StringBuilder();
        if (location.fileName() != null) {
            report.append("  File \"").append(location.fileName()).append('"');
            report.append(location.line() > 0 ? ", line " + location.line() : "")
                    .append('\n');
        }
        if (location.text() != null) {
            appendExcerpt(report);
        }
        return report.append(kind.pythonName())
                .append(": ")
                .append(getMessage())
                .toString();
    }

    private void appendExcerpt(StringBuilder report) {
        String text = location.text().replace("\n", "");
        int indent = 0;
        while (indent < text.length() && (text.charAt(indent) == ' ' || text.charAt(indent) == '\f')) {
            indent++;
        }
        report.append("    ").append(text, indent, text.length()).append('\n');
        int[] codePoints = text.codePoints().toArray();
        int start = Math.min(location.offset() - 1, codePoints.length);
        if (start < indent) {
            return;
        }
        int end = location.endLine() > location.line() ? codePoints.length : location.endOffset() - 1;
        report.append("    ");
        for (int i = indent; i < start; i++) {
            report.append(codePoints[i] == '\t' ? '\t' : ' ');
        }
        report.append("^".repeat(Math.max(1, Math.min(end, codePoints.length) - start)))
                .append('\n');
    }
}
