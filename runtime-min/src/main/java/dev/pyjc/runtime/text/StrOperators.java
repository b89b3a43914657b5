package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Convert;

/** The constructor of {@code str}, its operators and its conversions. */
public final class StrOperators {
    private static final int ASCII_HEADER_SIZE = 40;
    private static final int HEADER_SIZE = 56;

    private StrOperators() {}

    @Constructor("object=?, encoding=?, errors=?")
    static Object create(PyType cls, Object object, String encoding, String errors) {
        PyStr text;
        if (object == null) {
            text = PyStr.EMPTY;
        } else if (encoding == null && errors == null) {
            text = Convert.str(object);
        } else if (object instanceof PyStr) {
            throw Errors.typeError("decoding str is not supported");
        } else if (Buffers.supports(object)) {
            text = Codecs.decode(Buffers.read(object), encoding, errors);
        } else {
            throw Errors.typeError("decoding to str: need a bytes-like object, " + Types.name(object) + " found");
        }
        return cls == PyStr.TYPE ? text : new PyStr(cls, text);
    }

    @Method
    static int __len__(PyStr self) {
        return self.length();
    }

    @Method
    public static PyStr __getitem__(PyStr self, Object key) {
        if (key instanceof PySlice slice) {
            return slice(self, slice.range(self.length()));
        }
        if (!Convert.hasIndex(key)) {
            throw Errors.typeError("string indices must be integers, not '" + Types.name(key) + "'");
        }
        int index = Extents.element(Extents.subscript(key), self.length(), "string index out of range");
        return PyStr.ofCodePoint(self.codePointAt(index));
    }

    /** The characters that a slice selects. */
    public static PyStr slice(PyStr self, SliceRange range) {
        if (range.count == 0) {
            return PyStr.EMPTY;
        }
        if (range.step == 1) {
            return self.substring(range.start, range.start + range.count);
        }
        if (self.isNarrow()) {
            char[] letters = new char[range.count];
            for (int i = 0; i < letters.length; i++) {
                letters[i] = self.narrow().charAt(range.start + i * range.step);
            }
            return PyStr.ofNarrow(new String(letters));
        }
        int[] selected = new int[range.count];
        for (int i = 0; i < selected.length; i++) {
            selected[i] = self.codePointAt(range.start + i * range.step);
        }
        return PyStr.ofCodePoints(selected, 0, selected.length);
    }

    @Method
    static Object __iter__(PyStr self) {
        return new StrIterator(self);
    }

    @Method
    static Object __add__(PyStr self, Object other) {
        if (other instanceof PyStr tail) {
            return self.concat(tail);
        }
        throw Errors.typeError("can only concatenate str (not \"" + Types.name(other) + "\") to str");
    }

    @Method
    public static PyStr __mul__(PyStr self, Object times) {
        long count = Extents.repeatCount(times);
        int length = Extents.repeated(self.length(), count, "repeated string is too long");
        if (length == 0 || count == 1) {
            return length == 0 ? PyStr.EMPTY : self.exact();
        }
        if (self.isNarrow()) {
            return PyStr.ofNarrow(self.narrow().repeat((int) count));
        }
        StrBuilder out = new StrBuilder(length);
        for (int i = 0; i < count; i++) {
            out.append(self);
        }
        return out.build();
    }

    @Method
    static PyStr __rmul__(PyStr self, Object times) {
        return __mul__(self, times);
    }

    @Method
    static PyStr __mod__(PyStr self, Object args) {
        return PercentFormat.format(self, args);
    }

    @Method
    static Object __rmod__(PyStr self, Object format) {
        return format instanceof PyStr text ? PercentFormat.format(text, self) : Py.NOT_IMPLEMENTED;
    }

    @RichCompare
    static Object compare(PyStr self, CompareOp op, Object other) {
        if (!(other instanceof PyStr text)) {
            return Py.NOT_IMPLEMENTED;
        }
        return op.holds(self.compareTo(text));
    }

    @Method
    static long __hash__(PyStr self) {
        return self.hashCode();
    }

    @Method
    static PyStr __repr__(PyStr self) {
        return StrRepr.repr(self);
    }

    @Method
    static PyStr __str__(PyStr self) {
        return self.exact();
    }

    /** The bytes of the string in an encoding; errors names the handler for characters that it lacks. */
    @Method("encoding='utf-8', errors=?")
    static byte[] encode(PyStr self, String encoding, String errors) {
        return Codecs.encode(self, encoding, errors);
    }

    @Method
    static PyTuple __getnewargs__(PyStr self) {
        return PyTuple.of(new PyStr(PyStr.TYPE, self));
    }

    /** An estimate of the string's size in memory, in bytes. */
    @Method
    static long __sizeof__(PyStr self) {
        int highest = 0;
        for (int i = 0; i < self.length(); i++) {
            highest |= self.codePointAt(i);
        }
        long width = highest < 0x100 ? 1 : highest < 0x10000 ? 2 : 4;
        return (highest < 0x80 ? ASCII_HEADER_SIZE : HEADER_SIZE) + width * (self.length() + 1);
    }
}
