package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.Arrays;

/** The reading side of a {@code TextIOWrapper}: the text decoded ahead, and what is needed to tell its position. */
final class TextInput {
    private final StreamLock lock = new StreamLock();
    private final PyTextIOWrapper stream;
    private final Newline newline;
    private final TextDecoder decoder;
    private final boolean hasRead1;

    /** Null until something has been read since the last seek or write. */
    private PyStr decoded;

    private int used;

    /** Whether the buffer can seek; null until that matters. */
    private Boolean canTell;

    /** The bytes that gave {@link #decoded}, or null if the position is not being tracked. */
    private byte[] snapshot;

    private long snapshotFlags;

    TextInput(PyTextIOWrapper stream, TextCodec codec, Newline newline) {
        this.stream = stream;
        this.newline = newline;
        this.decoder = newline.isUniversal()
                ? new NewlineDecoder(codec.newDecoder(), newline.translatesInput())
                : codec.newDecoder();
        this.hasRead1 = stream.buffered != null || Attributes.find(stream.buffer, "read1") != null;
    }

    boolean hasRead() {
        return decoded != null;
    }

    Object newlinesSeen() {
        return decoder instanceof NewlineDecoder universal ? universal.kindsSeen() : Py.NONE;
    }

    /** Forgets what was read ahead, unless reading and writing are separate, as on a socket. */
    void resetAfterWrite() {
        if (!Boolean.FALSE.equals(canTell) && lock.tryLock()) {
            try {
                reset();
            } finally {
                lock.unlock();
            }
        }
    }

    private void reset() {
        setDecoded(null);
        snapshot = null;
        decoder.reset();
    }

    void dropSnapshot() {
        snapshot = null;
    }

    private void setDecoded(PyStr text) {
        decoded = text;
        used = 0;
    }

    private int available() {
        return decoded == null ? 0 : decoded.length() - used;
    }

    private PyStr take(long wanted) {
        int count = (int) Math.min(wanted, available());
        used += count;
        return count == 0 ? PyStr.EMPTY : decoded.substring(used - count, used);
    }

    /** Replaces the decoded text by that of the next chunk; returns false at the end. */
    private boolean readChunk(long sizeHint) {
        if (canTell == null) {
            canTell = stream.canSeek();
        }
        TextDecoder.State before = canTell && stream.telling ? decoder.state() : null;
        long size = Math.max(stream.chunkSize, sizeHint);
        byte[] chunk = stream.buffered != null ? BufferedReading.read1(stream.buffered, size) : readFromPython(size);
        setDecoded(decoder.decode(PyBytes.of(chunk), chunk.length == 0));
        if (before != null) {
            snapshot = TextDecoder.join(before.pending, chunk);
            snapshotFlags = before.flags;
        }
        return chunk.length > 0 || decoded.length() > 0;
    }

    private byte[] readFromPython(long size) {
        String method = hasRead1 ? "read1" : "read";
        Object result = Streams.callRetrying(stream.buffer, method, size);
        if (!Buffers.supports(result)) {
            throw Errors.typeError("underlying " + method + "() should have returned a bytes-like object, not '"
                    + Types.name(result) + "'");
        }
        return result instanceof PyBytes bytes
                ? bytes.bytes()
                : Buffers.read(result).toBytes();
    }

    PyStr read(long size) {
        lock.lock();
        try {
            if (size < 0) {
                return readAll();
            }
            if (size <= available()) {
                return take(size);
            }
            StrBuilder text = new StrBuilder();
            text.append(take(size));
            while (text.length() < size && readChunk(size - text.length())) {
                text.append(take(size - text.length()));
            }
            return text.build();
        } finally {
            lock.unlock();
        }
    }

    private PyStr readAll() {
        Object bytes = Calls.method(stream.buffer, "read");
        if (bytes == Py.NONE) {
            throw Errors.of(Exc.BlockingIOError, "Read returned None.");
        }
        PyStr rest = decoder.decode(bytes, true);
        PyStr text = available() == 0 ? rest : take(available()).concat(rest);
        if (snapshot != null) {
            setDecoded(null);
            snapshot = null;
        }
        return text;
    }

    PyStr readLine(long limit) {
        lock.lock();
        try {
            int end = limit >= 0 || decoded == null ? -1 : newline.endOfLine(decoded, used, decoded.length());
            return end >= 0 ? take(end - used) : readLongLine(limit < 0 ? Long.MAX_VALUE : limit);
        } finally {
            lock.unlock();
        }
    }

