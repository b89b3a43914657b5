package dev.pyjc.stdlib.select;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.os.PipeBuffer;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.stdlib.posix.OsConstants;
import java.io.IOException;

/** Waits until files are ready for reading or writing. */
@NativeModule("select")
final class SelectModule {
    private static final int URGENT = 2;
    private static final int[] ASKED = {OpenFile.READABLE, OpenFile.WRITABLE, URGENT};
    private static final int[] REPORTED = {
        OpenFile.READABLE | OpenFile.HANGUP | OpenFile.ERROR, OpenFile.WRITABLE | OpenFile.ERROR, URGENT
    };

    private SelectModule() {}

    @Init
    static void init(PyModule module) {
        module.add("error", Exc.OSError);
        module.add("PIPE_BUF", (long) PipeBuffer.ATOMIC_SIZE);
        OsConstants.addAll(module, "POLLIN=1 POLLPRI=2 POLLOUT=4 POLLERR=8 POLLHUP=16 POLLNVAL=32");
        if (Sys.PLATFORM.equals("linux")) {
            module.add("epoll", PyEpoll.TYPE);
            OsConstants.addAll(
                    module,
                    "EPOLLIN=1 EPOLLPRI=2 EPOLLOUT=4 EPOLLERR=8 EPOLLHUP=16 EPOLLONESHOT=0x40000000 EPOLL_CLOEXEC=0x80000");
        }
    }

    /**
     * Waits for files to read, to write or with exceptional conditions, and returns the three lists of those that are
     * ready. The timeout is in seconds.
     */
    @Export("rlist, wlist, xlist, timeout=None, /")
    static Object select(Object rlist, Object wlist, Object xlist, Object timeout) {
        long nanos = timeout == Py.NONE ? Poller.FOREVER : seconds(timeout, "timeout must be a float or None");
        if (nanos < 0) {
            throw Errors.valueError("timeout must be non-negative");
        }
        Object[][] groups = {Iteration.toArray(rlist), Iteration.toArray(wlist), Iteration.toArray(xlist)};
        OpenFile[] files = new OpenFile[groups[0].length + groups[1].length + groups[2].length];
        int[] events = new int[files.length];
        DescriptorTable table = DescriptorTable.current();
        int index = 0;
        for (int group = 0; group < groups.length; group++) {
            for (Object item : groups[group]) {
                events[index] = ASKED[group];
                files[index] = table.find(PathArgument.fileNumber(item));
                if (files[index++] == null) {
                    throw OsErrors.of(Errno.EBADF);
                }
            }
        }
        return sortReady(groups, await(files, events, nanos));
    }

    private static PyTuple sortReady(Object[][] groups, int[] results) {
        Object[] ready = new Object[groups.length];
        int index = 0;
        for (int group = 0; group < groups.length; group++) {
            PyList list = new PyList();
            for (Object item : groups[group]) {
                if ((results[index++] & REPORTED[group]) != 0) {
                    list.append(item);
                }
            }
            ready[group] = list;
        }
        return PyTuple.of(ready);
    }

    /** Returns an object with which to register files and then wait for them. */
    @Export
    static Object poll() {
        return new PyPoll();
    }

    /** A number of seconds in nanoseconds. */
    static long seconds(Object timeout, String complaint) {
        if (!(timeout instanceof Double || timeout instanceof PyFloatObject || Convert.hasIndex(timeout))) {
            throw Errors.typeError(complaint);
        }
        return Blocking.toNanos(timeout);
    }

    static int[] await(OpenFile[] files, int[] events, long nanos) {
        try {
            return new Poller(files, events).poll(nanos);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }
}
