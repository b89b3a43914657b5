package dev.pyjc.runtime.system;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.os.IoErrors;
import java.io.IOException;

/** The signals of the operating system, through the one interface that the JDK has for them. */
public final class ProcessSignals implements sun.misc.SignalHandler {
    /** The names by Linux's numbers, from 1. Python code sees these numbers on every system. */
    private static final String NAMES = "HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT"
            + " CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS";

    private static final long DELIVERY_MILLIS = 50;

    private final int number;
    private final SignalHandlers handlers;

    private ProcessSignals(int number, SignalHandlers handlers) {
        this.number = number;
        this.handlers = handlers;
    }

    /** The names without "SIG", starting with that of signal 1. */
    public static String[] names() {
        return NAMES.split(" ", -1);
    }

    @Override
    public void handle(sun.misc.Signal signal) {
        handlers.trip(number);
    }

    /** Makes Ctrl-C raise KeyboardInterrupt. A JVM that was told to leave signals alone keeps its own behaviour. */
    static void listenForInterrupt() {
        install("INT", new ProcessSignals(SignalHandlers.INTERRUPT, SignalHandlers.current()));
    }

    static void listen(int number, SignalHandlers handlers) {
        change(number, new ProcessSignals(number, handlers));
    }

    static void reset(int number, boolean ignore) {
        change(number, ignore ? SIG_IGN : SIG_DFL);
    }

    private static void change(int number, sun.misc.SignalHandler handler) {
        String[] names = names();
        String name = number > names.length ? "" : names[number - 1];
        // The JVM needs USR2 to suspend its threads, but would let it be taken.
        if (name.equals("USR2") || !install(name, handler)) {
            throw name.equals("KILL") || name.equals("STOP")
                    ? OsErrors.of(Errno.EINVAL)
                    : OsErrors.withMessage(Errno.EINVAL, "Invalid argument: the JVM reserves signal " + number);
        }
    }

    private static boolean install(String name, sun.misc.SignalHandler handler) {
        try {
            sun.misc.Signal.handle(new sun.misc.Signal(name), handler);
            return true;
        } catch (IllegalArgumentException reserved) {
            return false;
        }
    }

    /** Lets the operating system take its default action for the signal, which may end or stop the process. */
    static void sendToSelf(int number) {
        if (Sys.WINDOWS) {
            Runtime.getRuntime().halt(3);
        }
        String[] names = names();
        String name = number > names.length ? String.valueOf(number) : names[number - 1];
        install(name, SIG_DFL);
        try {
            String process = String.valueOf(ProcessHandle.current().pid());
            new ProcessBuilder("/bin/sh", "-c", "kill -s \"$0\" \"$1\"", name, process)
                    .start()
                    .waitFor();
            Thread.sleep(DELIVERY_MILLIS);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
