package dev.pyjc.api;

/** A script has called {@code sys.exit} or {@code os._exit}. The JVM goes on, and the runtime stays usable. */
public final class PythonExitException extends PythonException {
    private static final long serialVersionUID = 1L;

    /** The exit status. */
    private final int status;

    /**
     * Creates the exception.
     *
     * @param details the {@code SystemExit} whose details this takes over
     * @param status the exit status
     */
    public PythonExitException(PythonException details, int status) {
        super(details);
        this.status = status;
    }

    /**
     * Returns the status that a process would have ended with.
     *
     * @return the number that the script gave, 0 if it gave nothing, and 1 if it gave a message
     */
    public int status() {
        return status;
    }
}
