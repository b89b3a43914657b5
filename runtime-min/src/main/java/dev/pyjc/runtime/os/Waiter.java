package dev.pyjc.runtime.os;

import java.io.IOException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** One wait of one thread. It parks, or sleeps in a selector once a channel is among the things watched. */
public final class Waiter implements Runnable {
    private final Thread thread = Thread.currentThread();
    private final List<WaitList> lists = new ArrayList<>(2);
    private volatile ChannelWatcher watcher;
    private volatile boolean woken;
    private boolean interrupted;

    Waiter() {}

    /** Wakes the thread, or keeps it from going to sleep. */
    @Override
    public void run() {
        woken = true;
        ChannelWatcher current = watcher;
        if (current != null) {
            current.wake();
        } else {
            LockSupport.unpark(thread);
        }
    }

    /** Watches a non-blocking channel, and returns the operations that the last sleep found ready. */
    public int watch(SelectableChannel channel, int operations) throws IOException {
        if (watcher == null) {
            watcher = ChannelWatcher.borrow();
        }
        return watcher.watch(channel, operations);
    }

    /** As {@link #watch}, in terms of {@link OpenFile#READABLE} and {@link OpenFile#WRITABLE}. */
    public int watchTransfers(SelectableChannel channel, int events) throws IOException {
        int ready = watch(
                channel,
                ((events & OpenFile.READABLE) != 0 ? SelectionKey.OP_READ : 0)
                        | ((events & OpenFile.WRITABLE) != 0 ? SelectionKey.OP_WRITE : 0));
        return ((ready & SelectionKey.OP_READ) != 0 ? OpenFile.READABLE : 0)
                | ((ready & SelectionKey.OP_WRITE) != 0 ? OpenFile.WRITABLE : 0);
    }

    void joined(WaitList list) {
        lists.add(list);
    }

    boolean watchesChannels() {
        return watcher != null;
    }

    /** Sleeps until woken, for at most the given time; 0 only looks at the channels. */
    void sleep(long nanos) throws IOException {
        interrupted |= Thread.interrupted();
        if (watcher != null) {
            watcher.select(woken ? 0 : nanos);
        } else if (!woken) {
            LockSupport.parkNanos(nanos);
        }
        woken = false;
    }

    void finish() {
        for (int i = 0; i < lists.size(); i++) {
            lists.get(i).remove(this);
        }
        ChannelWatcher borrowed = watcher;
        if (borrowed != null) {
            watcher = null;
            borrowed.giveBack();
        }
        if (interrupted) {
            thread.interrupt();
        }
    }
}
