package dev.pyjc.runtime.system;

import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;

/** Compiles source while a program runs. The implementation is large, so it is loaded by name and only when needed. */
public interface SourceCompiler {
    /**
     * Does what the built-in {@code compile} does, with arguments that have been checked.
     *
     * @param source a str, a bytes or a syntax tree
     * @param flags the PyCF_ and CO_FUTURE_ bits, with those inherited from the caller
     * @return a code object or a syntax tree
     */
    Object compile(Object source, PyStr fileName, String mode, int flags, int optimize, int featureVersion);

    /** Compiles a whole file, from the cache if there is one. */
    PyCode compileModule(byte[] source, PyStr fileName, int optimize);

    /** The compiler of the current interpreter. */
    static SourceCompiler current() {
        Interpreter interpreter = Interpreter.current();
        SourceCompiler compiler = interpreter.existingState(SourceCompiler.class);
        if (compiler == null) {
            try {
                Class<?> implementation = Class.forName("dev.pyjc.stdlib.compile.RuntimeCompiler");
                compiler = (SourceCompiler) interpreter.state(implementation);
            } catch (ClassNotFoundException absent) {
                throw Errors.runtimeError(
                        "this program was built without the compiler, so it cannot run source code; rebuild it with"
                                + " /include:ast");
            }
            interpreter.setState(SourceCompiler.class, compiler);
        }
        return compiler;
    }
}
