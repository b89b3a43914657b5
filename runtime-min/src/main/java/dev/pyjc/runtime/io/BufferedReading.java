package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;

/** The methods of the buffered streams that read. */
final class BufferedReading {
    private BufferedReading() {}

    @Method
    static Object readable(PyBuffered self) {
        return Calls.method(self.raw().object, "readable");
    }

    /** Reads size bytes, or fewer at the end; a size of -1 or None reads everything. */
    @Method("size=-1, /")
    static byte[] read(PyBuffered self, Object size) {
        long wanted = Streams.size(size);
        self.raw();
        if (wanted < -1) {
            throw Errors.valueError("read length must be non-negative or -1");
        }
        ReadBuffer input = self.enterReading("read of");
        try {
            return wanted < 0 ? input.readAll() : input.read(wanted);
        } finally {
            self.leave();
        }
    }

    /** Reads at most size bytes, with at most one read of the raw stream. */
    @Method("size=-1, /")
    static byte[] read1(PyBuffered self, long size) {
        ReadBuffer input = self.enterReading("read of");
        try {
            return input.readOnce(size);
        } finally {
            self.leave();
        }
    }

    /** Returns the next bytes, as many as are at hand, without moving past them. */
    @Method("size=0, /")
    static byte[] peek(PyBuffered self, long size) {
        ReadBuffer input = self.enterReading("peek of");
        try {
            return input.peek();
        } finally {
            self.leave();
        }
    }

    /** Fills a writable bytes-like object, and returns the count. */
    @Method
    static Object readinto(PyBuffered self, Object buffer) {
        return fill(self, Streams.target(buffer, "readinto"), false);
    }

    /** As readinto(), with at most one read of the raw stream. */
    @Method
    static Object readinto1(PyBuffered self, Object buffer) {
        return fill(self, Streams.target(buffer, "readinto1"), true);
    }

    private static Object fill(PyBuffered self, Buffer target, boolean once) {
        ReadBuffer input = self.enterReading("readinto of");
        try {
            return PyFileIO.countOrNone(input.readInto(target.array, target.offset, target.length, once));
        } finally {
            self.leave();
        }
    }

    /** Reads up to the next line feed, or at most size bytes. */
    @Method("size=-1, /")
    static byte[] readline(PyBuffered self, Object size) {
        long limit = Streams.size(size);
        ReadBuffer input = self.enterReading("readline of");
        try {
            return input.readLine(limit);
        } finally {
            self.leave();
        }
    }

    @Method
    static Object __next__(PyBuffered self) {
        self.raw();
        Object line = self.type().isHeap() ? Calls.method(self, "readline") : PyBytes.of(readline(self, Py.NONE));
        if (!(line instanceof PyBytes bytes)) {
            throw Errors.of(
                    Exc.OSError, "readline() should have returned a bytes object, not '" + Types.name(line) + "'");
        }
        if (bytes.bytes().length == 0) {
            throw Errors.withArgs(Exc.StopIteration);
        }
        return line;
    }
}
