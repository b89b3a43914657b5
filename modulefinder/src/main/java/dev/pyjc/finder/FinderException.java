package dev.pyjc.finder;

/** Input that the finder cannot use. The message names the cause and the remedy. */
public final class FinderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FinderException(String message) {
        super(message);
    }

    FinderException(String message, Throwable cause) {
        super(message, cause);
    }
}
