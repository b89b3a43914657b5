package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.WaitList;
import dev.pyjc.runtime.os.Waiter;
import java.io.IOException;

/** A handle that carries no bytes and can only be waited for. It stays signalled once it is set. */
public class Event extends OpenFile {
    private final WaitList waiters = new WaitList();
    private volatile boolean signalled;

    public Event() {
        super(OpenFlags.READ_WRITE);
    }

    public final void set() {
        signalled = true;
        waiters.wakeAll();
    }

    @Override
    public int poll(Waiter waiter, int events) {
        waiters.add(waiter);
        return signalled ? READABLE : 0;
    }

    @Override
    public final int tryRead(byte[] target, int offset, int length) throws IOException {
        throw new OsFailure(Errno.EBADF);
    }

    @Override
    public final int tryWrite(byte[] source, int offset, int length) throws IOException {
        throw new OsFailure(Errno.EBADF);
    }

    @Override
    public final FileStatus status() {
        return FileStatus.synthetic(0, System.identityHashCode(this), 0);
    }

    @Override
    protected final void dispose() {
        set();
    }
}
