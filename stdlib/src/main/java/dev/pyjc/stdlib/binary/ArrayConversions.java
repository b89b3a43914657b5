package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;

/** The methods that convert an {@code array.array} to and from bytes, files, lists and text. */
final class ArrayConversions {
    private static final int WRITE_BLOCK = 64 * 1024;

    private ArrayConversions() {}

    /** Appends the items that some bytes hold as machine values. */
    @Method
    static void frombytes(PyArray self, Object buffer) {
        if ((buffer instanceof PyArray other && other.itemSize != 1)
                || (buffer instanceof PyMemoryView view && view.itemSize() != 1)) {
            throw Errors.typeError("a bytes-like object is required");
        }
        self.appendBytes(Buffers.read(buffer));
    }

    /** The items as machine values. */
    @Method
    static byte[] tobytes(PyArray self) {
        return self.buffer().toBytes();
    }

    /** Appends n items read from a file; if it has fewer, appends those and raises EOFError. */
    @Method("f, n, /")
    static void fromfile(PyArray self, Object file, long count) {
        if (count < 0) {
            throw Errors.valueError("negative count");
        }
        long size = Extents.repeated(self.itemSize, count, null);
        if (!(Calls.method(file, "read", size) instanceof PyBytes bytes)) {
            throw Errors.typeError("read() didn't return bytes");
        }
        self.appendBytes(bytes.buffer());
        if (bytes.length() != size) {
            throw Errors.of(Exc.EOFError, "read() didn't return enough bytes");
        }
    }

    /** Writes the items to a file as machine values. */
    @Method
    static void tofile(PyArray self, Object file) {
        Buffer contents = self.buffer();
        for (long start = 0; start < contents.length; start += WRITE_BLOCK) {
            byte[] block = contents.copy((int) start, (int) Math.min(contents.length, start + WRITE_BLOCK));
            Calls.method(file, "write", PyBytes.of(block));
        }
    }

    /** Appends the items of a list, or none of them if one does not fit. */
    @Method
    static void fromlist(PyArray self, Object list) {
        if (!(list instanceof PyList values)) {
            throw Errors.typeError("arg must be list");
        }
        PyArray added = new PyArray(PyArray.TYPE, self.code, PyBytes.EMPTY.bytes());
        Object[] items = values.toArray();
        for (Object item : items) {
            added.appendItem(item);
            if (values.size() != items.length) {
                throw Errors.runtimeError("list changed size during iteration");
            }
        }
        self.append(added.buffer());
    }

    /** The items as a list. */
    @Method
    static PyList tolist(PyArray self) {
        Buffer contents = self.buffer();
        Object[] items = new Object[contents.length / self.itemSize];
        for (int i = 0; i < items.length; i++) {
            items[i] = ArrayItems.read(self.code, contents.array, contents.offset + i * self.itemSize);
        }
        return PyList.wrap(items);
    }

    /** Appends the characters of a string to an array of characters. */
    @Method
    static void fromunicode(PyArray self, PyStr text) {
        requireText(self, "fromunicode");
        self.appendAll(text.exact());
    }

    /** An array of characters as a string. */
    @Method
    static PyStr tounicode(PyArray self) {
        requireText(self, "tounicode");
        Buffer contents = self.buffer();
        StrBuilder text = new StrBuilder();
        for (int i = 0; i < contents.length; i += self.itemSize) {
            text.appendCodePoint(ArrayItems.codePoint(contents.array, contents.offset + i));
        }
        return text.build();
    }

    @Method
    static String __repr__(PyArray self) {
        String start = self.type().name() + "('" + self.code + "'";
        if (self.size() == 0) {
            return start + ")";
        }
        return start + ", " + Convert.repr(ArrayItems.isText(self.code) ? tounicode(self) : tolist(self)) + ")";
    }

    /** The state for pickling with a protocol. */
    @Method
    static Object __reduce_ex__(PyArray self, Object protocol) {
        if (Ints.unwrap(protocol) == null) {
            throw Errors.typeError("__reduce_ex__ argument should be an integer");
        }
        Object state = Py.noneIfNull(Attributes.find(self, "__dict__"));
        PyStr code = PyStr.ofCodePoint(self.code);
        if (Convert.toLong(protocol) < 3) {
            return PyTuple.of(self.type(), PyTuple.of(code, tolist(self)), state);
        }
        return PyTuple.of(
                Attributes.get(Imports.module("array"), "_array_reconstructor"),
                PyTuple.of(self.type(), code, (long) ArrayPickling.machineFormat(self.code), PyBytes.of(tobytes(self))),
                state);
    }

    private static void requireText(PyArray self, String method) {
        if (!ArrayItems.isText(self.code)) {
            throw Errors.valueError(method + "() may only be called on unicode type arrays ('u' or 'w')");
        }
    }
}
