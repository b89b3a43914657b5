package dev.pyjc.runtime.os;

import java.io.IOException;

/** A failed operation whose {@code errno} is known. */
public final class OsFailure extends IOException {
    private static final long serialVersionUID = 1L;

    private final int errno;

    public OsFailure(int errno) {
        this(errno, null);
    }

    /** A failure whose text replaces that of {@code strerror}, to name a limit of the JVM and its remedy. */
    public OsFailure(int errno, String explanation) {
        super(explanation);
        this.errno = errno;
    }

    public int errno() {
        return errno;
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
