package dev.pyjc.stdlib.select;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.os.Poller;
import java.io.IOException;

/** A set of files to wait for, with the interface of Linux's epoll. It is level-triggered only. */
final class PyEpoll extends PyObject {
    static final PyType TYPE = PyType.builtin("select.epoll", PyEpoll.class);

    private static final int EDGE_TRIGGERED = 1 << 31;

    private final DescriptorTable table = DescriptorTable.current();
    private volatile int descriptor;

    private PyEpoll(PyType type, int descriptor) {
        super(type);
        this.descriptor = descriptor;
    }

    @Constructor("sizehint=-1, flags=0")
    static Object create(PyType cls, int sizehint, int flags) {
        if (sizehint != -1 && sizehint <= 0) {
            throw Errors.valueError("negative sizehint");
        }
        if (flags != 0 && flags != OpenFlags.CLOSE_ON_EXEC) {
            throw Errors.of(Exc.OSError, "invalid flags");
        }
        PyEpoll epoll = new PyEpoll(cls, DescriptorTable.current().add(new InterestList()));
        epoll.table.setOwner(epoll.descriptor, epoll, null);
        return epoll;
    }

    /** Returns an object for the descriptor of an existing one. */
    @ClassMethod
    static Object fromfd(PyType cls, int fd) {
        return new PyEpoll(cls, fd);
    }

    /** Returns the descriptor of the set itself. */
    @Method
    int fileno() {
        if (closed()) {
            throw Errors.valueError("I/O operation on closed epoll object");
        }
        return descriptor;
    }

    private InterestList interests() throws IOException {
        if (table.get(fileno()) instanceof InterestList list) {
            return list;
        }
        throw new OsFailure(Errno.EINVAL);
    }

    /** Adds a file with the events to wait for. */
    @Method("fd, eventmask=7")
    void register(Object fd, long eventmask) {
        put(PathArgument.fileNumber(fd), (int) eventmask, true);
    }

    /** Changes the events of a registered file. */
    @Method("fd, eventmask")
    void modify(Object fd, long eventmask) {
        put(PathArgument.fileNumber(fd), (int) eventmask, false);
    }

    private void put(int watched, int events, boolean isNew) {
        try {
            if ((events & EDGE_TRIGGERED) != 0) {
                throw new OsFailure(Errno.EINVAL, "the JVM has no edge-triggered polling; leave out EPOLLET");
            }
            interests().put(watched, table.get(watched), events, isNew);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Removes a file. */
    @Method("fd")
    void unregister(Object fd) {
        int watched = PathArgument.fileNumber(fd);
        try {
            InterestList list = interests();
            table.get(watched);
            list.remove(watched);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Waits, for at most a number of seconds, and returns a list of pairs of a descriptor and its events. */
    @Method("timeout=None, maxevents=-1")
    Object poll(Object timeout, int maxevents) {
        long nanos = timeout == Py.NONE ? -1 : SelectModule.seconds(timeout, "timeout must be an integer or None");
        if (maxevents != -1 && maxevents < 1) {
            throw Errors.valueError("maxevents must be greater than 0, got " + maxevents);
        }
        try {
            InterestList list = interests();
            Poller.await(list, OpenFile.READABLE, nanos < 0 ? Poller.FOREVER : nanos);
            return list.takeReady(maxevents == -1 ? Integer.MAX_VALUE : maxevents);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Closes the set. */
    @Method
    synchronized void close() {
        if (!closed()) {
            table.closeIfOpen(descriptor);
            descriptor = -1;
        }
    }

    /** Whether the set is closed. */
    @Getter
    boolean closed() {
        return descriptor < 0;
    }

    @Method
    Object __enter__() {
        fileno();
        return this;
    }

    @Method("*args")
    void __exit__(Object[] args) {
        close();
    }
}
