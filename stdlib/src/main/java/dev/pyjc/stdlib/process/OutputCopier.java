package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.os.HelperThread;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.PipeEnd;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.system.Sys;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Copies what a child writes into an open file, on a thread of its own. */
final class OutputCopier {
    private static final int CHUNK_SIZE = 32_768;
    private static final int WAKE_ATTEMPTS = 10;
    private static final long WAKE_PATIENCE_MILLIS = 20;

    private final InputStream child;
    private final OpenFile target;
    private Thread thread;
    /** Linux's folder for the thread; null before it has begun, once it closes the stream, and on other systems. */
    private Path task;

    private volatile boolean abandoned;
    private volatile boolean finished;

    private OutputCopier(InputStream child, OpenFile target) {
        this.child = child;
        this.target = target;
    }

    /** Returns the thread, which takes over the caller's reference to the target. */
    static Thread start(InputStream child, OpenFile target) {
        OutputCopier copier = new OutputCopier(child, target);
        copier.thread = HelperThread.start("child output", copier::copy);
        if (target instanceof PipeEnd pipe && Sys.PLATFORM.equals("linux")) {
            pipe.whenUnread(copier::abandon);
        }
        return copier.thread;
    }

    private synchronized void setTask(Path folder) {
        task = folder;
    }

    private void copy() {
        byte[] chunk = new byte[CHUNK_SIZE];
        // Holding the stream's monitor keeps the JDK from closing it at the child's exit, while a grandchild writes.
        synchronized (child) {
            try (child) {
                try {
                    setTask(ownTask());
                    int count = 0;
                    while (count >= 0 && !abandoned) {
                        count = child.read(chunk);
                        writeAll(chunk, count);
                    }
                } finally {
                    setTask(null);
                }
            } catch (IOException readerHasGone) {
                // Closing the stream passes the broken pipe on to the child.
            } finally {
                finished = true;
                target.releaseQuietly();
            }
        }
    }

    private static Path ownTask() {
        try {
            return Path.of("/proc/thread-self").toRealPath();
        } catch (IOException notLinux) {
            return null;
        }
    }

    private void writeAll(byte[] chunk, int count) throws IOException {
        int written = 0;
        while (written < count) {
            int step = target.tryWrite(chunk, written, count - written);
            if (step == OpenFile.WOULD_BLOCK) {
                Poller.await(target, OpenFile.WRITABLE, Poller.FOREVER);
            } else {
                written += step;
            }
        }
    }

    /** Closes the child's pipe now, so that its very next write fails and not only the one after. */
    private void abandon() {
        abandoned = true;
        try {
            for (int attempt = 0; attempt < WAKE_ATTEMPTS && !finished; attempt++) {
                endRead();
                thread.join(WAKE_PATIENCE_MILLIS);
            }
        } catch (IOException hidden) {
            // The pipe is closed when the child next writes to it.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * The JDK cannot interrupt a read of a child's pipe, and does not tell its descriptor. Linux shows the call that the
     * thread is in, whose first argument that is, and a byte that is written there ends the read.
     */
    private synchronized void endRead() throws IOException {
        String[] call = task == null
                ? new String[0]
                : Files.readString(task.resolve("syscall")).split(" ", -1);
        String read = System.getProperty("os.arch").equals("amd64") ? "0" : "63";
        if (call.length > 1 && call[0].equals(read)) {
            Path pipe = task.resolve("fd").resolve(Long.decode(call[1]).toString());
            if (Files.readSymbolicLink(pipe).toString().startsWith("pipe:")) {
                Files.write(pipe, new byte[1], StandardOpenOption.WRITE);
            }
        }
    }
}
