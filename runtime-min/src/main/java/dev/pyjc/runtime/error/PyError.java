package dev.pyjc.runtime.error;

import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** The one Java throwable that carries a Python exception. It has no Java stack trace, so it is cheap to throw. */
public final class PyError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final transient PyBaseException value;

    /** Whether the runtime has made the exception, and no Python code can have seen it while it has no traceback. */
    public boolean unseen;

    /** Wraps the exception as it is. {@link Errors#raise} also sets its context. */
    public PyError(PyBaseException value) {
        super(null, null, false, Debug.TRACE_ALL);
        this.value = value;
    }

    /** Whether the exception is an instance of the type. */
    public boolean matches(PyType type) {
        return value.type().isSubtype(type);
    }

    /** Sets the cause, as {@code raise ... from} does; null hides the context. */
    public PyError from(PyBaseException cause) {
        value.cause = cause;
        value.suppressContext = true;
        return this;
    }

    /** Records that this error arose while another, which Java code had caught, was being handled. */
    public PyError during(PyError earlier) {
        value.chain(earlier.value);
        return this;
    }

    /** Adds a line that tracebacks show below the message. */
    public PyError withNote(String note) {
        value.add_note(PyStr.of(note));
        return this;
    }

    /** Runs no Python code, so that any Java thread may call it. */
    @Override
    public String getMessage() {
        boolean hasText = value.args.size() == 1 && value.args.get(0) instanceof PyStr;
        return value.type().name() + (hasText ? ": " + value.args.get(0) : "");
    }
}
