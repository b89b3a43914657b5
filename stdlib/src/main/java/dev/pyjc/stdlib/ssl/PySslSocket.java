package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.runtime.thread.Mutex;
import java.io.IOException;
import java.util.Arrays;

/** One TLS connection, over a socket or over memory buffers. */
@Members({ConnectionFacts.class})
final class PySslSocket extends PyObject {
    static final PyType TYPE = PyType.builtin("_ssl._SSLSocket", PySslSocket.class);

    private static final int HANDSHAKE_FAILURE = 40;
    private static final int INTERNAL_ERROR = 80;
    private static final long CHANGE_CIPHER_MESSAGE = 0x101;
    private static final int LARGEST_READ = 16_384;

    final Handshake handshake;
    final TlsChannel channel;

    private final Wire wire;
    private final Mutex writing = new Mutex();
    private final PySslContext firstContext;

    @Field(writable = true)
    Object owner;

    PySslSocket(PySslContext context, Wire wire, boolean isServer, String host) {
        super(TYPE);
        this.wire = wire;
        firstContext = context;
        handshake = new Handshake(context, isServer, host);
        channel = new TlsChannel(this, wire, handshake);
    }

    /** Repeats a step until it is done, within the socket's timeout. Over memory, or without blocking, it tries once. */
    private int complete(String operation, TlsChannel.Step step) {
        long start = System.nanoTime();
        try {
            int result = channel.attempt(step);
            while (result < 0) {
                boolean reading = result == TlsChannel.NEEDS_INPUT;
                if (wire.socket == null || wire.socket.timeoutNanos() == 0) {
                    throw SslErrors.wouldBlock(reading);
                }
                long remaining = Poller.remaining(wire.socket.timeoutNanos(), start);
                if (Poller.await(wire.socket.file(), reading ? OpenFile.READABLE : OpenFile.WRITABLE, remaining) == 0) {
                    throw Errors.of(Exc.TimeoutError, "The " + operation + " operation timed out");
                }
                result = channel.attempt(step);
            }
            return result;
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Agrees on keys with the peer, and checks its certificate. */
    @Method
    void do_handshake() {
        complete("handshake", channel::shakeHands);
    }

    /** Returns at most size bytes, or reads them into a buffer and returns the count. */
    @Method("size, buffer=?, /")
    Object read(long size, Object buffer) {
        if (buffer != null) {
            Buffer target = Buffers.write(buffer);
            return (long)
                    fill(target.array, target.offset, size <= 0 ? target.length : (int) Math.min(size, target.length));
        }
        if (size < 0) {
            throw Errors.valueError("size should not be negative");
        }
        byte[] bytes = new byte[(int) Math.min(size, LARGEST_READ)];
        int count = fill(bytes, 0, bytes.length);
        return PyBytes.of(count == bytes.length ? bytes : Arrays.copyOf(bytes, count));
    }

    private int fill(byte[] target, int offset, int length) {
        return length == 0 ? 0 : complete("read", () -> channel.read(target, offset, length));
    }

    /** Sends all the bytes, and returns their number. */
    @Method
    int write(Buffer data) {
        writing.acquire(Blocking.FOREVER);
        try {
            return complete("write", () -> channel.write(data));
        } finally {
            writing.release();
        }
    }

    /** Returns the number of bytes that are decrypted and have not been read. */
    @Method
    int pending() {
        return channel.pending();
    }

    /** Ends TLS on both sides, and returns the socket beneath. */
    @Method
    Object shutdown() {
        complete("read", channel::shutDown);
        return wire.socket;
    }

    /** Calls the server name callback; returns the alert with which to refuse the client, or -1. */
    int askAboutServerName(String name) {
        Object callback = firstContext.serverNameCallback;
        if (callback == null) {
            return -1;
        }
        int alertOnError = HANDSHAKE_FAILURE;
        try {
            Object answer = Calls.call(callback, owner == null ? this : owner, Coerce.result(name), firstContext);
            alertOnError = INTERNAL_ERROR;
            return answer == Py.NONE ? -1 : Convert.toInt(answer) & 0xFF;
        } catch (PyError error) {
            Unraisable.report(
                    error,
                    "Exception ignored in ssl servername callback while calling set SNI callback "
                            + Unraisable.repr(callback),
                    null);
            return alertOnError;
        }
    }

    void reportMessage(PlainMessages.Message message, boolean sent) {
        Object callback = firstContext.messageCallback;
        if (callback != null) {
            long kind = message.contentType() == Wire.CHANGE_CIPHER
                    ? CHANGE_CIPHER_MESSAGE
                    : Byte.toUnsignedLong(message.bytes().get(message.contentType() == Wire.ALERT ? 1 : 0));
            Calls.apply(callback, new Object[] {
                owner == null ? this : owner,
                PyStr.of(sent ? "write" : "read"),
                (long) message.version(),
                (long) message.contentType(),
                kind,
                PyBytes.of(message.bytes().array())
            });
        }
    }
}
