package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.HelperThread;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.os.RemoteFile;
import dev.pyjc.runtime.os.RemoteMessage;
import dev.pyjc.runtime.system.Interpreter;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Lets child interpreters use this one's open files, as {@link RemoteMessage} describes. It listens on a Unix socket in
 * a folder that only the user can enter.
 */
public final class FileServer {
    /** A wait ends now and then, so that none outlives the child that asked for it. */
    private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Map<Long, OpenFile> offered = new ConcurrentHashMap<>();
    private final Set<SocketChannel> connections = ConcurrentHashMap.newKeySet();
    private final AtomicLong tokens = new AtomicLong();

    private Path address;
    private volatile Directory directory;

    /** Finds the files that other processes ask for. */
    public interface Directory {
        /** The file for a request, with a reference for the caller. */
        OpenFile take(String request) throws IOException;
    }

    public static FileServer current() {
        return Interpreter.current().state(FileServer.class);
    }

    /** Keeps a reference to a file until a client or {@link #withdraw} releases it, and returns its token. */
    long offer(OpenFile file) throws IOException {
        start();
        long token = tokens.incrementAndGet();
        offered.put(token, file.retain());
        return token;
    }

    String locator(long token, OpenFile file) {
        return RemoteFile.locator(address.toString(), token, file.flags());
    }

    void withdraw(long token) {
        OpenFile file = offered.remove(token);
        if (file != null) {
            file.releaseQuietly();
        }
    }

    private synchronized void start() throws IOException {
        if (address == null) {
            Path folder = Files.createTempDirectory("pyjc");
            folder.toFile().deleteOnExit();
            listen(folder.resolve("files"));
            address = folder.resolve("files");
        }
    }

    /** Also answers requests for files at an address that other processes can work out. */
    public synchronized void publish(Path knownAddress, Directory files) throws IOException {
        if (directory == null) {
            start();
            directory = files;
            Files.deleteIfExists(knownAddress);
            listen(knownAddress);
        }
    }

    private void listen(Path path) throws IOException {
        ServerSocketChannel listener =
                ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(path), 256);
        HelperThread.start("file server", () -> acceptAll(listener, path));
        Interpreter.current().onClose(() -> stop(listener, path));
    }

    private void stop(ServerSocketChannel listener, Path path) {
        try {
            listener.close();
            for (SocketChannel connection : connections) {
                connection.close();
            }
            Files.deleteIfExists(path);
        } catch (IOException ignored) {
            // At worst an empty temporary folder is left.
        }
    }

    private void acceptAll(ServerSocketChannel listener, Path path) {
        try {
            while (true) {
                SocketChannel connection = listener.accept();
                connections.add(connection);
                HelperThread.start("file service", () -> serve(connection));
            }
        } catch (IOException stopped) {
            stop(listener, path);
        }
    }

    private void serve(SocketChannel connection) {
        try (connection) {
            while (true) {
                answer(RemoteMessage.receive(connection)).send(connection);
            }
        } catch (IOException clientHasGone) {
            connections.remove(connection);
        }
    }

    private RemoteMessage answer(RemoteMessage request) {
        try {
            if (request.code() == RemoteMessage.LOOK_UP && directory != null) {
                return lookUp(request);
            }
            OpenFile file = offered.get(request.token());
            if (file == null) {
                throw new OsFailure(Errno.EBADF);
            }
            return perform(file, request);
        } catch (IOException failure) {
            return new RemoteMessage(IoErrors.errno(failure), 0, 0, RemoteMessage.NO_DATA);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Withdrawing cannot fail.
    private RemoteMessage lookUp(RemoteMessage request) throws IOException {
        OpenFile file = directory.take(new String(request.data(), StandardCharsets.UTF_8));
        long token = offer(file);
        file.release();
        ProcessHandle.of(request.number())
                .ifPresentOrElse(client -> client.onExit().thenRun(() -> withdraw(token)), () -> withdraw(token));
        return new RemoteMessage(0, 0, 0, locator(token, file).getBytes(StandardCharsets.UTF_8));
    }

    private RemoteMessage perform(OpenFile file, RemoteMessage request) throws IOException {
        return switch (request.code()) {
            case RemoteMessage.READ -> {
                long useful = request.number() <= RemoteMessage.LARGEST_DATA
                        ? request.number()
                        : Math.max(RemoteMessage.LARGEST_DATA, file.status().size());
                byte[] data = new byte[(int) Math.min(request.number(), useful)];
                int count = file.tryRead(data, 0, data.length);
                yield new RemoteMessage(0, 0, count, Arrays.copyOf(data, Math.max(count, 0)));
            }
            case RemoteMessage.WRITE -> result(file.tryWrite(request.data(), 0, request.data().length));
            case RemoteMessage.POLL -> result(Poller.await(file, (int) request.number(), 0));
            case RemoteMessage.AWAIT -> result(Poller.await(file, (int) request.number(), LONGEST_WAIT_NANOS));
            case RemoteMessage.STATUS -> {
                FileStatus status = file.status();
                yield new RemoteMessage(0, status.mode(), status.size(), RemoteMessage.NO_DATA);
            }
            case RemoteMessage.LOCATE -> {
                Path location = file.isOnDisk() ? file.location() : null;
                if (location == null) {
                    throw new OsFailure(Errno.ENODEV);
                }
                yield new RemoteMessage(0, 0, 0, location.toString().getBytes(StandardCharsets.UTF_8));
            }
            case RemoteMessage.RELEASE -> {
                withdraw(request.token());
                yield result(0);
            }
            default -> result(file.seek(request.number(), request.code() - RemoteMessage.SEEK));
        };
    }

    private static RemoteMessage result(long number) {
        return new RemoteMessage(0, 0, number, RemoteMessage.NO_DATA);
    }
}
