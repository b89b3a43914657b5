package dev.pyjc.interop.process;

import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.system.TracebackText;
import dev.pyjc.runtime.thread.Signals;
import java.util.Arrays;

/** Joins the process-wide parts of Java to the interpreter that owns the process. */
public final class JavaProcess implements Thread.UncaughtExceptionHandler {
    private final Interpreter interpreter;

    private JavaProcess(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    /** Runs once, before the program first touches a Java class. */
    public static void install(Interpreter interpreter) {
        if (!interpreter.options.ownsProcess || interpreter.isFinalizing()) {
            return;
        }
        JavaProcess process = new JavaProcess(interpreter);
        System.setOut(OrderedOutput.over(System.out, interpreter, "__stdout__"));
        System.setErr(OrderedOutput.over(System.err, interpreter, "__stderr__"));
        Thread.setDefaultUncaughtExceptionHandler(process);
        Runtime.getRuntime().addShutdownHook(new Thread(process::finish, "Python exit"));
    }

    /** After {@code System.exit}, Python's exit functions run and its files are flushed. A signal skips both. */
    private void finish() {
        if (!interpreter.isFinalizing() && isExitCalled()) {
            interpreter.enter();
            interpreter.shutDown(false);
        }
    }

    private static boolean isExitCalled() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit"));
    }

    /** Shows a Python traceback. SystemExit ends just the thread, but in a window's event handler, the program. */
    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        ThreadState previous = interpreter.enter();
        try {
            PyError error = JavaExceptions.raised(thrown);
            if (!error.matches(Exc.SystemExit)) {
                Sys.flush("stdout");
                Sys.writeError("Exception in thread " + thread.getName() + ":\n" + TracebackText.of(error.value));
            } else if (thread.getName().startsWith("AWT-EventQueue")) {
                Signals.post(interpreter.mainThread(), () -> {
                    throw error;
                });
            }
        } finally {
            Interpreter.leave(previous);
        }
    }
}
