package dev.pyjc.stdlib.select;

import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.DiskFile;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.WaitList;
import dev.pyjc.runtime.os.Waiter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The file behind an {@code epoll} object. It is readable while any registered file is ready. */
final class InterestList extends OpenFile {
    static final int ONE_SHOT = 1 << 30;

    private final Map<Integer, Interest> interests = new LinkedHashMap<>();
    private final WaitList waiters = new WaitList();
    private List<int[]> ready = List.of();

    /** A registration; one that was for one shot and has fired is no longer armed. */
    private record Interest(OpenFile file, int events, boolean armed) {}

    InterestList() {
        super(OpenFlags.READ_WRITE);
    }

    /** Adds a registration if {@code isNew}, and otherwise changes one. */
    synchronized void put(int descriptor, OpenFile file, int events, boolean isNew) throws IOException {
        if (file instanceof DiskFile || file == this) {
            throw new OsFailure(file == this ? Errno.EINVAL : Errno.EPERM);
        }
        Interest present = interests.get(descriptor);
        if ((present != null && present.file() == file) == isNew) {
            throw new OsFailure(isNew ? Errno.EEXIST : Errno.ENOENT);
        }
        interests.put(descriptor, new Interest(file, events, true));
        waiters.wakeAll();
    }

    synchronized void remove(int descriptor) throws IOException {
        if (interests.remove(descriptor) == null) {
            throw new OsFailure(Errno.ENOENT);
        }
    }

    @Override
    public synchronized int poll(Waiter waiter, int events) {
        waiters.add(waiter);
        ready = new ArrayList<>();
        for (Iterator<Map.Entry<Integer, Interest>> each = interests.entrySet().iterator(); each.hasNext(); ) {
            Map.Entry<Integer, Interest> entry = each.next();
            Interest interest = entry.getValue();
            if (interest.file().isDisposed()) {
                each.remove();
            } else if (interest.armed()) {
                int found = interest.file().poll(waiter, interest.events()) & ~INVALID;
                if (found != 0) {
                    ready.add(new int[] {entry.getKey(), found});
                }
            }
        }
        return ready.isEmpty() ? 0 : events & READABLE;
    }

    /** Takes at most {@code most} of the pairs of a descriptor and its events that the last poll found. */
    synchronized PyList takeReady(int most) {
        PyList pairs = new PyList();
        for (int[] pair : ready.subList(0, Math.min(most, ready.size()))) {
            Interest interest = interests.get(pair[0]);
            if (interest == null) {
                continue;
            }
            pairs.append(PyTuple.of((long) pair[0], (long) pair[1]));
            if (most < ready.size() || (interest.events() & ONE_SHOT) != 0) {
                // Going to the back gives the files that were left out their turn.
                interests.remove(pair[0]);
                interests.put(
                        pair[0], new Interest(interest.file(), interest.events(), (interest.events() & ONE_SHOT) == 0));
            }
        }
        ready = List.of();
        return pairs;
    }

    @Override
    public int tryRead(byte[] target, int offset, int length) throws IOException {
        throw new OsFailure(Errno.EINVAL);
    }

    @Override
    public int tryWrite(byte[] source, int offset, int length) throws IOException {
        throw new OsFailure(Errno.EINVAL);
    }

    @Override
    public FileStatus status() {
        return FileStatus.synthetic(FileStatus.OWNER_READ_WRITE, System.identityHashCode(this), 0);
    }

    @Override
    protected synchronized void dispose() {
        interests.clear();
    }
}
