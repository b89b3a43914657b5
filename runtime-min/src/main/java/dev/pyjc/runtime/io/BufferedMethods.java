package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;

/** The methods of every buffered stream. */
final class BufferedMethods {
    private BufferedMethods() {}

    /** Flushes, gives up the raw stream and returns it. */
    @Method
    static Object detach(PyBuffered self) {
        return self.detachRaw();
    }

    /** Flushes and closes the stream. */
    @Method
    static void close(PyBuffered self) {
        self.closeStream();
    }

    /** Moves to a position, counted from the start (whence 0), the current position (1) or the end (2). */
    @Method("target, whence=0, /")
    static long seek(PyBuffered self, Object target, int whence) {
        return self.seekTo(target, whence);
    }

    /** Returns the current position. */
    @Method
    static long tell(PyBuffered self) {
        return self.position();
    }

    /** Cuts or extends the stream to a size, by default the current position. */
    @Method("pos=None, /")
    static Object truncate(PyBuffered self, Object pos) {
        return self.truncateTo(pos);
    }

    @Method
    static Object seekable(PyBuffered self) {
        return Calls.method(self.raw().object, "seekable");
    }

    @Method
    static Object fileno(PyBuffered self) {
        return Calls.method(self.raw().object, "fileno");
    }

    @Method
    static Object isatty(PyBuffered self) {
        return Calls.method(self.raw().object, "isatty");
    }

    @Method
    static void _dealloc_warn(PyBuffered self, Object source) {
        Object warn = self.rawOrNull() == null ? null : Attributes.find(self.rawOrNull(), "_dealloc_warn");
        if (warn != null) {
            Calls.call(warn, source);
        }
    }

    @Getter
    static Object raw(PyBuffered self) {
        return self.rawOrNull();
    }

    @Getter
    static Object closed(PyBuffered self) {
        RawStream raw = self.raw();
        return raw.file != null ? (Object) raw.file.closed() : Attributes.get(raw.object, "closed");
    }

    @Getter
    static Object name(PyBuffered self) {
        return Attributes.get(self.raw().object, "name");
    }

    @Getter
    static Object mode(PyBuffered self) {
        return Attributes.get(self.raw().object, "mode");
    }

    @Getter
    static boolean _finalizing(PyBuffered self) {
        return self.finalizing;
    }

    @Setter
    static void _finalizing(PyBuffered self, Object value) {
        self.finalizing = Convert.truth(value);
    }

    @Method
    static Object __getstate__(PyBuffered self) {
        throw Streams.cannotPickle(self);
    }

    @Method
    static String __repr__(PyBuffered self) {
        return "<" + self.type().fullName() + Streams.describe(self, "name") + ">";
    }
}
