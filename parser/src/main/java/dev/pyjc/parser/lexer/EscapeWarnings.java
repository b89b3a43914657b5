package dev.pyjc.parser.lexer;

/** The wording of the complaint about an escape sequence that Python does not know. */
public final class EscapeWarnings {
    private EscapeWarnings() {}

    /**
     * Returns the text for the characters after a backslash.
     *
     * @param fatal whether the warning has been turned into an error
     */
    public static String message(String sequence, boolean fatal) {
        return "\"\\" + sequence + "\" is an invalid "
                + (NumberScanner.isDigit(sequence.charAt(0)) && sequence.length() > 1 ? "octal " : "")
                + "escape sequence. " + (fatal ? "" : "Such sequences will not work in the future. ")
                + "Did you mean \"\\\\" + sequence + "\"? A raw string is also an option.";
    }
}
