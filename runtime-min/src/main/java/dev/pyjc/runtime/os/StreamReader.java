package dev.pyjc.runtime.os;

import java.io.IOException;
import java.io.InputStream;

/**
 * Reads an {@link InputStream} without blocking the caller. A read that would block is handed to a helper thread,
 * which fetches no more than was asked for, so that the rest stays for a child process that shares the stream.
 */
final class StreamReader implements Runnable {
    private static final int LARGEST_FETCH = 65_536;

    /** How long a caller that will not wait gives a new fetch to find the end of the stream. */
    private static final long GRACE_MILLIS = 10;

    private static final long IDLE_MILLIS = 500;

    private final InputStream input;
    private final WaitList waiters = new WaitList();
    private byte[] fetched = new byte[0];
    private int fetchedStart;
    private int fetchedEnd;
    private int requested;
    private boolean atEnd;
    private boolean helperRuns;
    private IOException failure;

    StreamReader(InputStream input) {
        this.input = input;
    }

    /** As {@link OpenFile#tryRead}; {@code willWait} says that the caller polls next if there is nothing. */
    synchronized int read(byte[] target, int offset, int length, boolean willWait) throws IOException {
        if (!hasResult() && requested == 0) {
            if (length == 0 || hasAvailable()) {
                return Math.max(0, input.read(target, offset, length));
            }
            request(length, !willWait);
        }
        if (fetchedStart < fetchedEnd) {
            int count = Math.min(length, fetchedEnd - fetchedStart);
            System.arraycopy(fetched, fetchedStart, target, offset, count);
            fetchedStart += count;
            if (count < length && hasAvailable()) {
                count += Math.max(0, input.read(target, offset + count, length - count));
            }
            return count;
        }
        if (failure != null) {
            IOException reported = failure;
            failure = null;
            throw reported;
        }
        int result = atEnd ? 0 : OpenFile.WOULD_BLOCK;
        atEnd = false;
        return result;
    }

    synchronized boolean poll(Waiter waiter) {
        waiters.add(waiter);
        if (!hasResult() && requested == 0) {
            if (hasAvailable()) {
                return true;
            }
            request(1, true);
        }
        return hasResult();
    }

    private boolean hasResult() {
        return fetchedStart < fetchedEnd || atEnd || failure != null;
    }

    private boolean hasAvailable() {
        try {
            return input.available() > 0;
        } catch (IOException unknown) {
            return false;
        }
    }

    private void request(int length, boolean withGrace) {
        requested = Math.min(length, LARGEST_FETCH);
        if (helperRuns) {
            notifyAll();
        } else {
            helperRuns = true;
            HelperThread.start("stream reader", this);
        }
        if (withGrace) {
            pause(GRACE_MILLIS);
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Both callers look at the state afterwards, and an early return is harmless.
    private synchronized void pause(long millis) {
        try {
            wait(millis);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        for (byte[] chunk = nextRequest(); chunk != null; chunk = nextRequest()) {
            try {
                deliver(chunk, input.read(chunk), null);
            } catch (IOException failed) {
                deliver(chunk, 0, failed);
            } catch (RuntimeException failedInHost) {
                deliver(chunk, 0, new IOException(failedInHost.toString(), failedInHost));
            }
        }
    }

    private synchronized byte[] nextRequest() {
        if (requested == 0) {
            pause(IDLE_MILLIS);
        }
        helperRuns = requested != 0;
        return helperRuns ? new byte[requested] : null;
    }

    private synchronized void deliver(byte[] chunk, int count, IOException failed) {
        fetched = chunk;
        fetchedStart = 0;
        fetchedEnd = Math.max(count, 0);
        atEnd = count < 0;
        failure = failed;
        requested = 0;
        notifyAll();
        waiters.wakeAll();
    }
}
