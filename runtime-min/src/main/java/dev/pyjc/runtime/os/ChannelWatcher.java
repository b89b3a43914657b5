package dev.pyjc.runtime.os;

import java.io.IOException;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/**
 * A selector that waits borrow in turn. Channels stay registered between waits, so an event loop that polls the same
 * sockets again and again makes one system call a turn.
 */
public final class ChannelWatcher {
    private static final int MOST_IDLE = 8;
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final Deque<ChannelWatcher> IDLE = new ArrayDeque<>();
    private static final List<ChannelWatcher> ALL = new CopyOnWriteArrayList<>();

    private final Selector selector;
    private final ReentrantLock selecting = new ReentrantLock(true);
    private final Consumer<SelectionKey> recorder = this::record;
    private long currentWait;
    private long currentSleep;

    /** What the current wait wants of a channel, and what the last sleep found. */
    private static final class Interest {
        long inWait = -1;
        long foundInSleep = -1;
        int wanted;
        int found;
    }

    private ChannelWatcher() throws IOException {
        selector = Selector.open();
    }

    static ChannelWatcher borrow() throws IOException {
        ChannelWatcher watcher;
        synchronized (IDLE) {
            watcher = IDLE.pollFirst();
        }
        if (watcher == null) {
            watcher = new ChannelWatcher();
            ALL.add(watcher);
        }
        watcher.currentWait++;
        watcher.currentSleep++;
        return watcher;
    }

    void giveBack() {
        synchronized (IDLE) {
            if (IDLE.size() < MOST_IDLE) {
                IDLE.addFirst(this);
                return;
            }
        }
        ALL.remove(this);
        selecting.lock();
        try {
            selector.close();
        } catch (IOException failure) {
            // A selector holds no data, so nothing is lost.
        } finally {
            selecting.unlock();
        }
    }

    /** Closes a channel at once. The JDK keeps its descriptor open until every selector has let go of it. */
    public static void close(SelectableChannel channel) throws IOException {
        channel.close();
        List<ChannelWatcher> holders = new ArrayList<>(2);
        for (ChannelWatcher watcher : ALL) {
            if (channel.keyFor(watcher.selector) != null) {
                holders.add(watcher);
            }
        }
        for (ChannelWatcher watcher : holders) {
            watcher.dropClosedChannels();
        }
    }

    /** Takes the lock through its queue, or else a borrower that has been woken would have it again at once. */
    private void takeFromSleeper() {
        boolean interrupted = false;
        boolean taken = selecting.tryLock();
        while (!taken) {
            selector.wakeup();
            try {
                taken = selecting.tryLock(1, TimeUnit.MILLISECONDS);
            } catch (InterruptedException setAside) {
                interrupted = true;
            }
        }
        DiskFile.restoreInterrupt(interrupted);
    }

    private void dropClosedChannels() throws IOException {
        takeFromSleeper();
        try {
            if (selector.isOpen()) {
                selector.selectNow(key -> {});
                // The borrower may be about to sleep, and selectNow has swallowed any wake-up meant for it.
                selector.wakeup();
            }
        } finally {
            selecting.unlock();
        }
    }

    int watch(SelectableChannel channel, int operations) throws IOException {
        try {
            SelectionKey key = channel.keyFor(selector);
            if (key == null) {
                key = channel.register(selector, operations, new Interest());
            }
            Interest interest = (Interest) key.attachment();
            interest.wanted = interest.inWait == currentWait ? interest.wanted | operations : operations;
            interest.inWait = currentWait;
            key.interestOps(interest.wanted);
            return interest.foundInSleep == currentSleep ? interest.found & operations : 0;
        } catch (CancelledKeyException closed) {
            throw new ClosedChannelException();
        }
    }

    void select(long nanos) throws IOException {
        currentSleep++;
        selecting.lock();
        try {
            if (nanos == 0) {
                selector.selectNow(recorder);
            } else {
                selector.select(recorder, (nanos - 1) / NANOS_PER_MILLI + 1);
            }
        } finally {
            selecting.unlock();
        }
    }

    private void record(SelectionKey key) {
        Interest interest = (Interest) key.attachment();
        try {
            if (interest.inWait == currentWait) {
                interest.found = key.readyOps() | (interest.foundInSleep == currentSleep ? interest.found : 0);
                interest.foundInSleep = currentSleep;
            } else {
                key.interestOps(0);
            }
        } catch (CancelledKeyException closed) {
            interest.found = 0;
        }
    }

    void wake() {
        selector.wakeup();
    }
}
