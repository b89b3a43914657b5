package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DiskFile;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.PipeBuffer;
import dev.pyjc.stdlib.socket.SocketFile;
import dev.pyjc.stdlib.socket.SocketSteps;

/** The overlapped operations on sockets. */
final class SocketOperations {
    private SocketOperations() {}

    private static SocketFile socket(int handle, int flags) {
        if (flags != 0) {
            throw Errors.notImplementedError("on the JVM an overlapped transfer takes no flags");
        }
        return Handles.get(handle, SocketFile.class);
    }

    @Method(name = "WSARecv", value = "handle, size, flags=0, /")
    static void receive(PyOverlapped self, int handle, int size, int flags) {
        socket(handle, flags);
        self.read(handle, size);
    }

    @Method(name = "WSARecvInto")
    static void receiveInto(PyOverlapped self, int handle, Object buffer, int flags) {
        socket(handle, flags);
        self.readInto(handle, buffer);
    }

    @Method(name = "WSASend")
    static void send(PyOverlapped self, int handle, Buffer data, int flags) {
        socket(handle, flags);
        self.write(handle, data);
    }

    @Method(name = "WSARecvFrom", value = "handle, size, flags=0, /")
    static void receiveFrom(PyOverlapped self, int handle, int size, int flags) {
        SocketFile socket = socket(handle, flags);
        Buffer target = Buffer.of(new byte[size]);
        self.start(socket, OpenFile.READABLE, () -> {
            PyTuple found = SocketSteps.receiveFrom(socket, target);
            return found == null
                    ? null
                    : PyTuple.of(PyBytes.of(target.copy(0, Convert.toInt(found.get(0)))), found.get(1));
        });
    }

    @Method(name = "WSARecvFromInto", value = "handle, buffer, size, flags=0, /")
    static void receiveFromInto(PyOverlapped self, int handle, Object buffer, int size, int flags) {
        SocketFile socket = socket(handle, flags);
        Buffer whole = Buffers.write(buffer);
        Buffer target = size <= 0 ? whole : new Buffer(whole.array, whole.offset, Math.min(size, whole.length), false);
        self.start(socket, OpenFile.READABLE, () -> SocketSteps.receiveFrom(socket, target));
    }

    @Method(name = "WSASendTo")
    static void sendTo(PyOverlapped self, int handle, Buffer data, int flags, Object address) {
        SocketFile socket = socket(handle, flags);
        self.start(socket, OpenFile.WRITABLE, () -> SocketSteps.sendTo(socket, data, address));
    }

    /** Waits for a connection, which then takes the place of the second socket. */
    @Method(name = "AcceptEx")
    static void accept(PyOverlapped self, int listenerHandle, int placeholder) {
        SocketFile listener = socket(listenerHandle, 0);
        self.start(listener, OpenFile.READABLE, () -> SocketSteps.acceptInto(listener, placeholder) ? Py.NONE : null);
    }

    @Method(name = "ConnectEx")
    static void connect(PyOverlapped self, int handle, Object address) {
        SocketFile socket = socket(handle, 0);
        boolean connected = OverlappedModule.connect(handle, address);
        self.start(socket, OpenFile.WRITABLE, () -> connected || SocketSteps.finishConnecting(socket) ? Py.NONE : null);
    }

    /** Sends count bytes of a file, from an offset that is given in two halves. */
    @Method(name = "TransmitFile")
    static void sendFile(
            PyOverlapped self, int handle, int fileHandle, long low, long high, long count, long perSend, int flags) {
        SocketFile socket = socket(handle, flags);
        DiskFile file = Handles.get(fileHandle, DiskFile.class);
        byte[] chunk = new byte[PipeBuffer.CAPACITY];
        long start = (high << Integer.SIZE) | low;
        long[] sent = {0};
        self.start(socket, OpenFile.WRITABLE, () -> {
            int read = file.readAt(start + sent[0], chunk, 0, (int) Math.min(chunk.length, count - sent[0]));
            sent[0] += Math.max(0, socket.tryWrite(chunk, 0, read));
            return read == 0 ? (Object) sent[0] : null;
        });
    }
}
