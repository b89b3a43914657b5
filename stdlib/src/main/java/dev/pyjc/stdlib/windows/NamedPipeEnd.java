package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PipeBuffer;
import dev.pyjc.runtime.os.WaitList;
import dev.pyjc.runtime.os.Waiter;
import dev.pyjc.stdlib.process.Event;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * One end of a named pipe. Each write is kept whole. In message mode a read stops at the end of a message, the size in
 * the status is what is left of that message, and the end of the pipe is the failure {@code EPIPE}.
 */
final class NamedPipeEnd extends OpenFile {
    /** Set when a client has taken the other end. */
    final Event connected = new Event();

    final NamedPipeEnd peer;

    private final boolean keepsMessages;
    private final Inbox inbox = new Inbox();
    private volatile boolean claimed;

    private static final class Inbox {
        final Deque<ByteBuffer> messages = new ArrayDeque<>();
        final WaitList waiters = new WaitList();
        boolean started;
        boolean closed;
        long size;
    }

    /** The server's end. */
    NamedPipeEnd(boolean keepsMessages) {
        super(OpenFlags.READ_WRITE);
        this.keepsMessages = keepsMessages;
        peer = new NamedPipeEnd(this);
    }

    private NamedPipeEnd(NamedPipeEnd server) {
        super(OpenFlags.READ_WRITE);
        keepsMessages = server.keepsMessages;
        peer = server;
    }

    /** The end for a client, or null if one has it already or the server has closed its own. */
    synchronized OpenFile claim() {
        if (!isFree()) {
            return null;
        }
        claimed = true;
        connected.set();
        return peer;
    }

    boolean keepsMessages() {
        return keepsMessages;
    }

    boolean isFree() {
        return !claimed && !isDisposed();
    }

    @Override
    public int tryRead(byte[] target, int offset, int length) throws IOException {
        synchronized (inbox) {
            ByteBuffer message = inbox.messages.peek();
            if (message == null) {
                if (inbox.closed && keepsMessages) {
                    throw new OsFailure(Errno.EPIPE);
                }
                return inbox.closed ? 0 : WOULD_BLOCK;
            }
            int count = Math.min(length, message.remaining());
            message.get(target, offset, count);
            inbox.size -= count;
            inbox.started = message.hasRemaining();
            if (!inbox.started) {
                inbox.messages.remove();
            }
            inbox.waiters.wakeAll();
            return count;
        }
    }

    @Override
    public int tryWrite(byte[] source, int offset, int length) throws IOException {
        Inbox target = peer.inbox;
        synchronized (target) {
            if (target.closed) {
                throw new OsFailure(Errno.EPIPE);
            } else if (target.size >= PipeBuffer.CAPACITY) {
                return WOULD_BLOCK;
            } else if (length > 0 || keepsMessages) {
                target.messages.add(ByteBuffer.wrap(Arrays.copyOfRange(source, offset, offset + length)));
                target.size += length;
                target.waiters.wakeAll();
            }
            return length;
        }
    }

    @Override
    public int poll(Waiter waiter, int events) {
        inbox.waiters.add(waiter);
        peer.inbox.waiters.add(waiter);
        int ready;
        synchronized (inbox) {
            ready = inbox.closed || !inbox.messages.isEmpty() ? READABLE : 0;
        }
        synchronized (peer.inbox) {
            return events & (ready | (peer.inbox.closed || peer.inbox.size < PipeBuffer.CAPACITY ? WRITABLE : 0));
        }
    }

    @Override
    public FileStatus status() {
        synchronized (inbox) {
            long left =
                    keepsMessages && inbox.started ? inbox.messages.element().remaining() : 0;
            return FileStatus.synthetic(
                    FileStatus.FIFO | FileStatus.OWNER_READ_WRITE, System.identityHashCode(this), left);
        }
    }

    @Override
    protected void dispose() {
        for (Inbox each : List.of(inbox, peer.inbox)) {
            synchronized (each) {
                each.closed = true;
                each.waiters.wakeAll();
            }
        }
    }
}
