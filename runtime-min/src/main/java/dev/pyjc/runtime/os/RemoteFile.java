package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** A file that another pyjc process holds. Once that process has gone, it acts as a pipe whose other end is closed. */
public final class RemoteFile extends OpenFile {
    private static final AtomicBoolean PASSED_TAKEN = new AtomicBoolean();

    private final String address;
    private final long token;
    private final Deque<SocketChannel> idleConnections = new ArrayDeque<>();
    private final Set<Integer> awaitedEvents = new HashSet<>();
    private final WaitList waiters = new WaitList();
    private boolean disposed;
    private int largestWrite = RemoteMessage.LARGEST_DATA;

    private RemoteFile(String address, long token, int flags) {
        super(flags);
        this.address = address;
        this.token = token;
    }

    /** The text by which another process can reach a file. */
    public static String locator(String address, long token, int flags) {
        return token + ":" + flags + ":" + address;
    }

    public static OpenFile of(String locator) {
        String[] parts = locator.split(":", 3);
        return new RemoteFile(parts[2], Long.parseLong(parts[0]), Integer.parseInt(parts[1]));
    }

    /** Asks the process that listens at an address for a file. Writes to that file are never split. */
    public static OpenFile request(Path address, String text) throws IOException {
        try (SocketChannel connection = SocketChannel.open(UnixDomainSocketAddress.of(address))) {
            new RemoteMessage(
                            RemoteMessage.LOOK_UP,
                            0,
                            ProcessHandle.current().pid(),
                            text.getBytes(StandardCharsets.UTF_8))
                    .send(connection);
            RemoteFile file = (RemoteFile)
                    of(new String(checked(RemoteMessage.receive(connection)).data(), StandardCharsets.UTF_8));
            file.largestWrite = Integer.MAX_VALUE;
            return file;
        }
    }

    /** The files in lines of the form {@code descriptor=locator}. Only the first interpreter of a process gets them. */
    static Map<Integer, OpenFile> takePassed(String lines) {
        Map<Integer, OpenFile> files = new HashMap<>();
        if (!PASSED_TAKEN.getAndSet(true)) {
            for (String line : lines.lines().toList()) {
                int equals = line.indexOf('=');
                files.put(Integer.parseInt(line, 0, equals, 10), of(line.substring(equals + 1)));
            }
        }
        return files;
    }

    /** Returns null if the other process has gone. */
    private RemoteMessage exchange(int operation, long number, byte[] data) {
        boolean interrupted = Thread.interrupted();
        SocketChannel connection = takeConnection();
        try {
            if (connection == null) {
                connection = SocketChannel.open(UnixDomainSocketAddress.of(address));
            }
            new RemoteMessage(operation, token, number, data).send(connection);
            RemoteMessage reply = RemoteMessage.receive(connection);
            if (!keep(connection)) {
                connection.close();
            }
            return reply;
        } catch (IOException gone) {
            discard(connection);
            return null;
        } finally {
            DiskFile.restoreInterrupt(interrupted);
        }
    }

    private synchronized SocketChannel takeConnection() {
        return idleConnections.poll();
    }

    private synchronized boolean keep(SocketChannel connection) {
        return !disposed && idleConnections.add(connection);
    }

    private static void discard(SocketChannel connection) {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (IOException ignored) {
            // Every request on it has been answered, or has failed already.
        }
    }

    private static RemoteMessage checked(RemoteMessage reply) throws IOException {
        if (reply == null || reply.code() != 0) {
            throw new OsFailure(reply == null ? Errno.EPIPE : reply.code());
        }
        return reply;
    }

    @Override
    public int tryRead(byte[] target, int offset, int length) throws IOException {
        RemoteMessage reply = exchange(RemoteMessage.READ, length, RemoteMessage.NO_DATA);
        if (reply == null) {
            return 0;
        }
        System.arraycopy(checked(reply).data(), 0, target, offset, reply.data().length);
        return (int) reply.number();
    }

    @Override
    public int tryWrite(byte[] source, int offset, int length) throws IOException {
        byte[] data = Arrays.copyOfRange(source, offset, offset + Math.min(length, largestWrite));
        return (int) checked(exchange(RemoteMessage.WRITE, 0, data)).number();
    }

    @Override
    public long seek(long offset, int whence) throws IOException {
        if (whence < SEEK_SET || whence > SEEK_END) {
            throw new OsFailure(Errno.EINVAL);
        }
        return checked(exchange(RemoteMessage.SEEK + whence, offset, RemoteMessage.NO_DATA))
                .number();
    }

    @Override
    public int poll(Waiter waiter, int events) {
        waiters.add(waiter);
        RemoteMessage reply = exchange(RemoteMessage.POLL, events, RemoteMessage.NO_DATA);
        int ready = reply == null || reply.code() != 0 ? HANGUP : (int) reply.number();
        if (ready == 0 && startAwaiting(events)) {
            HelperThread.start("remote waiter", () -> {
                exchange(RemoteMessage.AWAIT, events, RemoteMessage.NO_DATA);
                stopAwaiting(events);
                waiters.wakeAll();
            });
        }
        return ready;
    }

    private synchronized boolean startAwaiting(int events) {
        return awaitedEvents.add(events);
    }

    private synchronized void stopAwaiting(int events) {
        awaitedEvents.remove(events);
    }

    @Override
    public FileStatus status() throws IOException {
        RemoteMessage reply = checked(exchange(RemoteMessage.STATUS, 0, RemoteMessage.NO_DATA));
        return FileStatus.synthetic((int) reply.token(), token & Integer.MAX_VALUE, reply.number());
    }

    /** Opens the same file in this process, with a position of its own. */
    public OpenFile reopen() throws IOException {
        byte[] path = checked(exchange(RemoteMessage.LOCATE, 0, RemoteMessage.NO_DATA))
                .data();
        return FileSpace.current()
                .open(Path.of(new String(path, StandardCharsets.UTF_8)), flags() & OpenFlags.ACCESS_MASK, 0);
    }

    @Override
    protected void dispose() {
        exchange(RemoteMessage.RELEASE, 0, RemoteMessage.NO_DATA);
        synchronized (this) {
            disposed = true;
            idleConnections.forEach(RemoteFile::discard);
            idleConnections.clear();
        }
    }
}
