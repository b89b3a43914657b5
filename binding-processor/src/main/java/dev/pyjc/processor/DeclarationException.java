package dev.pyjc.processor;

/** A built-in is declared wrongly. It is reported as a compile error on the member. */
final class DeclarationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DeclarationException(String message) {
        super(message);
    }
}
