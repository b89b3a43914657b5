package dev.pyjc.api;

/** A call was stopped by {@link PythonRuntime#cancel} or {@link PythonRuntime#close}. The file and line say where. */
public final class PythonCancelledException extends PythonException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param details the {@code KeyboardInterrupt} whose details this takes over
     */
    public PythonCancelledException(PythonException details) {
        super(details);
    }
}
