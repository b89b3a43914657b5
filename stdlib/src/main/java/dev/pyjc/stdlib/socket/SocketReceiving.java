package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.os.BufferList;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import java.io.IOException;
import java.util.Arrays;

/** The methods of a socket that receive. */
final class SocketReceiving {
    /** One call gives no more than this, unless it is to wait for all. */
    private static final int LARGEST_RESULT = 256 * 1024;

    /** asyncio asks for 256 KiB each time, and mostly gets a few bytes. */
    private static final ThreadLocal<byte[]> SCRATCH = new ThreadLocal<>();

    private static final int SMALL_REQUEST = 4096;

    private SocketReceiving() {}

    private static int receive(PySocket self, Buffer target, int flags, SocketFile.Envelope envelope) {
        long start = System.nanoTime();
        boolean peek = (flags & MessageFlags.PEEK) != 0;
        int total = 0;
        try {
            MessageFlags.check(flags);
            while (true) {
                SocketFile file = self.file();
                int count = file.receive(target.array, target.offset + total, target.length - total, peek, envelope);
                if (count == OpenFile.WOULD_BLOCK) {
                    MessageFlags.await(self, flags, OpenFile.READABLE, start);
                    continue;
                }
                total += count;
                boolean wantsAll = (flags & MessageFlags.WAIT_FOR_ALL) != 0 && file.kind == SocketFile.STREAM && !peek;
                if (count == 0 || total == target.length || !wantsAll || !MessageFlags.blocks(file, flags)) {
                    return total;
                }
            }
        } catch (IOException failure) {
            if (total > 0) {
                return total;
            }
            throw IoErrors.toPython(failure);
        }
    }

    private static byte[] receiveBytes(PySocket self, long size, int flags, SocketFile.Envelope envelope) {
        boolean wantsAll = (flags & MessageFlags.WAIT_FOR_ALL) != 0;
        int length = (int) Math.min(size, wantsAll ? Integer.MAX_VALUE - 8 : LARGEST_RESULT);
        if (wantsAll || length <= SMALL_REQUEST) {
            byte[] bytes = new byte[length];
            int count = receive(self, new Buffer(bytes, 0, length, false), flags, envelope);
            return count == length ? bytes : Arrays.copyOf(bytes, count);
        }
        byte[] scratch = SCRATCH.get();
        if (scratch == null || scratch.length < length) {
            scratch = new byte[length];
            SCRATCH.set(scratch);
        }
        return Arrays.copyOf(scratch, receive(self, new Buffer(scratch, 0, length, false), flags, envelope));
    }

    private static Object sender(PySocket self, SocketFile.Envelope envelope) {
        return envelope.sender == null ? Py.NONE : SocketNames.toPython(envelope.sender, self.family());
    }

    private static void requireSize(long size, String method) {
        if (size < 0) {
            throw Errors.valueError("negative buffersize in " + method);
        }
    }

    /** Returns at most bufsize bytes; the result is empty once the peer has closed its side. */
    @Method("bufsize, flags=0, /")
    static byte[] recv(PySocket self, long bufsize, int flags) {
        requireSize(bufsize, "recv");
        return bufsize == 0 ? new byte[0] : receiveBytes(self, bufsize, flags, new SocketFile.Envelope());
    }

    /** As recv(), but returns a pair of the bytes and the address of the sender. */
    @Method("bufsize, flags=0, /")
    static Object recvfrom(PySocket self, long bufsize, int flags) {
        requireSize(bufsize, "recvfrom");
        SocketFile.Envelope envelope = new SocketFile.Envelope();
        byte[] bytes = receiveBytes(self, bufsize, flags, envelope);
        return PyTuple.of(PyBytes.of(bytes), sender(self, envelope));
    }

    /** Receives at most nbytes, by default as many as fit, into a buffer, and returns the count. */
    @Method("buffer, nbytes=0, flags=0")
    static int recv_into(PySocket self, Object buffer, long nbytes, int flags) {
        requireSize(nbytes, "recv_into");
        Buffer target = prefix(buffer, nbytes, "buffer too small for requested bytes");
        return target.length == 0 ? 0 : receive(self, target, flags, new SocketFile.Envelope());
    }

    /** As recv_into(), but returns a pair of the count and the address of the sender. */
    @Method("buffer, nbytes=0, flags=0")
    static Object recvfrom_into(PySocket self, Object buffer, long nbytes, int flags) {
        requireSize(nbytes, "recvfrom_into");
        SocketFile.Envelope envelope = new SocketFile.Envelope();
        long count = receive(
                self, prefix(buffer, nbytes, "nbytes is greater than the length of the buffer"), flags, envelope);
        return PyTuple.of(count, sender(self, envelope));
    }

    private static Buffer prefix(Object buffer, long length, String complaint) {
        Buffer whole = Buffers.write(buffer);
        if (length > whole.length) {
            throw Errors.valueError(complaint);
        }
        return length == 0 ? whole : new Buffer(whole.array, whole.offset, (int) length, false);
    }

    /** Returns the bytes, a list of ancillary data that is always empty, the message's flags and the sender. */
    @Method("bufsize, ancbufsize=0, flags=0, /")
    static Object recvmsg(PySocket self, long bufsize, long ancbufsize, int flags) {
        if (bufsize < 0) {
            throw Errors.valueError("negative buffer size in recvmsg()");
        }
        SocketFile.Envelope envelope = envelopeFor(ancbufsize);
        byte[] bytes = receiveBytes(self, bufsize, flags, envelope);
        return message(self, PyBytes.of(bytes), bytes.length, envelope);
    }

    /** As recvmsg(), but fills a series of buffers and returns the count in place of the bytes. */
    @Method("buffers, ancbufsize=0, flags=0, /")
    static Object recvmsg_into(PySocket self, Object buffers, long ancbufsize, int flags) {
        BufferList targets = BufferList.toFill(buffers);
        SocketFile.Envelope envelope = envelopeFor(ancbufsize);
        byte[] bytes = receiveBytes(self, targets.length(), flags, envelope);
        targets.scatter(bytes, bytes.length);
        return message(self, (long) bytes.length, bytes.length, envelope);
    }

    private static SocketFile.Envelope envelopeFor(long ancillarySize) {
        if (ancillarySize < 0 || ancillarySize > Integer.MAX_VALUE) {
            throw Errors.valueError("invalid ancillary data buffer length");
        }
        return new SocketFile.Envelope();
    }

    private static PyTuple message(PySocket self, Object content, int count, SocketFile.Envelope envelope) {
        long flags = envelope.fullLength > count ? MessageFlags.TRUNCATED : 0;
        return PyTuple.of(content, new PyList(), flags, sender(self, envelope));
    }
}
