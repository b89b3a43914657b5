package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.RemoteFile;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.stdlib.process.FileServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Lets the pyjc processes of one user take each other's handles and connect to each other's named pipes. Each process
 * answers on a socket in the user's temporary folder, under a name that follows from its number.
 */
final class SharedHandles implements FileServer.Directory {
    private static final String PIPE = "pipe ";
    private static final String COPY = "copy ";
    private static final String MOVE = "move ";

    private final DescriptorTable table = DescriptorTable.current();
    /** The instances that wait for a client, by the pipe's name. */
    private final Map<String, Deque<NamedPipeEnd>> listening = new HashMap<>();

    private final Set<Path> markers = new HashSet<>();

    static SharedHandles current() {
        return Interpreter.current().state(SharedHandles.class);
    }

    private static Path temporary(String name) {
        return Path.of(System.getProperty("java.io.tmpdir"), "pyjc-" + name);
    }

    /** The file that says which process has a pipe. */
    private static Path marker(String name) {
        return temporary(java.util
                .UUID
                .nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))
                .toString());
    }

    /** Starts to answer other processes. */
    void publish() throws IOException {
        FileServer.current()
                .publish(temporary(Long.toString(ProcessHandle.current().pid())), this);
    }

    static OpenFile take(long pid, int handle, boolean closesSource) throws IOException {
        return RemoteFile.request(temporary(Long.toString(pid)), (closesSource ? MOVE : COPY) + handle);
    }

    /** Adds an instance of a pipe. Other processes can find it if it may have several. */
    synchronized void listen(String name, NamedPipeEnd instance, boolean isPublic) throws IOException {
        listening.computeIfAbsent(name, unused -> new ArrayDeque<>()).add(instance);
        Path marker = isPublic ? marker(name) : null;
        if (marker != null && markers.add(marker)) {
            publish();
            Files.writeString(marker, Long.toString(ProcessHandle.current().pid()));
            marker.toFile().deleteOnExit();
        }
    }

    private synchronized OpenFile connectLocally(String name) {
        Deque<NamedPipeEnd> instances = listening.getOrDefault(name, new ArrayDeque<>());
        OpenFile end = null;
        while (end == null && !instances.isEmpty()) {
            end = instances.remove().claim();
        }
        if (instances.isEmpty()) {
            listening.remove(name);
        }
        return end;
    }

    /** The client's end of a pipe; fails with {@code EBUSY} while no instance is free. */
    OpenFile connect(String name) throws IOException {
        OpenFile end = connectLocally(name);
        return end != null ? end : RemoteFile.request(temporary(Long.toString(ownerOf(name))), PIPE + name);
    }

    synchronized void requireExists(String name) throws IOException {
        if (listening.getOrDefault(name, new ArrayDeque<>()).stream().noneMatch(NamedPipeEnd::isFree)) {
            ownerOf(name);
        }
    }

    private static long ownerOf(String name) throws IOException {
        return Long.parseLong(Files.readString(marker(name)));
    }

    @Override
    public OpenFile take(String request) throws IOException {
        String subject = request.substring(PIPE.length());
        if (request.startsWith(PIPE)) {
            OpenFile end = connectLocally(subject);
            if (end == null) {
                throw new OsFailure(Errno.EBUSY);
            }
            return end;
        }
        OpenFile file = table.get(Integer.parseInt(subject)).retain();
        if (request.startsWith(MOVE)) {
            table.close(Integer.parseInt(subject));
        }
        return file;
    }
}
