package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.HelperThread;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.PipeEnd;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A child that has been started and not yet waited for. */
public final class ChildProcess {
    /** The JDK reports death by a signal as this plus the signal's number, as a shell does. */
    public static final int SIGNAL_EXIT_BASE = 128;

    /** SIGILL, SIGABRT, SIGFPE, SIGKILL, SIGSEGV and SIGPIPE, whose codes programs do not choose for themselves. */
    private static final Set<Integer> FATAL_SIGNALS = Set.of(4, 6, 8, 9, 11, 13);

    private static final long OUTPUT_PATIENCE_MILLIS = 100;
    private static final long INPUT_PATIENCE_MILLIS = 5000;
    private static final int NOT_STARTED_CODE = 255;

    private final long pid;
    private final Process process;
    private final ChildStreams streams;
    private final OpenFile[] exitPipe = PipeEnd.pair();
    private final OpenFile[] endPipe = PipeEnd.pair();
    private final Set<Integer> signalsSent = ConcurrentHashMap.newKeySet();
    private volatile int code;

    /** {@code onExit} is run, on a helper thread, when the process has ended. */
    ChildProcess(Process process, ChildStreams streams, Runnable onExit) throws IOException {
        this.pid = process.pid();
        this.process = process;
        this.streams = streams;
        streams.connect(process, exitPipe[0]);
        HelperThread.start("child waiter", () -> {
            code = awaitExit(process);
            exitPipe[1].releaseQuietly();
            onExit.run();
            streams.awaitOutput(OUTPUT_PATIENCE_MILLIS);
            endPipe[1].releaseQuietly();
        });
    }

    /** Stands for the child that CPython forks before it finds that the program cannot be run. */
    ChildProcess(long pid) {
        this.pid = pid;
        this.process = null;
        this.streams = null;
        code = NOT_STARTED_CODE;
        endPipe[1].releaseQuietly();
    }

    static int awaitExit(Process process) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return process.waitFor();
                } catch (InterruptedException setAside) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    public long pid() {
        return pid;
    }

    /** A file that reports a hang-up once the child has ended and its output has arrived. */
    public OpenFile end() {
        return endPipe[0];
    }

    boolean isAlive() {
        return process != null && process.isAlive();
    }

    void noteSignal(int signal) {
        signalsSent.add(signal);
    }

    /** Lets input that is still on its way reach the child before this process ends. */
    void finishInput() {
        if (isAlive()) {
            streams.awaitInput(INPUT_PATIENCE_MILLIS);
        }
    }

    /** The code as the JDK reports it. */
    public long exitCode() {
        return Integer.toUnsignedLong(code);
    }

    /** The status as {@code waitpid} reports it. */
    public long waitStatus() {
        int signal = code - SIGNAL_EXIT_BASE;
        boolean signalled = signal > 0 && (signalsSent.contains(signal) || FATAL_SIGNALS.contains(signal));
        return signalled && !FileSpace.current().isWindows() ? signal : exitCode() << 8;
    }
}
