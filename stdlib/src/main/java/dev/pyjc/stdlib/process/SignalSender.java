package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.system.ProcessSignals;
import dev.pyjc.runtime.system.SignalHandlers;
import dev.pyjc.runtime.system.Sys;
import java.io.IOException;
import java.util.List;

/** {@code kill(2)}. The JDK can send only SIGTERM and SIGKILL, so the shell sends the others. */
public final class SignalSender {
    private static final int CONSOLE_BREAK = 1;
    private static final int KILL = 9;
    private static final int TERMINATE = 15;
    private static final int HIGHEST_SIGNAL = 64;

    private SignalSender() {}

    /** A number that is not positive names a process group. */
    public static void send(long pid, int signal) throws IOException {
        if (signal < 0 || signal > HIGHEST_SIGNAL) {
            throw new OsFailure(Errno.EINVAL);
        }
        if (pid == ProcessHandle.current().pid() && signal != KILL) {
            if (signal != 0) {
                SignalHandlers.current().raise(signal);
            }
            return;
        }
        List<ChildProcess> children = Children.current().named(pid);
        children.forEach(child -> child.noteSignal(signal));
        // A child that has ended can be signalled until it is waited for, although its number may be in use again.
        if (pid > 0 && !children.isEmpty() && !children.get(0).isAlive()) {
            return;
        }
        if (pid <= 0 || !sendDirectly(pid, signal)) {
            try {
                String[] names = ProcessSignals.names();
                // The numbers differ between systems, so the shell gets the name.
                String name = signal == 0 || signal > names.length || Sys.PLATFORM.equals("linux")
                        ? Integer.toString(signal)
                        : names[signal - 1];
                SystemTools.run("/bin/sh", "-c", "kill -\"$1\" \"$2\"", "sh", name, Long.toString(pid));
            } catch (IOException failure) {
                if (pid <= 0 || children.isEmpty()) {
                    throw failure;
                }
            }
        }
    }

    private static boolean sendDirectly(long pid, int signal) throws IOException {
        ProcessHandle process = ProcessHandle.of(pid).orElseThrow(() -> new OsFailure(Errno.ESRCH));
        if (FileSpace.current().isWindows()) {
            if (signal == CONSOLE_BREAK) {
                throw new OsFailure(Errno.ENOSYS, "the JVM cannot send console events; use terminate()");
            }
            if (signal != 0 && !process.destroyForcibly()) {
                throw new OsFailure(Errno.EACCES);
            }
            return true;
        }
        return !process.equals(ProcessHandle.current())
                && (signal == 0
                        || (signal == KILL && process.destroyForcibly())
                        || (signal == TERMINATE && process.destroy()));
    }
}
