package dev.pyjc.runtime.io;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.os.OpenFile;

/** The state that the three buffered streams share, and the rules for going between reading, writing and seeking. */
abstract class PyBuffered extends PyIOBase implements DroppedFiles.Holder {
    private final StreamLock lock = new StreamLock();
    private RawStream raw;
    private ReadBuffer input;
    private WriteBuffer output;
    private boolean detached;

    /** Where this stream is registered while it holds unwritten bytes; otherwise null. */
    private DroppedFiles keeper;

    /** A standard stream is flushed by the interpreter, at the moments when CPython does. */
    boolean isStandardStream;

    boolean finalizing;

    PyBuffered(PyType type) {
        super(type);
    }

    final void initialize(Object stream, long bufferSize, boolean reads, boolean writes) {
        raw = null;
        detached = false;
        if (reads && writes) {
            _checkSeekable(stream);
        }
        if (reads) {
            _checkReadable(stream);
        }
        if (writes) {
            _checkWritable(stream);
        }
        if (bufferSize <= 0) {
            throw Errors.valueError("buffer size must be strictly positive");
        }
        attach(stream, Streams.arrayLength(bufferSize), reads, writes);
    }

    /** As {@link #initialize}, for a stream that is known to be suitable. */
    final PyBuffered attach(Object stream, int bufferSize, boolean reads, boolean writes) {
        RawStream attached = new RawStream(stream);
        input = reads ? new ReadBuffer(attached, bufferSize) : null;
        output = writes ? new WriteBuffer(attached, bufferSize) : null;
        raw = attached;
        return this;
    }

    final RawStream raw() {
        RawStream current = raw;
        if (current == null) {
            throw Errors.valueError(
                    detached ? "raw stream has been detached" : "I/O operation on uninitialized object");
        }
        return current;
    }

    final Object rawOrNull() {
        RawStream current = raw;
        return current == null ? null : current.object;
    }

    /** Takes the lock of a stream that must be open; {@code action} begins the error message if it is not. */
    private void enter(String action) {
        raw();
        lockOnce();
        boolean isOpen = false;
        try {
            isOpen = (input != null && input.available() > 0) || !raw().isClosed();
        } finally {
            if (!isOpen) {
                lock.unlock();
            }
        }
        if (!isOpen) {
            throw Errors.valueError(action + " closed file");
        }
    }

    private void lockOnce() {
        if (lock.isHeldByCaller()) {
            throw Errors.runtimeError("reentrant call inside " + Convert.repr(this));
        }
        lock.lock();
    }

    /** Takes the lock for reading. The caller must {@link #leave}. */
    final ReadBuffer enterReading(String action) {
        enter(action);
        if (output != null && output.pending() > 0) {
            try {
                flushOutput();
            } catch (PyError error) {
                leave();
                throw error;
            }
        }
        return input;
    }

    /** Whether no thread is in the middle of an operation. */
    final boolean isIdle() {
        boolean idle = lock.tryLock();
        if (idle) {
            leave();
        }
        return idle;
    }

    final void leave() {
        lock.unlock();
    }

    final void writeBytes(byte[] source, int offset, int length) {
        enter("write to");
        try {
            dropInput();
            output.write(source, offset, length);
        } finally {
            if (keeper == null && !isStandardStream && output.pending() > 0) {
                keeper = DroppedFiles.current();
                keeper.add(this, writesToDisk());
            }
            leave();
        }
    }

    final boolean writesToDisk() {
        RawStream current = raw;
        return current != null && current.file != null && current.file.isOnDisk();
    }

    /** Puts the raw stream where the reader has got to. */
    private void dropInput() {
        if (input != null) {
            if (input.available() > 0) {
                raw().seek(-input.available(), OpenFile.SEEK_CURRENT);
            }
            input.clear();
        }
    }

    private void flushOutput() {
        if (output != null) {
            output.flush();
            leaveKeeper();
        }
    }

    private void leaveKeeper() {
        if (keeper != null) {
            keeper.remove(this);
            keeper = null;
        }
    }

    final void flushAndRewind() {
        enter("flush of");
        try {
            flushOutput();
            dropInput();
        } finally {
            leave();
        }
    }

    @Override
    public final void flushHeldBytes() {
        if (lock.tryLock()) {
            try {
                if (raw != null && !raw.isClosed()) {
                    flushOutput();
                }
                leaveKeeper();
            } finally {
                leave();
            }
        }
    }

    final long position() {
        long unread = input == null ? 0 : input.available();
        return Math.max(0, raw().tell() - unread + (output == null ? 0 : output.pending()));
    }

    final long seekTo(Object target, int whence) {
        raw();
        if (whence < OpenFile.SEEK_SET || whence > OpenFile.SEEK_END) {
            throw Errors.valueError("whence value " + whence + " unsupported");
        }
        enter("seek of");
        try {
            if (raw.file == null || !raw.file.seekable()) {
                _checkSeekable(raw.object);
            }
            if (!(Convert.index(target) instanceof Long offset)) {
                throw Errors.valueError("cannot fit '" + Types.name(target) + "' into an offset-sized integer");
            }
            return move(offset, whence);
        } finally {
            leave();
        }
    }

    private long move(long offset, int whence) {
        int unread = input == null ? 0 : input.available();
        if (unread > 0 && whence != OpenFile.SEEK_END) {
            long current = raw.position() - unread;
            long distance = whence == OpenFile.SEEK_SET ? offset - current : offset;
            if (input.trySkip(distance)) {
                return Math.max(0, current + distance);
            }
        }
        flushOutput();
        long position = raw.seek(whence == OpenFile.SEEK_CURRENT ? offset - unread : offset, whence);
        if (input != null) {
            input.clear();
        }
        return position;
    }

    final Object truncateTo(Object size) {
        enter("truncate of");
        try {
            if (output == null) {
                throw Unsupported.error("truncate");
            }
            flushOutput();
            dropInput();
            return Calls.method(raw.object, "truncate", size);
        } finally {
            leave();
        }
    }

    final void closeStream() {
        RawStream stream = raw();
        if (stream.isClosed()) {
            return;
        }
        if (finalizing) {
            BufferedMethods._dealloc_warn(this, this);
        }
        PyError flushFailure = Streams.tryFlush(this);
        lockOnce();
        try {
            Streams.closeAfter(flushFailure, stream.object);
        } finally {
            if (input != null) {
                input.clear();
            }
            if (output != null) {
                output.discard();
            }
            leaveKeeper();
            leave();
        }
    }

    final Object detachRaw() {
        Object stream = raw().object;
        Calls.method(this, "flush");
        lockOnce();
        raw = null;
        detached = true;
        leave();
        return stream;
    }
}
