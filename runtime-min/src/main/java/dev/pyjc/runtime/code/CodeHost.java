package dev.pyjc.runtime.code;

import dev.pyjc.runtime.object.PyCell;

/**
 * The base of every generated class. It has no state, so interpreters can share it. Each dispatcher runs the static
 * method that {@code id} stands for, in a frame that the caller has entered.
 */
public abstract class CodeHost {
    private static final int MAX_NAME = 60;

    protected CodeHost() {}

    /** The module's names, constants and code records, in the {@link TableFormat}. Only its first class has them. */
    protected String table() {
        throw absent();
    }

    /** The source ranges of all sites, which only tracebacks and debuggers read. */
    protected String positions() {
        throw absent();
    }

    public Object call(int id, Frame frame, PyCell[] closure) {
        throw absent();
    }

    public Object call(int id, Frame frame, Object first, PyCell[] closure) {
        throw absent();
    }

    public Object call(int id, Frame frame, Object first, Object second, PyCell[] closure) {
        throw absent();
    }

    public Object call(int id, Frame frame, Object first, Object second, Object third, PyCell[] closure) {
        throw absent();
    }

    public Object call(
            int id, Frame frame, Object first, Object second, Object third, Object fourth, PyCell[] closure) {
        throw absent();
    }

    public Object callMany(int id, Frame frame, Object[] parameters, PyCell[] closure) {
        throw absent();
    }

    /**
     * Runs code whose variables are in {@code heap}.
     *
     * @param site where a generator last stopped, or 0 to start
     * @param sent the value of the {@code yield} there, or the {@link PyError} that it raises
     */
    public Object run(int id, Frame frame, Object[] heap, int site, Object sent) {
        throw absent();
    }

    private IllegalStateException absent() {
        return new IllegalStateException(getClass().getName() + " has no code of this kind");
    }

    /**
     * Returns the name of the static method behind a case of a dispatcher. It keeps the Python name readable in a Java
     * profiler, using only characters that no tool objects to.
     */
    public static String methodName(String qualifiedName, String dispatcher, int id) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < qualifiedName.length() && i < MAX_NAME; i++) {
            char letter = qualifiedName.charAt(i);
            safe.append(letter < 128 && Character.isLetterOrDigit(letter) ? letter : '_');
        }
        return safe.append('$').append(dispatcher.charAt(0)).append(id).toString();
    }
}
