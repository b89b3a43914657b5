package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.system.Audit;
import java.io.IOException;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The methods of a socket that name it, connect it and configure it. */
final class SocketConnections {
    private static final int SHUT_READ = 0;
    private static final int SHUT_WRITE = 1;
    private static final int SHUT_BOTH = 2;
    private static final int LARGEST_OPTION = 1024;

    private SocketConnections() {}

    /** Gives the socket a local address. */
    @Method
    static void bind(PySocket self, Object address) {
        try {
            SocketAddress name = SocketNames.toJava(address, self.family(), "bind");
            Audit.event("socket.bind", self, address);
            self.file().bind(name);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Starts to take connections, of which at most backlog wait for accept(). */
    @Method("backlog=128, /")
    static void listen(PySocket self, int backlog) {
        try {
            self.file().listen(backlog);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Waits for a connection, and returns its descriptor and the address of the peer. */
    @Method
    static Object _accept(PySocket self) {
        long start = System.nanoTime();
        try {
            SocketFile accepted = self.file().accept();
            while (accepted == null) {
                self.await(OpenFile.READABLE, start);
                accepted = self.file().accept();
            }
            Object peer = SocketNames.toPython(accepted.peerAddress(), accepted.family);
            return PyTuple.of((long) DescriptorTable.current().add(accepted), peer);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Connects the socket to an address. */
    @Method
    static void connect(PySocket self, Object address) {
        try {
            establish(self, address, "connect");
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** As connect(), but returns 0 or the error number. */
    @Method
    static int connect_ex(PySocket self, Object address) {
        try {
            establish(self, address, "connect_ex");
            return 0;
        } catch (IOException failure) {
            return IoErrors.errno(failure);
        } catch (PyError error) {
            if (error.matches(Exc.TimeoutError)) {
                return Errno.EAGAIN;
            }
            throw error;
        }
    }

    private static void establish(PySocket self, Object address, String caller) throws IOException {
        SocketAddress name = SocketNames.toJava(address, self.family(), caller);
        Audit.event("socket.connect", self, address);
        long start = System.nanoTime();
        SocketFile file = self.file();
        if (!file.connect(name)) {
            if (self.timeoutNanos() == 0) {
                throw new OsFailure(Errno.EINPROGRESS);
            }
            self.await(OpenFile.WRITABLE, start);
            int error = self.file().takeError();
            if (error != 0) {
                throw new OsFailure(error);
            }
        }
    }

    /** Ends reading (SHUT_RD), writing (SHUT_WR) or both (SHUT_RDWR). */
    @Method
    static void shutdown(PySocket self, int how) {
        try {
            SocketFile file = self.file();
            if (how < SHUT_READ || how > SHUT_BOTH) {
                throw new OsFailure(Errno.EINVAL);
            }
            file.shutdown(how != SHUT_WRITE, how != SHUT_READ);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the socket's own address. */
    @Method
    static Object getsockname(PySocket self) {
        try {
            SocketFile file = self.file();
            return SocketNames.toPython(file.localAddress(), file.family);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the address of the peer. */
    @Method
    static Object getpeername(PySocket self) {
        try {
            SocketFile file = self.file();
            return SocketNames.toPython(file.peerAddress(), file.family);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Sets an option to an integer, or to bytes in the layout of C. */
    @Method("level, option, value, length=?, /")
    static void setsockopt(PySocket self, int level, int option, Object value, Object length) {
        if (length != null && value != Py.NONE) {
            throw Errors.typeError("setsockopt() takes 4 arguments only when the third is None");
        }
        byte[] bytes;
        if (length != null) {
            bytes = new byte[0];
        } else if (Convert.hasIndex(value)) {
            bytes = ByteBuffer.allocate(Integer.BYTES)
                    .order(ByteOrder.nativeOrder())
                    .putInt(Convert.toInt(value))
                    .array();
        } else {
            bytes = Buffers.bytes(value);
        }
        try {
            self.file().options.set(level, option, bytes);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns an option as an integer, or as at most buflen bytes. */
    @Method("level, option, buflen=0, /")
    static Object getsockopt(PySocket self, int level, int option, int buflen) {
        if (buflen < 0 || buflen > LARGEST_OPTION) {
            throw Errors.of(Exc.OSError, "getsockopt buflen out of range");
        }
        try {
            byte[] bytes = self.file().options.get(level, option);
            if (buflen == 0) {
                return (long)
                        ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).getInt();
            }
            return PyBytes.of(Arrays.copyOf(bytes, Math.min(buflen, bytes.length)));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }
}
