package dev.pyjc.runtime.memory;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;

/**
 * Keeps the heap small while a program has little live data. Left alone, the JVM's default collector lets even a tiny
 * program cycle through hundreds of megabytes, and on a virtual machine touching those for the first time can take as
 * long as the program's own work. A JAR cannot set a limit, but a full collection shrinks the heap. So this asks for
 * one whenever the heap has grown, until those have cost as much time as the growth would have.
 */
public final class HeapGovernor implements Runnable {
    private static final int MEGABYTE = 1 << 20;

    /** A heap up to this size is left alone. */
    private static final long SMALL = 96 * MEGABYTE;

    /** A program that never has so much in use is left alone too. */
    private static final long FIRST_USE = 12 * MEGABYTE;

    /** The bounds of the milliseconds between two looks at the memory in use. */
    private static final long SHORT_PAUSE = 5;

    private static final long LONG_PAUSE = 500;

    /** With more live data, a full collection would be a noticeable pause. */
    private static final long MAX_LIVE = 96 * MEGABYTE;

    /** What the collector would come to touch by itself: so many megabytes, and a multiple of the live data. */
    private static final long USUAL_GROWTH = 500;

    private static final long GROWTH_FACTOR = 15;

    /** So much time may go on full collections before it is weighed against anything. */
    private static final long FREE_NANOSECONDS = 150_000_000;

    /** The most megabytes outside the heap that are touched at once, to learn what that costs. */
    private static final int LAST_PROBE = 16;

    /** The first collection is asked for so often at most, and only while that has taken so little time. */
    private static final int FIRST_ATTEMPTS = 4;

    private static final long QUICK_NANOSECONDS = 20_000_000;

    private final Runtime runtime = Runtime.getRuntime();
    private final ReferenceQueue<Object> collections = new ReferenceQueue<>();

    private int probe = LAST_PROBE / 4;
    private long megabyteCost;

    /** The nanoseconds that full collections have taken. */
    private long spent;

    private HeapGovernor() {}

    /** Starts to govern, unless {@code -Dpyjc.heap=jvm} leaves the heap to the JVM. Only a whole program may do so. */
    public static void start() {
        if (!"jvm".equals(System.getProperty("pyjc.heap"))) {
            Thread thread = new Thread(null, new HeapGovernor(), "pyjc-heap", 0, false);
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try {
            govern();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError full) { // The program itself learns of this soon enough.
        }
    }

    private void govern() throws InterruptedException {
        awaitUse();
        if (runtime.totalMemory() <= SMALL) {
            awaitGrowth(SMALL);
        }
        if (used() > 2 * MAX_LIVE || !canShrink()) {
            return;
        }
        while (used() <= MAX_LIVE && !isLosing(used())) {
            awaitGrowth(Math.max(SMALL, runtime.totalMemory()));
            if (used() > 2 * MAX_LIVE) {
                return;
            }
            collect();
        }
    }

    /**
     * Makes the first collection, and returns false if another collector is in use or the user has chosen the heap's size.
     * The JVM drops a request while native code, such as zlib, holds an array, so one that fails quickly is repeated.
     */
    private boolean canShrink() throws InterruptedException {
        long grown = runtime.totalMemory();
        for (int attempt = 0; attempt < FIRST_ATTEMPTS && spent < QUICK_NANOSECONDS; attempt++) {
            collect();
            if (runtime.totalMemory() < grown) {
                return true;
            }
            Thread.sleep(1);
        }
        return false;
    }

    private void collect() {
        long start = System.nanoTime();
        System.gc();
        spent += System.nanoTime() - start;
    }

    /** Waits until the program has used enough memory to gain anything. The less it allocates, the less often this looks. */
    private void awaitUse() throws InterruptedException {
        long pause = SHORT_PAUSE;
        for (long before = 0, now = used(); now < FIRST_USE; before = now, now = used()) {
            pause = now != before ? SHORT_PAUSE : Math.min(pause + 1, LONG_PAUSE);
            Thread.sleep(pause);
        }
    }

    /** Waits for a collection after which the heap is larger than the limit. */
    private void awaitGrowth(long limit) throws InterruptedException {
        do {
            WeakReference<Object> sentinel = new WeakReference<>(new Object(), collections);
            collections.remove();
            Reference.reachabilityFence(sentinel);
        } while (runtime.totalMemory() <= limit);
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }

    /** Tells whether the collections have cost more than the growth that they have prevented. */
    private boolean isLosing(long live) {
        long megabytes = USUAL_GROWTH + GROWTH_FACTOR * live / MEGABYTE;
        // A probe may get memory that has been touched before, so a cheap one is believed only after larger ones.
        for (; spent > FREE_NANOSECONDS + megabyteCost * megabytes; probe *= 2) {
            if (probe > LAST_PROBE) {
                return true;
            }
            long start = System.nanoTime();
            ByteBuffer.allocateDirect(probe * MEGABYTE).clear();
            megabyteCost = Math.max(megabyteCost, (System.nanoTime() - start) / probe);
        }
        return false;
    }
}
