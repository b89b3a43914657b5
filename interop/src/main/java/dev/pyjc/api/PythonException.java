package dev.pyjc.api;

import java.util.Objects;
import java.util.Optional;

/**
 * A Python exception that has reached Java. Its stack trace begins with the Python frames.
 *
 * <p>The {@linkplain #getCause cause} is another {@code PythonException} for {@code raise ... from}, or for an exception
 * that was being handled. If Java code that the script called threw the exception, the cause is that throwable.
 */
public class PythonException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The name of the Python class. */
    private final String pythonType;
    /** The message without the class. */
    private final String pythonMessage;
    /** The file, or null. */
    private final String fileName;
    /** The line, or -1. */
    private final int line;
    /** The text that Python would print. */
    private final String traceback;

    private final transient PythonObject value;

    /**
     * Creates an exception for Java code to throw into a script, which sees it as a built-in exception.
     *
     * @param pythonType the name of a built-in exception class, such as {@code ValueError}
     * @param pythonMessage the message
     */
    public PythonException(String pythonType, String pythonMessage) {
        this(pythonType, pythonMessage, null, -1, summary(pythonType, pythonMessage) + "\n", null, null);
    }

    /**
     * Creates an exception with all its details.
     *
     * @param pythonType the name of the Python class
     * @param pythonMessage the message
     * @param fileName the file, or null
     * @param line the line, or -1
     * @param traceback the text that Python would print
     * @param value the Python exception object, or null
     * @param cause the cause, or null
     */
    public PythonException(
            String pythonType,
            String pythonMessage,
            String fileName,
            int line,
            String traceback,
            PythonObject value,
            Throwable cause) {
        super(summary(pythonType, pythonMessage), cause);
        this.pythonType = Objects.requireNonNull(pythonType, "pythonType");
        this.pythonMessage = pythonMessage;
        this.fileName = fileName;
        this.line = line;
        this.traceback = traceback;
        this.value = value;
    }

    PythonException(PythonException other) {
        this(
                other.pythonType,
                other.pythonMessage,
                other.fileName,
                other.line,
                other.traceback,
                other.value,
                other.getCause());
    }

    private static String summary(String type, String message) {
        return message.isEmpty() ? type : type + ": " + message;
    }

    /**
     * Returns the name of the exception's class, as a traceback shows it.
     *
     * @return a name such as {@code ValueError} or {@code json.decoder.JSONDecodeError}
     */
    public String pythonType() {
        return pythonType;
    }

    /**
     * Returns the message without the name of the class, which {@link #getMessage} has too.
     *
     * @return the result of Python's {@code str}
     */
    public String pythonMessage() {
        return pythonMessage;
    }

    /**
     * Returns the file in which the exception was raised, or in which the syntax error lies.
     *
     * @return the file's name, or nothing if no Python code was running
     */
    public Optional<String> fileName() {
        return Optional.ofNullable(fileName);
    }

    /**
     * Returns the line in {@link #fileName}.
     *
     * @return the line, counted from 1, or -1 if no Python code was running
     */
    public int line() {
        return line;
    }

    /**
     * Returns what Python would print if the exception were not caught.
     *
     * @return the text, with frames and causes
     */
    public String traceback() {
        return traceback;
    }

    /**
     * Returns the Python exception object, whose attributes can be read while its runtime is open.
     *
     * @return the object, or nothing if this exception was created in Java or deserialized
     */
    public Optional<PythonObject> value() {
        return Optional.ofNullable(value);
    }
}
