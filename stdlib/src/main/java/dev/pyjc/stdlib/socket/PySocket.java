package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Blocking;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.List;

/**
 * socket(family=AF_INET, type=SOCK_STREAM, proto=0, fileno=None)
 *
 * <p>One end of a network connection.
 */
@Members({SocketConnections.class, SocketReceiving.class, SocketSending.class})
public final class PySocket extends PyObject {
    public static final PyType TYPE =
            PyType.builtin("_socket.socket", PySocket.class).subclassable();

    private static final double NANOS_PER_SECOND = 1e9;

    private final DescriptorTable table = DescriptorTable.current();
    private volatile int descriptor = -1;
    private volatile long timeout = Poller.FOREVER;
    private int family;
    private int kind;
    private int protocol;

    private PySocket(PyType type) {
        super(type);
    }

    /** The library takes these methods as a sign of Unix. */
    @Init
    static void init(PyDict members) {
        if (Sys.WINDOWS) {
            List.of("sendmsg", "recvmsg", "recvmsg_into").forEach(name -> members.remove(PyStr.intern(name)));
        }
    }

    static PySocket of(SocketFile file, int type, int protocol) {
        PySocket socket = new PySocket(TYPE);
        socket.adopt(socket.table.add(file), file.family, type, protocol);
        return socket;
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PySocket(cls);
    }

