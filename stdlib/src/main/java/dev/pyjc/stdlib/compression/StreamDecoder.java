package dev.pyjc.stdlib.compression;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.stdlib.support.ByteSink;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.concurrent.Semaphore;

/**
 * Feeds a decoder that can only pull from an input stream. The decoder runs on a helper thread, strictly in turns with
 * the caller, and waits there when its input runs out. The thread ends with the stream, or when this is collected.
 */
public final class StreamDecoder implements PushDecoder {
    /** A compressed format. Its methods, but for {@link #error}, run on the helper thread and run no Python code. */
    public interface Format {
        InputStream open(InputStream compressed) throws IOException;

        /** Returns how many bytes, at least one, can be read without risk of waiting for input half-way. */
        int safeCount(InputStream decoded, int unreadInput) throws IOException;

        PyError error(Throwable cause);
    }

    private static final Cleaner CLEANER = Cleaner.create();
    private static final int MAX_READ = 1 << 16;

    private final Worker worker;
    private Thread thread;

    public StreamDecoder(Format format) {
        worker = new Worker(format);
    }

    @Override
    public byte[] decode(Buffer input, long limit) {
        if (thread == null) {
            thread = new Thread(worker, "pyjc-decompressor");
            thread.setDaemon(true);
            thread.start();
            CLEANER.register(this, worker::abandon);
        }
        try {
            return worker.resume(input, limit);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    @Override
    public boolean isFinished() {
        return worker.ended && worker.failure == null && worker.output.size() == 0;
    }

    @Override
    public boolean needsInput() {
        return worker.starved && worker.output.size() == 0;
    }

    @Override
    public byte[] unusedInput() {
        return Arrays.copyOfRange(worker.input, worker.position, worker.input.length);
    }

    /** Both the helper thread's task and the stream that it reads. Only the side whose turn it is touches fields. */
    private static final class Worker extends InputStream implements Runnable {
        private final Format format;
        private final ByteSink output = new ByteSink();
        private final Semaphore workerTurn = new Semaphore(0);
        private final Semaphore callerTurn = new Semaphore(0);
        private byte[] input = new byte[0];
        private int position;
        private long limit;
        private boolean starved = true;
        private boolean ended;
        private Throwable failure;
        private volatile boolean abandoned;

        Worker(Format format) {
            this.format = format;
        }

        byte[] resume(Buffer more, long wanted) {
            if (more.length > 0) {
                int unread = available();
                input = Arrays.copyOfRange(input, position, input.length + more.length);
                System.arraycopy(more.array, more.offset, input, unread, more.length);
                position = 0;
            }
            limit = wanted;
            if (!ended) {
                workerTurn.release();
                callerTurn.acquireUninterruptibly();
            }
            if (failure != null && output.size() <= wanted) {
                throw failure instanceof OutOfMemoryError ? Errors.memoryError() : format.error(failure);
            }
            return output.take(wanted);
        }

        void abandon() {
            abandoned = true;
            workerTurn.release();
        }

        @Override
        public void run() {
            workerTurn.acquireUninterruptibly();
            starved = false;
            try {
                pump(format.open(this));
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                failure = e;
            } finally {
                ended = true;
                callerTurn.release();
            }
        }

        private void pump(InputStream decoded) throws IOException {
            byte[] chunk = new byte[MAX_READ];
            while (true) {
                // Going one byte past the limit shows whether the stream ends there.
                while (output.size() > limit) {
                    pause();
                }
                int count = decoded.read(chunk, 0, Math.min(MAX_READ, format.safeCount(decoded, available())));
                if (count < 0) {
                    return;
                }
                output.write(chunk, 0, count);
            }
        }

        private void pause() throws IOException {
            callerTurn.release();
            workerTurn.acquireUninterruptibly();
            if (abandoned) {
                throw new InterruptedIOException();
            }
        }

        private void awaitInput() throws IOException {
            while (position == input.length) {
                starved = true;
                pause();
                starved = false;
            }
        }

        @Override
        public int available() {
            return input.length - position;
        }

        @Override
        public int read() throws IOException {
            awaitInput();
            return input[position++] & 0xFF;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (length > 0) {
                awaitInput();
            }
            int count = Math.min(length, available());
            System.arraycopy(input, position, target, offset, count);
            position += count;
            return count;
        }
    }
}
