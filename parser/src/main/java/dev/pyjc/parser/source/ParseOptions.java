package dev.pyjc.parser.source;

/**
 * How a text is parsed and checked.
 *
 * @param flags a set of {@link CompileFlags}
 * @param featureVersion the minor version of Python 3 whose syntax is the newest allowed
 */
public record ParseOptions(Mode mode, int flags, int featureVersion, ParserHost host) {
    /** The minor version of the language. */
    public static final int CURRENT_VERSION = 14;

    /** What the text holds; the modes of Python's {@code compile}. */
    public enum Mode {
        EXEC,
        EVAL,
        SINGLE,
        FUNC_TYPE
    }

    /** Returns the options for an ordinary file. */
    public static ParseOptions defaults() {
        return new ParseOptions(Mode.EXEC, 0, CURRENT_VERSION, new ParserHost());
    }

    public ParseOptions withMode(Mode newMode) {
        return new ParseOptions(newMode, flags, featureVersion, host);
    }

    public ParseOptions withFlags(int newFlags) {
        return new ParseOptions(mode, newFlags, featureVersion, host);
    }

    public ParseOptions withHost(ParserHost newHost) {
        return new ParseOptions(mode, flags, featureVersion, newHost);
    }

    /** Tells whether one of the {@link CompileFlags} is set. */
    public boolean has(int flag) {
        return (flags & flag) == flag;
    }
}
