package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Unraisable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Stands in for CPython's closing of a file as soon as it is dropped. A writer with unwritten bytes is kept alive
 * here, and is flushed before anything can look at the disk, and at exit.
 */
public final class DroppedFiles implements Runnable {
    /** Something that holds bytes which its descriptor has not seen. */
    public interface Holder {
        /** Writes them out, unless that would wait for another thread. */
        void flushHeldBytes();
    }

    private final Set<Holder> onDisk = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Holder> elsewhere = Collections.newSetFromMap(new IdentityHashMap<>());
    private volatile boolean anyOnDisk;
    private boolean flushesAtExit;

    public static DroppedFiles current() {
        return Interpreter.current().state(DroppedFiles.class);
    }

    /** Keeps a holder until it is flushed. One that writes to a pipe or a terminal is flushed only at exit. */
    public synchronized void add(Holder holder, boolean writesToDisk) {
        (writesToDisk ? onDisk : elsewhere).add(holder);
        anyOnDisk |= writesToDisk;
        if (!flushesAtExit) {
            flushesAtExit = true;
            Interpreter.current().onClose(this);
        }
    }

    public synchronized void remove(Holder holder) {
        onDisk.remove(holder);
        elsewhere.remove(holder);
    }

    /** Flushes what is bound for the disk. A writer that fails keeps its bytes, and reports at its next flush. */
    public static void flush() {
        DroppedFiles files = Interpreter.current().existingState(DroppedFiles.class);
        if (files != null) {
            files.flushToDisk();
        }
    }

    /** As {@link #flush}, for a caller that keeps this object. */
    public void flushToDisk() {
        if (anyOnDisk) {
            flushEach(onDisk, false);
        }
    }

    /** Flushes what is bound for pipes and sockets, which lets go of the writers. */
    void flushStreams() {
        flushEach(elsewhere, false);
    }

    /** Flushes everything at exit, and reports failures on standard error. */
    @Override
    public void run() {
        flushEach(elsewhere, true);
        flushEach(onDisk, true);
    }

    /** Closes the descriptors of files that the collector has found dead. */
    public static void close() {
        DescriptorTable.current().closeDropped();
    }

    private void flushEach(Set<Holder> holders, boolean report) {
        List<Holder> snapshot;
        synchronized (this) {
            snapshot = new ArrayList<>(holders);
        }
        for (Holder holder : snapshot) {
            try {
                holder.flushHeldBytes();
            } catch (PyError error) {
                if (report) {
                    Unraisable.report(error, "Exception ignored while flushing file", holder);
                }
            }
        }
        synchronized (this) {
            anyOnDisk = !onDisk.isEmpty();
        }
    }
}
