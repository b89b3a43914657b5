package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.os.Waiter;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** The handle of a process, which is signalled when the process has ended. */
public final class ProcessEvent extends Event {
    private static final long STILL_ACTIVE = 259;

    public final long pid;

    /** Null for a process that is not a child. */
    private final ChildProcess child;

    private final AtomicBoolean watching = new AtomicBoolean();
    /** The JDK cannot choose the code with which a process is ended, so it is remembered here. */
    private volatile long forcedCode = -1;

    public ProcessEvent(long pid, ChildProcess child) {
        this.pid = pid;
        this.child = child;
    }

    @Override
    public int poll(Waiter waiter, int events) {
        if (child != null) {
            return child.end().poll(waiter, READABLE) != 0 ? READABLE : 0;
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

    /** The handle of a child that has not been waited for, or of any other process. */
    public static ProcessEvent of(long pid) throws IOException {
        List<ChildProcess> children = pid > 0 ? Children.current().named(pid) : List.of();
        if (children.isEmpty() && (pid <= 0 || ProcessHandle.of(pid).isEmpty())) {
            throw new OsFailure(pid <= 0 ? Errno.EINVAL : Errno.ESRCH);
        }
        return new ProcessEvent(pid, children.isEmpty() ? null : children.get(0));
    }

    private boolean hasEnded() throws IOException {
        return Poller.await(this, READABLE, 0) != 0;
    }

    public long exitCode() throws IOException {
        if (!hasEnded()) {
            return STILL_ACTIVE;
        } else if (child == null) {
            throw new OsFailure(Errno.EACCES, "the JVM knows the exit code only of its own children");
        }
        return forcedCode >= 0 ? forcedCode : child.exitCode();
    }

    public void terminate(long code) throws IOException {
        if (hasEnded()) {
            throw new OsFailure(Errno.EACCES);
        }
        forcedCode = code;
        ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
    }
}
