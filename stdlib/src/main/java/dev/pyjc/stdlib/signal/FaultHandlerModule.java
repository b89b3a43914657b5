package dev.pyjc.stdlib.signal;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Blocking;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;

/** Dumps the Python stacks of threads, on request or after a time. */
@NativeModule("faulthandler")
final class FaultHandlerModule {
    private static final int MAX_FRAMES = 100;

    private final IntervalTimer timer = new IntervalTimer();
    private boolean enabled;

    /** Record that crash reports are wanted. The JVM always writes its own, and Python code cannot crash it. */
    @Export("file=None, all_threads=True, c_stack=True")
    void enable(Object file, boolean allThreads, boolean nativeStack) {
        descriptorOf(file);
        enabled = true;
    }

    /** Undo enable(), and return whether it was in force. */
    @Export
    boolean disable() {
        boolean before = enabled;
        enabled = false;
        return before;
    }

    /** Return whether enable() is in force. */
    @Export
    boolean is_enabled() {
        return enabled;
    }

    /** Write the stack of the calling thread, or of all threads, to the file or to sys.stderr. */
    @Export("file=None, all_threads=True")
    static void dump_traceback(Object file, boolean allThreads) {
        ThreadState caller = ThreadState.current();
        Sys.writeDescriptor(descriptorOf(file), allThreads ? allStacks(caller) : "Stack" + stackOf(caller));
    }

    /** Write the stacks of all threads after the timeout, once or repeatedly, and then end the process if asked. */
    @Export("timeout, repeat=False, file=None, exit=False")
    void dump_traceback_later(Object timeout, boolean repeat, Object file, boolean exit) {
        long nanos = Blocking.toNanos(timeout);
        if (nanos <= 0) {
            throw Errors.valueError("timeout must be greater than 0");
        }
        int descriptor = descriptorOf(file);
        Interpreter interpreter = Interpreter.current();
        Duration wait = Duration.ofNanos(nanos);
        String heading = String.format(
                        Locale.ROOT,
                        "Timeout (%d:%02d:%02d",
                        wait.toHours(),
                        wait.toMinutesPart(),
                        wait.toSecondsPart())
                + (wait.getNano() == 0 ? "" : String.format(Locale.ROOT, ".%06d", wait.getNano() / 1000)) + ")!\n";
        timer.set(nanos, repeat ? nanos : 0, () -> {
            ThreadState previous = interpreter.enter();
            try {
                Sys.writeDescriptor(descriptor, heading + allStacks(null));
            } finally {
                Interpreter.leave(previous);
            }
            if (exit && interpreter.options.ownsProcess) {
                Runtime.getRuntime().halt(1);
            }
        });
    }

    /** Cancel the last dump_traceback_later(). */
    @Export
    void cancel_dump_traceback_later() {
        timer.set(0, 0, null);
    }

    private static int descriptorOf(Object file) {
        Object target = file == Py.NONE ? Sys.require("stderr") : file;
        if (target == Py.NONE) {
            throw Errors.runtimeError("sys.stderr is None");
        }
        boolean isNumber = Ints.unwrap(target) != null;
        int descriptor = Convert.toInt(isNumber ? target : Calls.method(target, "fileno"));
        if (descriptor < 0) {
            throw Errors.valueError("file is not a valid file descriptor");
        }
        if (!isNumber) {
            Calls.method(target, "flush");
        }
        return descriptor;
    }

    private static String allStacks(ThreadState caller) {
        StringJoiner text = new StringJoiner("\n");
        for (ThreadState thread : Interpreter.current().threads()) {
            if (Frames.of(thread) != null) {
                String title = thread == caller ? "Current thread" : "Thread";
                text.add(title + " 0x" + HexFormat.of().toHexDigits(thread.ident) + stackOf(thread));
            }
        }
        return text.toString();
    }

    private static String stackOf(ThreadState thread) {
        StringBuilder text = new StringBuilder(" (most recent call first):\n");
        PyFrame frame = Frames.of(thread);
        for (int count = 0; frame != null && count < MAX_FRAMES; count++, frame = frame.back()) {
            text.append("  File \"" + frame.code().fileName() + "\", line " + frame.line() + " in "
                    + frame.code().name() + "\n");
        }
        return text.append(frame == null ? "" : "  ...\n").toString();
    }
}
