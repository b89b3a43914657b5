package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.PyError;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLException;

/**
 * Moves one connection's bytes through the JDK's engine. No operation waits: each returns its result, or
 * {@link #NEEDS_INPUT} or {@link #NEEDS_ROOM} to be called again once the wire is ready.
 */
final class TlsChannel {
    static final int NEEDS_INPUT = -1;
    static final int NEEDS_ROOM = -2;

    private static final int LARGEST_PLAINTEXT = 16_384 + 2048;
    private static final int LONGEST_GREETING = 256;

    private final PySslSocket owner;
    private final Wire wire;
    private final Handshake handshake;
    private final PlainMessages incoming = new PlainMessages();
    private final PlainMessages outgoing = new PlainMessages();
    /** The records that a server has read before it had an engine. */
    private final Deque<ByteBuffer> greeting = new ArrayDeque<>();

    private final ByteBuffer plaintext = ByteBuffer.allocate(LARGEST_PLAINTEXT).flip();

    private SSLEngine engine;
    private volatile ClientHello hello;
    private volatile boolean established;
    private boolean closing;
    private Exception failure;
    /** How much of the data of an unfinished write has been encrypted. */
    private int accepted;

    /** One attempt at an operation. */
    interface Step {
        int run() throws IOException, Untrusted;
    }

    TlsChannel(PySslSocket owner, Wire wire, Handshake handshake) {
        this.owner = owner;
        this.wire = wire;
        this.handshake = handshake;
    }

    /** The engine once the handshake is over, and null before. */
    SSLEngine established() {
        return established ? engine : null;
    }

    ClientHello hello() {
        return hello;
    }

    synchronized int pending() {
        return plaintext.remaining();
    }

    /** Runs a step. A failure of the protocol is told to the peer, and is raised again by every later step. */
    synchronized int attempt(Step step) throws IOException {
        if (failure == null) {
            try {
                return step.run();
            } catch (PyError error) {
                throw error;
            } catch (SSLException | Untrusted | RuntimeException thrown) {
                failure = thrown;
                sendLastAlert();
            }
        }
        throw SslErrors.fromEngine(failure);
    }

    private void sendLastAlert() {
        try {
            boolean more = engine != null;
            while (wire.flush() && more) {
                more = wrap(ByteBuffer.allocate(0)).bytesProduced() > 0;
            }
        } catch (IOException | RuntimeException peerHasGone) {
            // The failure itself is what the caller must hear of.
        }
    }

    int shakeHands() throws IOException, Untrusted {
        if (established) {
            return 0;
        }
        if (engine == null) {
            if (handshake.isServer && !readHello()) {
                return NEEDS_INPUT;
            }
            handshake.context.count(handshake.isServer ? "accept" : "connect");
            engine = handshake.newEngine();
            engine.beginHandshake();
        }
        while (true) {
            if (!serveEngine()) {
                return NEEDS_ROOM;
            } else if (engine.isInboundDone()) {
                throw SslErrors.closed();
            } else if (engine.getHandshakeStatus() == SSLEngineResult.HandshakeStatus.NOT_HANDSHAKING) {
                handshake.finish(engine.getSession());
                established = true;
                return 0;
            } else if (!unwrap()) {
                return NEEDS_INPUT;
            }
        }
    }

    private boolean readHello() throws IOException {
        while (hello == null) {
            ByteBuffer record = wire.receive();
            if (record == null) {
                return false;
            } else if (record.get(0) != Wire.HANDSHAKE || greeting.size() == LONGEST_GREETING) {
                throw new SSLException("unexpected message before the client's greeting");
            }
            greeting.add(ByteBuffer.allocate(record.remaining())
                    .put(record.duplicate())
                    .flip());
            observe(record, false);
        }
        int alert = owner.askAboutServerName(hello.serverName());
        if (alert >= 0) {
            wire.unsent()
                    .clear()
                    .put(new byte[] {Wire.ALERT, 3, 3, 0, 2, 2, (byte) alert})
                    .flip();
            throw new SSLException(SslErrors.of("CALLBACK_FAILED"));
        }
        return true;
    }

    private void observe(ByteBuffer records, boolean sent) {
        for (PlainMessages.Message message : (sent ? outgoing : incoming).add(records)) {
            if (message.is(PlainMessages.CLIENT_HELLO) && handshake.isServer && hello == null) {
                hello = ClientHello.parse(message.body());
            } else if (message.is(PlainMessages.NEW_TICKET) && message.body().remaining() >= Integer.BYTES) {
                handshake.ticketLifetime = Integer.toUnsignedLong(message.body().getInt());
            }
            owner.reportMessage(message, sent);
        }
    }

