package dev.pyjc.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;

/**
 * One Python, with its own modules, globals, standard streams, environment and working directory. Runtimes in one JVM
 * share none of these.
 *
 * <p>The standard streams start as {@code System.in}, {@code System.out} and {@code System.err}. They are UTF-8, and
 * output is passed on and flushed as it is written. A runtime never closes a stream that it is given.
 */
public interface PythonRuntime extends AutoCloseable {
    /**
     * Creates a runtime with the default options.
     *
     * @return a runtime, which the caller must close
     */
    static PythonRuntime create() {
        return create(RuntimeOptions.defaults());
    }

    /**
     * Creates a runtime.
     *
     * @param options how it is set up
     * @return a runtime, which the caller must close
     */
    static PythonRuntime create(RuntimeOptions options) {
        return Implementation.create(options);
    }

    /**
     * Returns the options that this runtime was created with.
     *
     * @return the options
     */
    RuntimeOptions options();

    /**
     * Returns the scope of the module {@code __main__}, which is where {@code pickle} looks for a script's classes.
     *
     * @return the same scope each time
     */
    Scope mainScope();

    /**
     * Creates a scope without variables. Its {@code __name__} is {@code "__main__"}.
     *
     * @return the new scope
     */
    Scope newScope();

    /**
     * Compiles source text that has no file.
     *
     * @param source Python statements
     * @return a script for any scope of this runtime
     * @throws PythonException if the source has a syntax error
     */
    Script compile(String source);

    /**
     * Compiles source text.
     *
     * @param source Python statements
     * @param fileName the name that errors give as their file
     * @return a script for any scope of this runtime
     * @throws PythonException if the source has a syntax error
     */
    Script compile(String source, String fileName);

    /**
     * Compiles a file, which is UTF-8 unless it declares an encoding. Running the script sets {@code __file__}.
     *
     * @param file a source file
     * @return a script for any scope of this runtime
     * @throws IOException if the file cannot be read
     * @throws PythonException if the source has a syntax error
     */
    Script compile(Path file) throws IOException;

    /**
     * Imports a module.
     *
     * @param name a dotted name, such as {@code os.path}
     * @return the module of that very name
     * @throws PythonException if there is no such module, or its body raises
     */
    PythonObject importModule(String name);

    /**
     * Returns a value as Python sees it, so that its Python members can be used.
     *
     * @param value any value, or null for {@code None}
     * @return a handle for the value
     */
    PythonObject wrap(Object value);

    /**
     * Copies a value, making a real {@code list}, {@code dict} or {@code set} of each collection in it.
     *
     * @param value any value, or null for {@code None}
     * @return a handle for the copy
     */
    PythonObject copyOf(Object value);

    /**
     * Replaces standard input. What Python has read ahead from the previous one is dropped.
     *
     * @param input the bytes to read
     */
    void setInput(InputStream input);

    /**
     * Replaces standard input. What Python has read ahead from the previous one is dropped.
     *
     * @param input the text to read
     */
    void setInput(Reader input);

    /**
     * Redirects standard output, also for code that is running.
     *
     * @param output where the bytes go
     */
    void setOutput(OutputStream output);

    /**
     * Redirects standard output, also for code that is running.
     *
     * @param output where the text goes
     */
    void setOutput(Writer output);

    /**
     * Redirects standard error, also for code that is running.
     *
     * @param error where the bytes go
     */
    void setError(OutputStream error);

    /**
     * Redirects standard error, also for code that is running.
     *
     * @param error where the text goes
     */
    void setError(Writer error);

    /**
     * Stops all code that is running in this runtime, as {@link #cancel(Thread)} does, and ends the threads that scripts
     * have started. The runtime stays usable.
     *
     * @return whether anything was running
     */
    boolean cancel();

    /**
     * Stops the call that a thread is making into this runtime, without waiting for it. The call throws {@link
     * PythonCancelledException}.
     *
     * <p>The script sees a {@code KeyboardInterrupt} in its next loop, call or wait, so that it can clean up. If it
     * still runs a quarter of a second later, every further loop and call in it fails. Java code that the script has
     * called is not interrupted.
     *
     * @param thread the thread that runs the script
     * @return whether the thread was making a call
     */
    boolean cancel(Thread thread);

    /**
     * Tells whether {@link #close} has been called.
     *
     * @return whether this runtime refuses further calls
     */
    boolean isClosed();

    /**
     * Cancels the calls in progress, waits for the scripts' threads, runs {@code atexit} functions, and releases files,
     * threads and classes. Whatever outlasts {@link RuntimeOptions#closeTimeout} is cancelled. A second call has no
     * effect.
     *
     * @throws IllegalStateException if called from code that this runtime is running, or if this is the runtime of a
     *     typed library, which lasts as long as the JVM
     */
    @Override
    void close();
}
