package dev.pyjc.api;

import java.io.IOException;
import java.nio.file.Path;

/** The global variables under which scripts run. The scopes of one runtime share its imported modules. */
public interface Scope extends Namespace {
    /**
     * Runs source text.
     *
     * @param source Python statements, or one expression
     * @return the value of the last statement if that is an expression, and otherwise null
     * @throws PythonException if the source has a syntax error, or raises
     */
    Object run(String source);

    /**
     * Runs source text, and converts its value.
     *
     * @param <T> the type of the result
     * @param source Python statements, or one expression
     * @param type the type to convert to
     * @return the value of the last statement if that is an expression, and otherwise null
     * @throws PythonException if the source has a syntax error or raises, or its value does not fit the type
     */
    <T> T run(String source, Class<T> type);

    /**
     * Runs a file. Its folder is not added to the search path.
     *
     * @param file a source file
     * @return the value of the last statement if that is an expression, and otherwise null
     * @throws IOException if the file cannot be read
     * @throws PythonException if the source has a syntax error, or raises
     */
    Object run(Path file) throws IOException;

    /**
     * Lets the host supply variables when they are read. The resolver is asked for each name that this scope lacks,
     * before the built-ins are. Functions that were defined before the first call of this method do not use it.
     *
     * @param resolver what supplies the values, in place of any earlier one
     */
    void setResolver(VariableResolver resolver);
}
