package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Waiter;
import dev.pyjc.stdlib.process.ChildProcess;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;

/** The handle of a process, which is signalled when the process has ended. */
final class ProcessEvent extends Event {
    private static final long STILL_ACTIVE = 259;

    final long pid;

    /** Null for a process that is not a child. */
    private final ChildProcess child;

    private final AtomicBoolean watching = new AtomicBoolean();
    /** The JDK cannot choose the code with which a process is ended, so it is remembered here. */
    private volatile long forcedCode = -1;

    ProcessEvent(long pid, ChildProcess child) {
        this.pid = pid;
        this.child = child;
    }

    @Override
    public int poll(Waiter waiter, int events) {
        if (child != null) {
            return child.end().poll(waiter, READABLE);
        }
        if (!watching.getAndSet(true) && pid != ProcessHandle.current().pid()) {
            ProcessHandle.of(pid)
                    .ifPresentOrElse(
                            process -> process.onExit()
                                    .whenComplete((ended, failure) -> set())
                                    .isDone(),
                            this::set);
        }
        return super.poll(waiter, events);
    }

    private boolean hasEnded() {
        return Handles.poll(new OpenFile[] {this}, new int[] {READABLE}, 0)[0] != 0;
    }

    long exitCode() throws IOException {
        if (!hasEnded()) {
            return STILL_ACTIVE;
        } else if (child == null) {
            throw new OsFailure(Errno.EACCES, "the JVM knows the exit code only of its own children");
        }
        return forcedCode >= 0 ? forcedCode : child.exitCode();
    }

    void terminate(long code) throws IOException {
        if (hasEnded()) {
            throw new OsFailure(Errno.EACCES);
        }
        forcedCode = code;
        ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
    }
}
