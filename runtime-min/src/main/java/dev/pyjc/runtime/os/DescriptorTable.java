package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.system.Interpreter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.PhantomReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** An interpreter's table of descriptors. The numbers are its own, and mean nothing to the operating system. */
public final class DescriptorTable {
    /** One more than the highest descriptor. */
    public static final int LIMIT = 1 << 20;

    /** How many descriptors may be open before the first search for dropped ones: well under any system's limit. */
    private static final int FIRST_RECLAIM = 768;

    private volatile Entry[] entries = new Entry[16];
    private int lowestFree;
    private int count;
    private int reclaimAt = FIRST_RECLAIM;

    /** A slot of the table. */
    private static final class Entry {
        final OpenFile file;
        volatile boolean inheritable;
        PhantomReference<Object> owner;
        Runnable onDropped;

        Entry(OpenFile file, boolean inheritable) {
            this.file = file;
            this.inheritable = inheritable;
        }
    }

    /** Starts with the standard streams of the process, and any descriptors that a parent passed. */
    public DescriptorTable() {
        for (int number = 0; number < 3; number++) {
            put(number, new Entry(ProcessStream.of(number), true));
        }
        String passed = System.getenv(Environment.PASSED_DESCRIPTORS);
        if (passed != null) {
            for (Map.Entry<Integer, OpenFile> file :
                    RemoteFile.takePassed(passed).entrySet()) {
                put(file.getKey(), new Entry(file.getValue(), true));
            }
        }
    }

    public static DescriptorTable current() {
        return of(Interpreter.current());
    }

    public static DescriptorTable of(Interpreter interpreter) {
        return interpreter.state(DescriptorTable.class);
    }

    /** The file of a descriptor, or null if it is not open. */
    public OpenFile find(int descriptor) {
        Entry[] table = entries;
        Entry entry = descriptor >= 0 && descriptor < table.length ? table[descriptor] : null;
        return entry == null ? null : entry.file;
    }

    public OpenFile get(int descriptor) throws IOException {
        return entry(descriptor).file;
    }

    private Entry entry(int descriptor) throws IOException {
        Entry[] table = entries;
        Entry entry = descriptor >= 0 && descriptor < table.length ? table[descriptor] : null;
        if (entry == null) {
            throw new OsFailure(Errno.EBADF);
        }
        return entry;
    }

    /** One more than the highest descriptor that may be open. */
    public int bound() {
        return entries.length;
    }

    /** Gives a file the lowest free descriptor, which takes over the caller's reference. */
    public int add(OpenFile file) {
        return add(file, 0);
    }

    /** As {@link #add(OpenFile)}, with a descriptor that is at least {@code lowest}. */
    public int add(OpenFile file, int lowest) {
        if (count >= reclaimAt) {
            reclaim();
        }
        synchronized (this) {
            int descriptor = Math.max(lowest, lowestFree);
            while (find(descriptor) != null) {
                descriptor++;
            }
            if (lowest <= lowestFree) {
                lowestFree = descriptor + 1;
            }
            put(descriptor, new Entry(file, false));
            return descriptor;
        }
    }

    /** Gives a file a certain descriptor, which takes over the caller's reference, and closes what was there. */
    public void set(int descriptor, OpenFile file, boolean inheritable) throws IOException {
        if (descriptor < 0 || descriptor >= LIMIT) {
            file.release();
            throw new OsFailure(Errno.EBADF);
        }
        Entry previous = put(descriptor, new Entry(file, inheritable));
        if (previous != null) {
            previous.file.releaseQuietly();
        }
    }

    /** Makes standard input read a host's stream, which is never closed. */
    public void redirectInput(InputStream input) {
        put(0, new Entry(new StreamFile(input, null), true));
    }

    /** Makes standard output (1) or standard error (2) write to a host's stream, which is never closed. */
    public void redirectOutput(int descriptor, OutputStream output) {
        put(descriptor, new Entry(new StreamFile(null, output), true));
    }

    private synchronized Entry put(int descriptor, Entry entry) {
        Entry[] table = descriptor < entries.length ? entries : Arrays.copyOf(entries, 2 * descriptor);
        Entry previous = table[descriptor];
        table[descriptor] = entry;
        entries = table;
        count += (entry == null ? 0 : 1) - (previous == null ? 0 : 1);
        if (entry == null) {
            lowestFree = Math.min(lowestFree, descriptor);
        }
        return previous;
    }

    public void close(int descriptor) throws IOException {
        OpenFile file;
        synchronized (this) {
            file = get(descriptor);
            put(descriptor, null);
        }
        if (file instanceof ProcessStream stream) {
            stream.setClosesProcessStream(true);
        }
        file.release();
    }

    /** As {@link #close}, where nobody is to hear of a failure; returns whether there was none. */
    public boolean closeIfOpen(int descriptor) {
        try {
            close(descriptor);
            return true;
        } catch (IOException failure) {
            return false;
        }
    }

    /** Closes everything but the streams of the process itself. */
    public void closeAll() {
        for (int descriptor = 0; descriptor < bound(); descriptor++) {
            Entry entry = put(descriptor, null);
            if (entry != null && !(entry.file instanceof ProcessStream)) {
                entry.file.releaseQuietly();
            }
        }
    }

    public boolean isInheritable(int descriptor) throws IOException {
        return entry(descriptor).inheritable;
    }

    public void setInheritable(int descriptor, boolean inheritable) throws IOException {
        entry(descriptor).inheritable = inheritable;
    }

    /**
     * Names the object that should close a descriptor, or null for none. If the object is dropped first, the
     * descriptor is closed and {@code onDropped}, which may be null and must not refer to the object, is run.
     */
    public void setOwner(int descriptor, Object owner, Runnable onDropped) {
        OpenFile file;
        synchronized (this) {
            file = find(descriptor);
            if (file != null) {
                entries[descriptor].owner = owner == null ? null : new PhantomReference<>(owner, null);
                entries[descriptor].onDropped = onDropped;
            }
        }
        if (file != null && !file.isOnDisk()) {
            Interpreter.current().state(IdleCollector.class).noteChange();
        }
    }

    /** Closes the descriptors whose owners the collector has found dead; returns whether there were any. */
    boolean closeDropped() {
        List<Entry> dropped = new ArrayList<>();
        synchronized (this) {
            for (int descriptor = 0; descriptor < entries.length; descriptor++) {
                Entry entry = entries[descriptor];
                if (entry != null && entry.owner != null && entry.owner.refersTo(null)) {
                    dropped.add(put(descriptor, null));
                }
            }
        }
        for (Entry entry : dropped) {
            entry.file.releaseQuietly();
            if (entry.onDropped != null) {
                entry.onDropped.run();
            }
        }
        return !dropped.isEmpty();
    }

    /** Closes dropped files, and runs the collector if that is needed to find them; returns whether there were any. */
    public boolean reclaim() {
        int before = count;
        closeDropped();
        if (count > before / 2) {
            DroppedFiles.flush();
            System.gc();
            closeDropped();
        }
        synchronized (this) {
            reclaimAt = Math.max(FIRST_RECLAIM, 2 * count);
            return count < before;
        }
    }
}
