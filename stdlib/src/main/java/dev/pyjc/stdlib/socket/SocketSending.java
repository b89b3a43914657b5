package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.os.BufferList;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.system.Audit;
import java.io.IOException;
import java.net.SocketAddress;

/** The methods of a socket that send. */
final class SocketSending {
    /** A socket that does not block takes no more than this at once, so more is not worth joining. */
    private static final int LARGEST_GATHER = 256 * 1024;

    private SocketSending() {}

    /** Sends some bytes, or all of them if {@code completely} or if the socket is in blocking mode. */
    private static int transmit(PySocket self, Buffer data, int flags, SocketAddress destination, boolean completely) {
        long start = System.nanoTime();
        int total = 0;
        try {
            if ((flags & MessageFlags.OUT_OF_BAND) != 0 && data.length > 0) {
                return transmitUrgently(self, data, flags & ~MessageFlags.OUT_OF_BAND, completely);
            }
            while (true) {
                SocketFile file = self.file();
                int count = file.send(data.array, data.offset + total, data.length - total, destination);
                if (count == OpenFile.WOULD_BLOCK) {
                    MessageFlags.await(self, flags, OpenFile.WRITABLE, start);
                    continue;
                }
                total += count;
                if (total == data.length || !(completely || MessageFlags.blocks(file, flags))) {
                    return total;
                }
            }
        } catch (IOException failure) {
            if (total > 0 && !completely) {
                return total;
            }
            throw IoErrors.toPython(failure);
        }
    }

    /** Only the last byte is urgent. */
    private static int transmitUrgently(PySocket self, Buffer data, int flags, boolean completely) throws IOException {
        int last = data.length - 1;
        int count = last == 0
                ? 0
                : transmit(self, new Buffer(data.array, data.offset, last, true), flags, null, completely);
        if (count < last) {
            return count;
        }
        self.file().sendUrgent(data.array[data.offset + last]);
        return data.length;
    }

    /** Sends bytes, and returns how many were sent. */
    @Method("data, flags=0, /")
    static int send(PySocket self, Buffer data, int flags) {
        return transmit(self, data, flags, null, false);
    }

    /** Sends all the bytes. The timeout is for the whole. */
    @Method("data, flags=0, /")
    static void sendall(PySocket self, Buffer data, int flags) {
        transmit(self, data, flags, null, true);
    }

    /** sendto(data[, flags], address) is as send(), to the given address. */
    @Method("*args")
    static int sendto(PySocket self, Object[] args) {
        if (args.length < 2 || args.length > 3) {
            throw Errors.typeError("sendto() takes 2 or 3 arguments (" + args.length + " given)");
        }
        Buffer data = Buffers.read(args[0]);
        int flags = args.length == 3 ? Convert.toInt(args[1]) : 0;
        return transmit(self, data, flags, destination(self, args[args.length - 1], "sendto"), false);
    }

    private static SocketAddress destination(PySocket self, Object address, String caller) {
        try {
            SocketAddress destination = SocketNames.toJava(address, self.family(), caller);
            Audit.event("socket." + caller, self, address);
            return destination;
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Sends a series of buffers as one message, and returns the count. There can be no ancillary data. */
    @Method("buffers, ancdata=(), flags=0, address=None, /")
    static int sendmsg(PySocket self, Object buffers, Object ancdata, int flags, Object address) {
        SocketAddress destination = address == Py.NONE ? null : destination(self, address, "sendmsg");
        BufferList parts = BufferList.toSend(buffers);
        Object[] items = Iteration.toArray(ancdata);
        for (Object item : items) {
            checkAncillaryItem(item);
        }
        if (items.length > 0) {
            throw IoErrors.toPython(new OsFailure(Errno.EOPNOTSUPP, "the JVM cannot send ancillary data"));
        }
        Buffer data = self.getblocking() ? parts.gather() : parts.gather(LARGEST_GATHER);
        return transmit(self, data, flags, destination, false);
    }

    private static void checkAncillaryItem(Object item) {
        Object[] parts = Items.isSequence(item) ? Iteration.toArray(item) : new Object[0];
        if (parts.length != 3
                || !Convert.hasIndex(parts[0])
                || !Convert.hasIndex(parts[1])
                || !Buffers.supports(parts[2])) {
            throw Errors.typeError("sendmsg() ancillary data items must be (level, type, data)");
        }
    }
}
