package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import java.io.IOException;

/** Operations on a socket that never wait, with addresses in their Python form, for overlapped I/O. */
public final class SocketSteps {
    private SocketSteps() {}

    /** The count and the sender, or null if nothing has arrived. */
    public static PyTuple receiveFrom(SocketFile socket, Buffer target) throws IOException {
        SocketFile.Envelope envelope = new SocketFile.Envelope();
        long count = socket.receive(target.array, target.offset, target.length, false, envelope);
        return count < 0 ? null : PyTuple.of(count, SocketNames.toPython(envelope.sender, socket.family));
    }

    /** The count, or null if the socket has no room. */
    public static Long sendTo(SocketFile socket, Buffer data, Object address) throws IOException {
        long count =
                socket.send(data.array, data.offset, data.length, SocketNames.toJava(address, socket.family, "sendto"));
        return count < 0 ? null : count;
    }

    /** Gives a waiting connection the descriptor, and tells whether there was one. */
    public static boolean acceptInto(SocketFile listener, int descriptor) throws IOException {
        SocketFile accepted = listener.accept();
        if (accepted != null) {
            DescriptorTable.current().set(descriptor, accepted, false);
        }
        return accepted != null;
    }

    /** Starts to connect, and tells whether that is done already. */
    public static boolean connect(SocketFile socket, Object address) throws IOException {
        return socket.connect(SocketNames.toJava(address, socket.family, "connect"));
    }

    /** Tells whether the connection has been made, and fails if it cannot be. */
    public static boolean finishConnecting(SocketFile socket) throws IOException {
        if (Poller.await(socket, OpenFile.WRITABLE, 0) == 0) {
            return false;
        }
        int error = socket.takeError();
        if (error != 0) {
            throw new OsFailure(error);
        }
        return true;
    }
}
