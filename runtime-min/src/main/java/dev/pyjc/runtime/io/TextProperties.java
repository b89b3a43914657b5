package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** The members of {@code TextIOWrapper} that report its settings, or ask its buffer. */
final class TextProperties {
    private TextProperties() {}

    @Method
    static Object fileno(PyTextIOWrapper self) {
        return Calls.method(self.attached(), "fileno");
    }

    @Method
    static Object seekable(PyTextIOWrapper self) {
        return Calls.method(self.attached(), "seekable");
    }

    @Method
    static Object readable(PyTextIOWrapper self) {
        return Calls.method(self.attached(), "readable");
    }

    @Method
    static Object writable(PyTextIOWrapper self) {
        return Calls.method(self.attached(), "writable");
    }

    @Method
    static Object isatty(PyTextIOWrapper self) {
        return Calls.method(self.attached(), "isatty");
    }

    @Getter
    static Object name(PyTextIOWrapper self) {
        return Attributes.get(self.attached(), "name");
    }

    @Getter
    static Object closed(PyTextIOWrapper self) {
        return Attributes.get(self.attached(), "closed");
    }

    @Getter
    static Object buffer(PyTextIOWrapper self) {
        return self.buffer;
    }

    @Getter
    static String encoding(PyTextIOWrapper self) {
        return self.codec == null ? null : self.codec.encoding;
    }

    @Getter
    static String errors(PyTextIOWrapper self) {
        self.requireInitialized();
        return self.codec.errors;
    }

    @Getter
    static boolean line_buffering(PyTextIOWrapper self) {
        return self.lineBuffering;
    }

    @Getter
    static boolean write_through(PyTextIOWrapper self) {
        return self.writeThrough;
    }

    @Getter
    static int _CHUNK_SIZE(PyTextIOWrapper self) {
        self.attached();
        return self.chunkSize;
    }

    @Setter(deletable = true)
    static void _CHUNK_SIZE(PyTextIOWrapper self, Object value) {
        if (value == null) {
            throw Errors.attributeError("cannot delete attribute");
        }
        self.attached();
        int size = Convert.toClampedInt(value);
        if (size <= 0) {
            throw Errors.valueError("a strictly positive integer is required");
        }
        self.chunkSize = size;
    }

    @Getter
    static boolean _finalizing(PyTextIOWrapper self) {
        return self.finalizing;
    }

    @Setter
    static void _finalizing(PyTextIOWrapper self, Object value) {
        self.finalizing = Convert.truth(value);
    }

    @Method
    static Object __getstate__(PyTextIOWrapper self) {
        throw Streams.cannotPickle(self);
    }

    @Method
    static String __repr__(PyTextIOWrapper self) {
        self.requireInitialized();
        return "<" + self.type().fullName() + Streams.describe(self, "name") + Streams.describe(self, "mode")
                + " encoding=" + Convert.repr(PyStr.of(self.codec.encoding)) + ">";
    }
}
