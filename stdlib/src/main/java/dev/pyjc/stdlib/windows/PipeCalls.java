package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.PipeEnd;
import dev.pyjc.runtime.thread.Blocking;
import java.io.IOException;
import java.util.Collections;

/** The functions of {@code _winapi} for pipes. */
final class PipeCalls {
    private static final int MESSAGE_TYPE = 4;
    private static final long BUSY_PAUSE_MILLIS = 1;

    private PipeCalls() {}

    /** Returns the handles of the reading and the writing end of a new pipe. */
    @Export(name = "CreatePipe")
    static Object create(Object security, long size) {
        OpenFile[] ends = PipeEnd.pair();
        Collections.addAll(Handles.bareEnds(), ends);
        return PyTuple.of(Handles.add(ends[0]), Handles.add(ends[1]));
    }

    /** Returns the server's end of a new instance of a pipe, to which pyjc processes can connect by its name. */
    @Export(name = "CreateNamedPipe")
    static long createNamed(
            String name,
            long openMode,
            long pipeMode,
            long instances,
            long outSize,
            long inSize,
            long timeout,
            Object security) {
        NamedPipeEnd end = new NamedPipeEnd((pipeMode & MESSAGE_TYPE) != 0);
        try {
            SharedHandles.current().listen(name, end, instances > 1);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
        return Handles.add(end);
    }

    /** Returns the client's end of a named pipe. Other files are opened with os.open(). */
    @Export(name = "CreateFile")
    static long open(
            String name, long access, long sharing, Object security, long disposition, long flags, Object template) {
        if (!name.startsWith("\\\\.\\pipe\\")) {
            throw Errors.notImplementedError("on the JVM CreateFile opens only named pipes; use os.open()");
        }
        return connect(name);
    }

    static long connect(String name) {
        try {
            return Handles.add(SharedHandles.current().connect(name));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Pauses before a further attempt to open a pipe, or raises FileNotFoundError if there is none. */
    @Export(name = "WaitNamedPipe")
    static void await(String name, long timeout) {
        try {
            SharedHandles.current().requireExists(name);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
        Blocking.sleep(Handles.toNanos(BUSY_PAUSE_MILLIS));
    }

    /** Checks the handle. Both ends of a pipe read in the mode that it was created with. */
    @Export(name = "SetNamedPipeHandleState")
    static void setState(int handle, Object mode, Object collectionCount, Object collectionTime) {
        Handles.get(handle);
    }

    /** Waits for a client, or with overlapped returns the operation that does. */
    @Export(name = "ConnectNamedPipe", value = "handle, overlapped=False")
    static Object accept(int handle, boolean overlapped) {
        PyOverlapped operation = new PyOverlapped();
        operation.awaitClient(handle);
        if (overlapped) {
            return operation;
        }
        operation.outcome(true);
        return Py.NONE;
    }

    /** Reads at most size bytes. Returns them, or with overlapped the operation, and an error code. */
    @Export(name = "ReadFile", value = "handle, size, overlapped=False")
    static Object read(int handle, int size, boolean overlapped) {
        PyOverlapped operation = new PyOverlapped();
        operation.read(handle, size);
        if (overlapped) {
            return PyTuple.of(operation, operation.code());
        }
        Object code = operation.outcome(true).get(1);
        return PyTuple.of(operation.getbuffer(), code);
    }

    /** Writes all the bytes. Returns their number, or with overlapped the operation, and an error code. */
    @Export(name = "WriteFile", value = "handle, buffer, overlapped=False")
    static Object write(int handle, Buffer data, boolean overlapped) {
        PyOverlapped operation = new PyOverlapped();
        operation.write(handle, data);
        return overlapped ? PyTuple.of(operation, operation.code()) : operation.outcome(true);
    }

    /** Returns, twice, how many bytes are left of the message that has been read in part. */
    @Export(name = "PeekNamedPipe")
    static Object peek(int handle) {
        try {
            long left = Handles.get(handle).status().size();
            return PyTuple.of(left, left);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }
}
