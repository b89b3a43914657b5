package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.DiskFile;
import dev.pyjc.runtime.os.HelperThread;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.PipeEnd;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.os.ProcessStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Connects a child's standard streams to open files. A stream of the process or a named file is handed over. For
 * anything else the child gets a pipe, and a helper thread copies the bytes.
 */
final class ChildStreams {
    private static final int CHUNK_SIZE = 32_768;

    private final OpenFile[] files = new OpenFile[3];
    private final boolean[] copied = new boolean[3];
    private final List<Thread> outputCopiers = new ArrayList<>();
    private Thread inputCopier;

    ChildStreams(int[] descriptors) throws IOException {
        DescriptorTable table = DescriptorTable.current();
        for (int i = 0; i < files.length; i++) {
            files[i] = descriptors[i] == i ? table.find(i) : table.get(descriptors[i]);
        }
    }

    void configure(ProcessBuilder builder) throws IOException {
        builder.redirectInput(redirect(0)).redirectOutput(redirect(1));
        if (files[2] != null && files[2] == files[1]) {
            builder.redirectErrorStream(true);
        } else {
            builder.redirectError(redirect(2));
        }
    }

    private Redirect redirect(int number) throws IOException {
        OpenFile file = files[number];
        if (file == null) {
            return number == 0 ? Redirect.from(Redirect.DISCARD.file()) : Redirect.DISCARD;
        }
        if (file instanceof ProcessStream stream && stream.number() == number) {
            return Redirect.INHERIT;
        }
        File named = nameOf(file);
        if (named != null && number == 0 && (!file.isOnDisk() || file.seek(0, OpenFile.SEEK_CURRENT) == 0)) {
            return Redirect.from(named);
        }
        if (named != null && number > 0 && (!(file instanceof DiskFile disk) || disk.shareEndWithChild())) {
            return Redirect.appendTo(named);
        }
        copied[number] = true;
        return Redirect.PIPE;
    }

    /** The name by which the JDK can open the same file again, or null. */
    private static File nameOf(OpenFile file) {
        Path location = file instanceof DiskFile || file.isTerminal() ? file.location() : null;
        File named = location == null || location.getFileSystem() != java.nio.file.FileSystems.getDefault()
                ? null
                : new File(location.toString());
        return named != null && named.exists() ? named : null;
    }

    /** Starts copying; {@code exit} becomes readable when the child has ended. */
    void connect(Process process, OpenFile exit) throws IOException {
        if (copied[0]) {
            OpenFile source = files[0].retain();
            inputCopier = HelperThread.start("child input", () -> copyInput(source, process.getOutputStream(), exit));
        }
        for (int number = 1; number < files.length; number++) {
            if (copied[number]) {
                OpenFile target = files[number].retain();
                InputStream source = number == 1 ? process.getInputStream() : process.getErrorStream();
                outputCopiers.add(OutputCopier.start(source, target));
            }
        }
    }

    private static void copyInput(OpenFile source, OutputStream child, OpenFile exit) {
        Poller poller = new Poller(new OpenFile[] {source, exit}, new int[] {OpenFile.READABLE, OpenFile.READABLE});
        byte[] chunk = new byte[CHUNK_SIZE];
        try (child) {
            while (poller.poll(Poller.FOREVER)[1] == 0) {
                int count = source.tryRead(chunk, 0, chunk.length);
                if (count == 0) {
                    break;
                }
                child.write(chunk, 0, Math.max(count, 0));
                child.flush();
            }
        } catch (IOException childClosedItsInput) {
            // Releasing the source passes the broken pipe on to whoever writes to it.
        } finally {
            source.releaseQuietly();
        }
    }

    /** Waits until the child's last output has arrived, unless it is held up for longer than the given time. */
    void awaitOutput(long millis) {
        for (Thread copier : outputCopiers) {
            join(copier, millis);
        }
    }

    /** Waits until the child has been given the input that was written for it, for at most the given time. */
    void awaitInput(long millis) {
        if (inputCopier != null && files[0] instanceof PipeEnd pipe) {
            pipe.closeOtherEnd();
            join(inputCopier, millis);
        }
    }

    private static void join(Thread thread, long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
