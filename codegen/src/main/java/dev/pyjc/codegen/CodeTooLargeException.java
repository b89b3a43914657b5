package dev.pyjc.codegen;

/** Reports a single statement that no splitting brings within the JVM's limits. */
public final class CodeTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CodeTooLargeException(String method, Throwable cause) {
        super("a statement in '" + method + "' is too large for the JVM; divide it into several statements", cause);
    }
}