    private PyStr readLongLine(long limit) {
        StrBuilder line = new StrBuilder();
        boolean afterReturn = false;
        while (line.length() < limit) {
            if (available() == 0) {
                if (!readChunk(0)) {
                    setDecoded(null);
                    snapshot = null;
                    break;
                }
                continue;
            }
            boolean completesPair = afterReturn && decoded.codePointAt(used) == '\n';
            int end = completesPair ? used + 1 : newline.endOfLine(decoded, used, decoded.length());
            line.append(take(Math.min(limit - line.length(), end < 0 ? available() : end - used)));
            if (end >= 0) {
                break;
            }
            afterReturn = decoded.codePointAt(used - 1) == '\r';
        }
        return line.build();
    }

    /** The cookie for the next character, given the position of the buffer. */
    Object tell(Object bufferPosition) {
        lock.lock();
        try {
            if (snapshot == null) {
                return bufferPosition;
            }
            long start = Convert.toLong(bufferPosition) - snapshot.length;
            if (used == 0) {
                return new TextCookie(start, snapshotFlags, 0, 0, false).toNumber();
            }
            TextDecoder.State saved = decoder.state();
            try {
                return locate(start).toNumber();
            } finally {
                decoder.restore(saved);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Decodes the snapshot again: in one step to near the next character, and then byte by byte. */
    private TextCookie locate(long start) {
        int clean = (int) ((long) used * snapshot.length / decoded.length());
        int toSkip = used;
        long flags = snapshotFlags;
        for (int stepBack = 1; clean > 0; stepBack *= 2) {
            startAt(start, snapshotFlags);
            int count = feed(0, clean);
            TextDecoder.State state = decoder.state();
            if (count <= used && state.pending.length == 0) {
                toSkip -= count;
                flags = state.flags;
                break;
            }
            clean = Math.max(0, clean - (count <= used ? state.pending.length : stepBack));
        }
        if (clean == 0) {
            startAt(start, snapshotFlags);
        }
        int index = clean;
        int count = 0;
        while (count < toSkip && index < snapshot.length) {
            count += feed(index, index + 1);
            index++;
            TextDecoder.State state = decoder.state();
            if (state.pending.length == 0 && count <= toSkip) {
                clean = index;
                toSkip -= count;
                count = 0;
                flags = state.flags;
            }
        }
        boolean needsEnd = count < toSkip;
        if (needsEnd && count + decoder.decode(PyBytes.EMPTY, true).length() < toSkip) {
            throw Errors.of(Exc.OSError, "can't reconstruct logical file position");
        }
        return new TextCookie(start + clean, flags, index - clean, toSkip, needsEnd);
    }

    private int feed(int from, int to) {
        return decoder.decode(PyBytes.of(Arrays.copyOfRange(snapshot, from, to)), false)
                .length();
    }

    private void startAt(long position, long flags) {
        if (position == 0 && flags == 0) {
            decoder.reset();
        } else {
            decoder.restore(new TextDecoder.State(TextDecoder.NO_BYTES, flags));
        }
    }

    /** Takes up reading at a cookie, whose byte position the buffer is at; null stands for the end. */
    void resume(TextCookie cookie) {
        lock.lock();
        try {
            if (cookie == null) {
                reset();
                return;
            }
            setDecoded(null);
            startAt(cookie.position(), cookie.flags());
            snapshot = TextDecoder.NO_BYTES;
            snapshotFlags = cookie.flags();
            if (cookie.charactersToSkip() != 0) {
                skipInto(cookie);
            }
        } finally {
            lock.unlock();
        }
    }

    private void skipInto(TextCookie cookie) {
        Object result = Calls.method(stream.buffer, "read", (long) cookie.bytesToFeed());
        if (!(result instanceof PyBytes chunk)) {
            throw Errors.typeError(
                    "underlying read() should have returned a bytes object, not '" + Types.name(result) + "'");
        }
        snapshot = chunk.bytes();
        setDecoded(decoder.decode(chunk, cookie.needsEnd()));
        if (cookie.charactersToSkip() < 0 || decoded.length() < cookie.charactersToSkip()) {
            throw Errors.of(Exc.OSError, "can't restore logical file position");
        }
        used = cookie.charactersToSkip();
    }
}
