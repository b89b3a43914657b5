package dev.pyjc.packager;

import java.io.IOException;

/** Input that cannot be packaged. The message names the cause and the remedy. */
public final class PackagingException extends IOException {
    private static final long serialVersionUID = 1L;

    PackagingException(String message) {
        super(message);
    }

    PackagingException(String message, Throwable cause) {
        super(message, cause);
    }
}
