package dev.pyjc.runtime.system;

import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.imports.JavaBridge;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.thread.Signals;
import java.io.IOException;

/** The Python handlers of signals. They run on the main thread, at its next safe point after the signal. */
public final class SignalHandlers {
    /** One more than the highest signal number. */
    public static final int LIMIT = 65;

    public static final int INTERRUPT = 2;
    public static final Long DEFAULT = 0L;
    public static final Long IGNORE = 1L;

    private final Interpreter interpreter = Interpreter.current();

    /** A callable, DEFAULT or IGNORE. Null is the state at the start, in which Ctrl-C raises KeyboardInterrupt. */
    private final Object[] handlers = new Object[LIMIT];

    private final boolean[] tripped = new boolean[LIMIT];
    private long deliveries;
    private volatile OpenFile wakeupFile;
    private volatile int wakeupDescriptor = -1;

    public static SignalHandlers current() {
        return Interpreter.current().state(SignalHandlers.class);
    }

    public static void checkRange(int number) {
        if (number < 1 || number >= LIMIT) {
            throw Errors.valueError("signal number out of range");
        }
    }

    /** The handler, or null if the program has never set one. */
    public synchronized Object get(int number) {
        return handlers[number];
    }

    /** Sets a callable, DEFAULT or IGNORE, and asks the operating system for the signal accordingly. */
    public void set(int number, Object handler) {
        if (Calls.isCallable(handler)) {
            ProcessSignals.listen(number, this);
        } else {
            ProcessSignals.reset(number, IGNORE.equals(handler));
        }
        synchronized (this) {
            handlers[number] = handler;
        }
    }

    /** Sets the file that gets one byte for each signal, or none for -1, and returns the previous descriptor. */
    public int setWakeup(int descriptor, OpenFile file) {
        int previous = wakeupDescriptor;
        wakeupFile = file;
        wakeupDescriptor = descriptor;
        return previous;
    }

    private synchronized boolean isHandled(int number) {
        return handlers[number] == null ? number == INTERRUPT : !(handlers[number] instanceof Long);
    }

    /** Acts as if the process had been sent the signal: runs its handler, or takes the default action. */
    public void raise(int number) {
        deliver(number);
        Signals.poll();
    }

    /** As {@link #raise}, without waiting for the handler. Any thread may call this. */
    public void deliver(int number) {
        if (isHandled(number)) {
            trip(number);
        } else if (number != 0 && !IGNORE.equals(get(number))) {
            if (!interpreter.options.ownsProcess) {
                throw OsErrors.withMessage(Errno.EPERM, "a hosted script may not send signals to its host");
            }
            ProcessSignals.sendToSelf(number);
        }
    }

    /** How often a handler has been run. */
    public synchronized long deliveries() {
        return deliveries;
    }

    /** Schedules the Python handler, if there is one. Any thread may call this. */
    public void trip(int number) {
        if (!isHandled(number)) {
            return;
        }
        boolean alreadyDue;
        synchronized (this) {
            alreadyDue = tripped[number];
            tripped[number] = true;
        }
        writeWakeup(number);
        if (!alreadyDue) {
            Signals.post(interpreter.mainThread(), () -> runHandler(number));
        }
        JavaBridge java = number == INTERRUPT ? interpreter.importer.importlib.javaIfLoaded() : null;
        if (java != null) {
            java.interruptWait(interpreter.mainThread());
        }
    }

    private void writeWakeup(int number) {
        OpenFile file = wakeupFile;
        try {
            if (file != null) {
                file.tryWrite(new byte[] {(byte) number}, 0, 1);
            }
        } catch (IOException failure) {
            Signals.post(
                    interpreter.mainThread(),
                    () -> Unraisable.report(
                            IoErrors.toPython(failure),
                            "Exception ignored while trying to write to the signal wakeup fd",
                            null));
        }
    }

    private void runHandler(int number) {
        Object handler;
        synchronized (this) {
            tripped[number] = false;
            deliveries++;
            handler = handlers[number];
        }
        if (handler == null) {
            throw Errors.withArgs(Exc.KeyboardInterrupt);
        }
        if (!(handler instanceof Long)) {
            Calls.call(handler, (long) number, Py.noneIfNull(Frames.current()));
        }
    }
}
