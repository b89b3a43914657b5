package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.os.RemoteFile;
import dev.pyjc.runtime.os.Waiter;
import dev.pyjc.stdlib.process.Event;
import dev.pyjc.stdlib.socket.SocketFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** An operation that has been started and may finish later. It gets further only when something waits for it. */
@Members({SocketOperations.class})
final class PyOverlapped extends PyObject {
    static final PyType TYPE = PyType.builtin("_overlapped.Overlapped", PyOverlapped.class);

    private static final long MORE_DATA = 234;
    private static final long PENDING = 997;
    private static final long ABORTED = 995;
    private static final AtomicLong ADDRESSES = new AtomicLong();

    @Field
    final long address = ADDRESSES.incrementAndGet();

    private OpenFile file;
    private int events;
    private Attempt attempt;
    /** What a read gives at the end of a pipe. */
    private Object endOfPipe = PyBytes.EMPTY;

    private Object result;
    private IOException failure;
    private long count;
    private long code = PENDING;
    private int eventHandle = -1;

    /** Set when the operation has ended; it also reports the readiness of the operation's file. */
    final Event progress = new Event() {
        @Override
        public int poll(Waiter waiter, int ignored) {
            return super.poll(waiter, READABLE) != 0 || file.isDisposed() || file.poll(waiter, events) != 0
                    ? READABLE
                    : 0;
        }
    };

    /** One try, which never waits. It returns the operation's result, or null if it must be tried again. */
    interface Attempt {
        Object run() throws IOException;
    }

    PyOverlapped() {
        super(TYPE);
    }

    @Constructor("event=0")
    static Object create(PyType cls, Object event) {
        return new PyOverlapped();
    }

    void start(OpenFile subject, int readiness, Attempt action) {
        if (attempt != null) {
            throw Errors.valueError("operation already attempted");
        }
        file = subject;
        events = readiness;
        attempt = action;
        if (advance() && failure != null) {
            throw IoErrors.toPython(failure);
        }
        CompletionPort port = CompletionPort.of(subject);
        if (port != null) {
            port.add(this);
        }
    }

    /** Tries again, and tells whether the operation has ended. */
    synchronized boolean advance() {
        if (code == PENDING) {
            try {
                if (file.isDisposed()) {
                    code = ABORTED;
                } else {
                    result = attempt.run();
                }
            } catch (IOException thrown) {
                failure = thrown;
            }
            code = code == PENDING && (result != null || failure != null) ? 0 : code;
        }
        if (code != PENDING) {
            progress.set();
        }
        return code != PENDING;
    }

    synchronized long code() {
        return code;
    }

    synchronized long transferred() {
        return count;
    }

    void awaitClient(int handle) {
        NamedPipeEnd end = Handles.get(handle, NamedPipeEnd.class);
        start(end, OpenFile.READABLE, () -> end.isFree() ? null : Py.NONE);
        // The end itself is not ready until the client writes.
        file = end.connected;
    }

    /** Reads once. The end of a pipe is an error here, as on Windows. */
    private int fill(OpenFile source, byte[] target, int offset, int length) throws IOException {
        int read = source.tryRead(target, offset, length);
        boolean hasMessages =
                source instanceof RemoteFile || (source instanceof NamedPipeEnd end && end.keepsMessages());
        if (read != OpenFile.WOULD_BLOCK && hasMessages && source.status().size() > 0) {
            code = MORE_DATA;
        } else if (read == 0 && length > 0 && !hasMessages && !(source instanceof SocketFile)) {
            throw new OsFailure(Errno.EPIPE);
        }
        count = Math.max(read, 0);
        return read;
    }

    @Method(name = "ReadFile")
    void read(int handle, int size) {
        OpenFile source = Handles.get(handle);
        byte[] bytes = new byte[Math.max(size, 0)];
        start(
                source,
                OpenFile.READABLE,
                () -> fill(source, bytes, 0, bytes.length) < 0 ? null : PyBytes.of(Arrays.copyOf(bytes, (int) count)));
    }

    @Method(name = "ReadFileInto")
    void readInto(int handle, Object buffer) {
        OpenFile source = Handles.get(handle);
        Buffer target = Buffers.write(buffer);
        endOfPipe = 0L;
        start(
                source,
                OpenFile.READABLE,
                () -> fill(source, target.array, target.offset, target.length) < 0 ? null : (Object) count);
    }

    @Method(name = "WriteFile")
    void write(int handle, Buffer data) {
        OpenFile target = Handles.get(handle);
        byte[] bytes = data.copy(0, data.length);
        start(target, OpenFile.WRITABLE, () -> {
            int written = target.tryWrite(bytes, (int) count, bytes.length - (int) count);
            count += Math.max(written, 0);
            return written < 0 || count < bytes.length ? null : (Object) count;
        });
    }

    /** Starts to wait for a client of a pipe, and returns whether there is one already. */
    @Method(name = "ConnectNamedPipe")
    boolean connectNamedPipe(int handle) {
        awaitClient(handle);
        return !pending();
    }

    /** Whether the operation has been started and has not ended. */
    @Getter
    synchronized boolean pending() {
        return attempt != null && code == PENDING;
    }

    /** A handle that is signalled when the operation can get further. It lasts until the result is taken. */
    @Getter
    synchronized long event() {
        if (eventHandle < 0) {
            eventHandle = (int) Handles.add(progress);
        }
        return eventHandle;
    }

    /** Gives the operation up, unless it has ended. */
    @Method
    synchronized void cancel() {
        if (pending()) {
            code = ABORTED;
            progress.set();
        }
    }

    private void conclude(boolean waits) {
        if (attempt == null) {
            throw Errors.valueError("operation not yet attempted");
        }
        while (!advance() && waits) {
            Handles.poll(new OpenFile[] {progress}, new int[] {OpenFile.READABLE}, Poller.FOREVER);
        }
        if (!pending() && DescriptorTable.current().find(eventHandle) == progress) {
            DescriptorTable.current().closeIfOpen(eventHandle);
        }
        if (failure != null) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the number of bytes that were transferred, and an error code. */
    @Method(name = "GetOverlappedResult")
    PyTuple outcome(boolean waits) {
        conclude(waits);
        return PyTuple.of(transferred(), code());
    }

    /** Returns the bytes that were read. */
    @Method
    Object getbuffer() {
        return result instanceof PyBytes ? result : Py.NONE;
    }

    /** Returns the result, or raises the error, of an operation that has ended. */
    @Method("wait=False, /")
    Object getresult(boolean waits) {
        try {
            conclude(waits);
        } catch (PyError error) {
            if (events != OpenFile.READABLE || !OsErrors.is(error, Errno.EPIPE)) {
                throw error;
            }
            return endOfPipe;
        }
        if (result == null) {
            throw IoErrors.toPython(new OsFailure(pending() ? Errno.EINPROGRESS : Errno.ECANCELED));
        }
        return result;
    }
}