    @Method("family=-1, type=-1, proto=-1, fileno=None")
    void __init__(int askedFamily, int type, int proto, Object fileno) {
        Audit.event("socket.__new__", this, (long) askedFamily, (long) type, (long) proto);
        try {
            if (fileno == Py.NONE) {
                int actualType = type == -1 ? SocketFile.STREAM : type;
                SocketFile file =
                        open(askedFamily == -1 ? SocketFile.INET : askedFamily, withoutFlags(actualType), proto);
                adopt(table.add(file), file.family, actualType, proto == -1 ? 0 : proto);
                return;
            }
            int number = Convert.toInt(fileno);
            if (number < 0) {
                throw Errors.valueError("negative file descriptor");
            }
            SocketFile file = socketAt(number);
            adopt(
                    number,
                    askedFamily == -1 ? file.family : askedFamily,
                    type == -1 ? file.kind : type,
                    proto == -1 ? file.protocol() : proto);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    static int withoutFlags(int type) {
        return type & ~(OpenFlags.NON_BLOCKING | OpenFlags.CLOSE_ON_EXEC);
    }

    private static SocketFile open(int family, int kind, int protocol) throws IOException {
        if (family != SocketFile.UNIX && family != SocketFile.INET && family != SocketFile.INET6) {
            throw new OsFailure(Errno.EAFNOSUPPORT);
        }
        if (kind != SocketFile.STREAM && (kind != SocketFile.DATAGRAM || family == SocketFile.UNIX)) {
            throw new OsFailure(
                    Errno.ESOCKTNOSUPPORT, "Socket type not supported: the JVM has only TCP, UDP and Unix streams");
        }
        if (protocol > 0 && protocol != SocketFile.protocolOf(family, kind)) {
            throw new OsFailure(Errno.EPROTONOSUPPORT);
        }
        try {
            return kind == SocketFile.STREAM ? new StreamSocket(family) : new DatagramFile(family);
        } catch (UnsupportedOperationException notOnThisSystem) {
            throw new OsFailure(Errno.EAFNOSUPPORT);
        }
    }

    private void adopt(int number, int newFamily, int type, int newProtocol) {
        descriptor = number;
        family = newFamily;
        kind = withoutFlags(type);
        protocol = newProtocol;
        table.setOwner(number, this, null);
        long initial = (type & OpenFlags.NON_BLOCKING) != 0 ? 0 : SocketModule.defaultTimeout().nanos;
        if (initial != Poller.FOREVER) {
            setTimeout(initial);
        }
    }

    private SocketFile socketAt(int number) throws IOException {
        if (table.get(number) instanceof SocketFile file) {
            return file;
        }
        throw new OsFailure(Errno.ENOTSOCK);
    }

    // The API for layers such as TLS: transfer with file().tryRead and tryWrite, and between tries call await.

    /** The open socket. Its transfers never wait. */
    public SocketFile file() throws IOException {
        return socketAt(descriptor);
    }

    /** The timeout in nanoseconds: 0 for a non-blocking socket, and {@link Poller#FOREVER} for none. */
    public long timeoutNanos() {
        return timeout;
    }

    /**
     * Waits for {@link OpenFile#READABLE} or {@link OpenFile#WRITABLE}, within the timeout of an operation that began
     * at the given {@link System#nanoTime}. Raises {@code TimeoutError}, or fails with {@code EAGAIN} if the socket does
     * not block.
     */
    public void await(int events, long start) throws IOException {
        SocketFile file = file();
        long limit = timeout;
        if (limit == 0 || (limit == Poller.FOREVER && !file.isBlocking())) {
            throw new OsFailure(Errno.EAGAIN);
        }
        if (Poller.await(file, events, Poller.remaining(limit, start)) == 0) {
            throw Errors.of(Exc.TimeoutError, "timed out");
        }
        Reference.reachabilityFence(this);
    }

    static long toNanos(Object seconds) {
        long nanos = seconds == Py.NONE ? Poller.FOREVER : Blocking.toNanos(seconds);
        if (nanos < 0) {
            throw Errors.valueError("Timeout value out of range");
        }
        return nanos;
    }

    static Object toSeconds(long nanos) {
        return nanos == Poller.FOREVER ? Py.NONE : (Object) (nanos / NANOS_PER_SECOND);
    }

    private void setTimeout(long nanos) {
        timeout = nanos;
        try {
            table.get(descriptor).setBlocking(nanos == Poller.FOREVER);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Sets how many seconds an operation may wait: None for ever, and 0 not at all. */
    @Method
    void settimeout(Object seconds) {
        setTimeout(toNanos(seconds));
    }

    /** Returns the timeout in seconds, or None. */
    @Method
    Object gettimeout() {
        return toSeconds(timeout);
    }

    /** The same as settimeout(None) for a true flag, and as settimeout(0) for a false one. */
    @Method
    void setblocking(boolean flag) {
        setTimeout(flag ? Poller.FOREVER : 0);
    }

    /** Returns whether operations wait. */
    @Method
    boolean getblocking() {
        return timeout != 0;
    }

    /** Returns the descriptor, or -1 once the socket is closed. */
    @Method
    public int fileno() {
        return descriptor;
    }

    /** Gives up the descriptor without closing it, and returns it. */
    @Method
    synchronized int detach() {
        int number = descriptor;
        descriptor = -1;
        table.setOwner(number, null, null);
        return number;
    }

    /** Closes the socket. */
    @Method
    void close() {
        int number = detach();
        if (number >= 0) {
            SocketModule.close(number);
        }
    }

    @Method
    void __del__() {
        if (descriptor < 0) {
            return;
        }
        try {
            Warnings.warn(Exc.ResourceWarning, "unclosed " + Convert.repr(this), 1);
        } catch (PyError error) {
            Unraisable.report(error, "Exception ignored while finalizing socket " + Unraisable.repr(this), null);
        }
        table.closeIfOpen(detach());
    }

    /** The address family. */
    @Getter
    int family() {
        return family;
    }

    /** The socket type. */
    @Getter("type")
    int kind() {
        return kind;
    }

    /** The protocol. */
    @Getter
    int proto() {
        return protocol;
    }

    /** The timeout in seconds, or None. */
    @Getter
    Object timeout() {
        return gettimeout();
    }

    @Method
    String __repr__() {
        return "<socket object, fd=" + descriptor + ", family=" + family + ", type=" + kind + ", proto=" + protocol
                + ">";
    }
}
