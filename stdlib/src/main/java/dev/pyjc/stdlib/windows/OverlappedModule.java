package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.stdlib.posix.OsConstants;
import dev.pyjc.stdlib.process.Event;
import dev.pyjc.stdlib.socket.SocketFile;
import dev.pyjc.stdlib.socket.SocketSteps;
import java.io.IOException;

/** Completion ports and overlapped operations, for the event loop that asyncio uses on Windows. */
@NativeModule("_overlapped")
final class OverlappedModule {
    private OverlappedModule() {}

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(
                module,
                "NULL=0 INVALID_HANDLE_VALUE=-1 INFINITE=0xFFFFFFFF ERROR_IO_PENDING=997 ERROR_NETNAME_DELETED=64"
                        + " ERROR_OPERATION_ABORTED=995 ERROR_PIPE_BUSY=231 ERROR_PORT_UNREACHABLE=1234 ERROR_SEM_TIMEOUT=121"
                        + " SO_UPDATE_ACCEPT_CONTEXT=0x700B SO_UPDATE_CONNECT_CONTEXT=0x7010");
        module.add("Overlapped", PyOverlapped.TYPE);
    }

    /** Returns a new port, or has the operations on a handle reported to an existing one. */
    @Export(name = "CreateIoCompletionPort")
    static long createPort(int handle, int port, long key, long concurrency) {
        if (handle == -1) {
            return Handles.add(new CompletionPort());
        }
        Handles.get(port, CompletionPort.class).adopt(Handles.get(handle));
        return port;
    }

    /** Returns the error code, count, key and address of the next operation to end, or None when the time is up. */
    @Export(name = "GetQueuedCompletionStatus")
    static Object nextCompletion(int port, long milliseconds) {
        return Handles.get(port, CompletionPort.class).next(Handles.toNanos(milliseconds));
    }

    /** Has a port report the address once a handle is signalled or the time is up. Returns a handle of the wait. */
    @Export(name = "RegisterWaitWithQueue")
    static long registerWait(int handle, int port, long address, long milliseconds) {
        Handles.get(port, CompletionPort.class).addWait(address, Handles.get(handle), Handles.toNanos(milliseconds));
        return address;
    }

    /** Undoes RegisterWaitWithQueue(). */
    @Export(name = "UnregisterWait")
    static void unregisterWait(long wait) {
        CompletionPort.removeWait(wait);
    }

    /** As UnregisterWait(), and then sets an event. */
    @Export(name = "UnregisterWaitEx")
    static void unregisterWaitAndSet(long wait, int event) {
        unregisterWait(wait);
        setEvent(event);
    }

    /** Returns a new event without a name, which stays signalled once it is set. */
    @Export(name = "CreateEvent")
    static long createEvent(Object security, boolean manualReset, boolean signalled, Object name) {
        if (!manualReset || name != Py.NONE) {
            throw Errors.notImplementedError("on the JVM an event has no name and does not reset itself");
        }
        Event event = new Event();
        if (signalled) {
            event.set();
        }
        return Handles.add(event);
    }

    /** Signals an event. */
    @Export(name = "SetEvent")
    static void setEvent(int event) {
        Handles.get(event, Event.class).set();
    }

    /** Checks that the handle is a socket. The JDK gives it a local address when it connects. */
    @Export(name = "BindLocal")
    static void bindLocal(int handle, int family) {
        Handles.get(handle, SocketFile.class);
    }

    /** Starts to connect a socket, and returns whether that is done, as it always is for UDP. */
    @Export(name = "WSAConnect")
    static boolean connect(int handle, Object address) {
        try {
            return SocketSteps.connect(Handles.get(handle, SocketFile.class), address);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the client's end of a named pipe. */
    @Export(name = "ConnectPipe")
    static long connectPipe(String name) {
        return PipeCalls.connect(name);
    }
}