    /** Runs the engine's tasks and sends its own messages; returns false if the wire has not taken them all. */
    private boolean serveEngine() throws IOException {
        while (wire.flush()) {
            SSLEngineResult.HandshakeStatus status = engine.getHandshakeStatus();
            if (status == SSLEngineResult.HandshakeStatus.NEED_TASK) {
                handshake.runTasks(engine);
            } else if (status != SSLEngineResult.HandshakeStatus.NEED_WRAP) {
                return true;
            } else if (wrap(ByteBuffer.allocate(0)).bytesProduced() == 0 && engine.getHandshakeStatus() == status) {
                return true;
            }
        }
        return false;
    }

    private SSLEngineResult wrap(ByteBuffer source) throws SSLException {
        SSLEngineResult result;
        try {
            result = engine.wrap(source, wire.unsent().clear());
        } finally {
            wire.unsent().flip();
        }
        if (!established) {
            observe(wire.unsent(), true);
        }
        return result;
    }

    /** Gives the engine one record, if there is one. */
    private boolean unwrap() throws IOException {
        ByteBuffer record = greeting.poll();
        if (record == null) {
            record = wire.receive();
            if (record == null) {
                return false;
            } else if (!established) {
                observe(record, false);
            }
        }
        try {
            engine.unwrap(record, plaintext.compact());
        } finally {
            plaintext.flip();
        }
        if (record.hasRemaining() && !engine.isInboundDone()) {
            greeting.addFirst(
                    ByteBuffer.allocate(record.remaining()).put(record).flip());
        }
        return true;
    }

    /** Returns the count, which is 0 once the peer has closed its side in good order. */
    int read(byte[] target, int offset, int length) throws IOException, Untrusted {
        int progress = shakeHands();
        while (progress == 0 && !plaintext.hasRemaining() && !engine.isInboundDone()) {
            if (engine.getHandshakeStatus() != SSLEngineResult.HandshakeStatus.NOT_HANDSHAKING && !serveEngine()) {
                progress = NEEDS_ROOM;
            } else if (!unwrap()) {
                progress = NEEDS_INPUT;
            }
        }
        if (progress < 0) {
            return progress;
        } else if (closing && !plaintext.hasRemaining()) {
            throw SslErrors.closed();
        }
        int count = Math.min(length, plaintext.remaining());
        plaintext.get(target, offset, count);
        return count;
    }

    /** Sends all the data. As with OpenSSL, a write that could not finish must be repeated with the same data. */
    int write(Buffer data) throws IOException, Untrusted {
        int progress = shakeHands();
        if (progress < 0) {
            return progress;
        } else if (data.length < accepted) {
            throw SslErrors.of("BAD_LENGTH");
        }
        while (wire.flush()) {
            if (accepted == data.length) {
                accepted = 0;
                return data.length;
            } else if (engine.isOutboundDone()) {
                throw SslErrors.of("PROTOCOL_IS_SHUTDOWN");
            }
            SSLEngineResult result = wrap(ByteBuffer.wrap(data.array, data.offset + accepted, data.length - accepted));
            accepted += result.bytesConsumed();
            if (result.getHandshakeStatus() == SSLEngineResult.HandshakeStatus.NEED_TASK) {
                handshake.runTasks(engine);
            } else if (result.bytesProduced() == 0
                    && !engine.isOutboundDone()
                    && (plaintext.hasRemaining() || !unwrap())) {
                return NEEDS_INPUT;
            }
        }
        return NEEDS_ROOM;
    }

    /** Sends the closing notice, and looks for the peer's. */
    int shutDown() throws IOException {
        if (!established) {
            throw SslErrors.of("SHUTDOWN_WHILE_IN_INIT");
        }
        closing = true;
        engine.closeOutbound();
        if (!serveEngine()) {
            return NEEDS_ROOM;
        }
        while (!engine.isInboundDone()) {
            if (plaintext.hasRemaining()) {
                throw SslErrors.of("APPLICATION_DATA_AFTER_CLOSE_NOTIFY");
            } else if (!unwrap()) {
                return NEEDS_INPUT;
            }
        }
        return 0;
    }
}
