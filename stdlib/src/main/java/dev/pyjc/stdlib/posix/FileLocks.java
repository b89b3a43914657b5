package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.DiskFile;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.thread.Blocking;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The locks that an interpreter holds on ranges of files. The JDK refuses overlapping locks within one JVM, so each
 * file has one channel, whose locks are the union of what the owners here hold.
 */
public final class FileLocks {
    /** The end of the ranges that lock bytes. The one byte after it stands for the file as a whole. */
    public static final long END = Long.MAX_VALUE - 1;

    private static final long RETRY_NANOS = 10_000_000;

    private final Map<List<Long>, LockedFile> files = new HashMap<>();

    private record Claim(Object owner, long start, long end, boolean shared) {
        boolean overlaps(long from, long to) {
            return start < to && from < end;
        }
    }

    private static final class LockedFile {
        final List<Claim> claims = new ArrayList<>();
        final List<FileLock> locks = new ArrayList<>();
        final Set<DiskFile> users = new HashSet<>();
        FileChannel channel;
    }

    public static FileLocks current() {
        return Interpreter.current().state(FileLocks.class);
    }

    /** Locks a range for an owner, in place of what that had there. Returns false if the time runs out first. */
    public boolean lock(DiskFile file, Object owner, long start, long end, boolean shared, long nanos)
            throws IOException {
        long began = System.nanoTime();
        while (!tryLock(file, new Claim(owner, start, end, shared))) {
            if (Poller.remaining(nanos, began) == 0) {
                return false;
            }
            Blocking.sleep(RETRY_NANOS);
        }
        return true;
    }

    private synchronized boolean tryLock(DiskFile file, Claim wanted) throws IOException {
        LockedFile locked = enter(file);
        for (Claim claim : locked.claims) {
            if (claim.owner != wanted.owner
                    && claim.overlaps(wanted.start, wanted.end)
                    && !(claim.shared && wanted.shared)) {
                return false;
            }
        }
        cut(locked, wanted.owner, wanted.start, wanted.end);
        locked.claims.add(wanted);
        if (settle(locked)) {
            return true;
        }
        locked.claims.remove(wanted);
        settle(locked);
        return false;
    }

    public synchronized void unlock(DiskFile file, Object owner, long start, long end) throws IOException {
        LockedFile locked = files.get(keyOf(file));
        if (locked != null) {
            cut(locked, owner, start, end);
            settle(locked);
        }
    }

    private static List<Long> keyOf(DiskFile file) throws IOException {
        FileStatus status = file.status();
        return List.of(status.device(), status.inode());
    }

    private LockedFile enter(DiskFile file) throws IOException {
        List<Long> key = keyOf(file);
        LockedFile locked = files.get(key);
        if (locked == null) {
            Path path = file.location();
            if (path == null) {
                throw new OsFailure(Errno.ENOLCK);
            }
            locked = new LockedFile();
            locked.channel = Files.isWritable(path) && !file.isDirectory()
                    ? FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)
                    : FileChannel.open(path);
            files.put(key, locked);
        }
        if (locked.users.add(file)) {
            file.afterClosing(() -> leave(key, file));
        }
        return locked;
    }

    private synchronized void leave(List<Long> key, DiskFile file) throws IOException {
        LockedFile locked = files.get(key);
        locked.users.remove(file);
        locked.claims.removeIf(claim -> claim.owner == file || !(claim.owner instanceof DiskFile));
        if (locked.users.isEmpty()) {
            files.remove(key);
            locked.channel.close();
            return;
        }
        // Unix has just dropped all of this process's locks on the file, so those that remain are taken again.
        for (FileLock lock : locked.locks) {
            lock.release();
        }
        locked.locks.clear();
        settle(locked);
    }

    private static void cut(LockedFile locked, Object owner, long start, long end) {
        for (Claim claim : List.copyOf(locked.claims)) {
            if (claim.owner == owner && claim.overlaps(start, end)) {
                locked.claims.remove(claim);
                locked.claims.add(new Claim(owner, claim.start, start, claim.shared));
                locked.claims.add(new Claim(owner, end, claim.end, claim.shared));
            }
        }
        locked.claims.removeIf(claim -> claim.start >= claim.end);
    }

    /** Makes the system's locks match the claims; returns false if another process is in the way. */
    private static boolean settle(LockedFile locked) throws IOException {
        Set<Claim> missing = new LinkedHashSet<>();
        locked.claims.forEach(claim -> missing.add(new Claim(null, claim.start, claim.end, claim.shared)));
        for (FileLock lock : List.copyOf(locked.locks)) {
            if (!missing.remove(new Claim(null, lock.position(), lock.position() + lock.size(), lock.isShared()))) {
                locked.locks.remove(lock);
                lock.release();
            }
        }
        try {
            for (Claim claim : missing) {
                FileLock lock = locked.channel.tryLock(claim.start, claim.end - claim.start, claim.shared);
                if (lock == null) {
                    return false;
                }
                locked.locks.add(lock);
            }
            return true;
        } catch (OverlappingFileLockException heldElsewhereInThisJvm) {
            return false;
        } catch (java.nio.channels.NonWritableChannelException readOnly) {
            locked.claims.removeIf(claim -> !claim.shared);
            throw new OsFailure(
                    Errno.ENOLCK, "the JVM can lock exclusively only a file that it may write; use a lock file");
        }
    }
}
