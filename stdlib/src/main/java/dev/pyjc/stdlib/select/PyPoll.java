package dev.pyjc.stdlib.select;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.os.Poller;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** A set of files to wait for. */
final class PyPoll extends PyObject {
    static final PyType TYPE = PyType.builtin("select.poll", PyPoll.class);

    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final int HIGHEST_MASK = 0xFFFF;

    private final Map<Integer, Integer> registered = new LinkedHashMap<>();
    private final AtomicBoolean polling = new AtomicBoolean();

    PyPoll() {
        super(TYPE);
    }

    /** Adds a file with the events to wait for, or changes those events. */
    @Method("fd, eventmask=7, /")
    void register(Object fd, long eventmask) {
        int descriptor = PathArgument.fileNumber(fd);
        synchronized (this) {
            registered.put(descriptor, checked(eventmask));
        }
    }

    private static int checked(long mask) {
        if (mask < 0) {
            throw Errors.valueError("Cannot convert negative int");
        }
        if (mask > HIGHEST_MASK) {
            throw Errors.overflowError("Python int too large for C unsigned short");
        }
        return (int) mask;
    }

    /** Changes the events of a registered file. */
    @Method
    void modify(Object fd, long eventmask) {
        int descriptor = PathArgument.fileNumber(fd);
        synchronized (this) {
            if (registered.replace(descriptor, checked(eventmask)) == null) {
                throw OsErrors.of(Errno.ENOENT);
            }
        }
    }

    /** Removes a file. */
    @Method
    void unregister(Object fd) {
        int descriptor = PathArgument.fileNumber(fd);
        synchronized (this) {
            if (registered.remove(descriptor) == null) {
                throw Errors.keyError((long) descriptor);
            }
        }
    }

    /** Waits, for at most a number of milliseconds, and returns a list of pairs of a descriptor and its events. */
    @Method("timeout=None, /")
    Object poll(Object timeout) {
        long nanos = nanos(timeout);
        if (polling.getAndSet(true)) {
            throw Errors.runtimeError("concurrent poll() invocation");
        }
        try {
            return await(nanos);
        } finally {
            polling.set(false);
        }
    }

    private static long nanos(Object milliseconds) {
        if (milliseconds == Py.NONE) {
            return Poller.FOREVER;
        }
        long scaled = SelectModule.seconds(milliseconds, "timeout must be an integer or None");
        long nanos = scaled / 1000 + Long.signum(scaled % 1000);
        if (nanos / NANOS_PER_MILLI != (int) (nanos / NANOS_PER_MILLI)) {
            throw Errors.overflowError("timeout is too large");
        }
        return nanos < 0 ? Poller.FOREVER : nanos;
    }

    private PyList await(long nanos) {
        int[] descriptors;
        int[] events;
        synchronized (this) {
            descriptors = new int[registered.size()];
            events = new int[descriptors.length];
            int index = 0;
            for (Map.Entry<Integer, Integer> entry : registered.entrySet()) {
                descriptors[index] = entry.getKey();
                events[index++] = entry.getValue();
            }
        }
        DescriptorTable table = DescriptorTable.current();
        OpenFile[] files = new OpenFile[descriptors.length];
        for (int i = 0; i < files.length; i++) {
            files[i] = table.find(descriptors[i]);
        }
        int[] results = SelectModule.await(files, events, nanos);
        PyList ready = new PyList();
        for (int i = 0; i < results.length; i++) {
            if (results[i] != 0) {
                ready.append(PyTuple.of((long) descriptors[i], (long) results[i]));
            }
        }
        return ready;
    }
}
