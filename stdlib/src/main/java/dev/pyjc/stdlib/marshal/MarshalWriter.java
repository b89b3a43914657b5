package dev.pyjc.stdlib.marshal;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Turns one value into bytes. */
final class MarshalWriter {
    private static final int SHORT_LIMIT = 256;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<Object, Integer> remembered = new IdentityHashMap<>();
    private final int version;
    private final boolean allowCode;
    private int depth;

    MarshalWriter(int version, boolean allowCode) {
        this.version = version;
        this.allowCode = allowCode;
    }

    byte[] toBytes(Object value) {
        write(value);
        return out.toByteArray();
    }

    private void write(Object value) {
        if (++depth > MarshalTag.MAX_DEPTH) {
            throw Errors.valueError("object too deeply nested to marshal");
        }
        if (value instanceof Boolean truth) {
            out.write(truth ? MarshalTag.TRUE : MarshalTag.FALSE);
        } else if (value == Py.NONE) {
            out.write(MarshalTag.NONE);
        } else if (value == Py.ELLIPSIS) {
            out.write(MarshalTag.ELLIPSIS);
        } else if (value == Exc.StopIteration) {
            out.write(MarshalTag.STOP_ITERATION);
        } else if (value instanceof Double number) {
            out.write(version > 1 ? MarshalTag.FLOAT : MarshalTag.TEXT_FLOAT);
            writeFloat(number);
        } else if (value instanceof Number) {
            writeInteger(Convert.toBigInteger(value));
        } else if (remembered.containsKey(value)) {
            out.write(MarshalTag.REFERENCE);
            writeLittleEndian(remembered.get(value), Integer.BYTES);
        } else {
            writeObject((PyObject) value);
        }
        depth--;
    }

    private void writeObject(PyObject value) {
        PyType type = value.type();
        if (type == PyStr.TYPE) {
            writeText((PyStr) value);
        } else if (type == PyComplex.TYPE) {
            begin(version > 1 ? MarshalTag.COMPLEX : MarshalTag.TEXT_COMPLEX, value);
            writeFloat(Convert.toDouble(Attributes.get(value, "real")));
            writeFloat(Convert.toDouble(Attributes.get(value, "imag")));
        } else if (type == PyTuple.TYPE || type == PyList.TYPE) {
            writeItems(type == PyList.TYPE ? MarshalTag.LIST : MarshalTag.TUPLE, value, Iteration.toArray(value));
        } else if (type == PySet.TYPE || type == PyFrozenSet.TYPE) {
            writeItems(type == PySet.TYPE ? MarshalTag.SET : MarshalTag.FROZEN_SET, value, inStableOrder(value));
        } else if (type == PyDict.TYPE) {
            begin(MarshalTag.DICT, value);
            for (DictCursor cursor = ((PyDict) value).copy().cursor(); cursor.advance(); ) {
                write(cursor.key);
                write(cursor.value);
            }
            out.write(MarshalTag.NULL);
        } else if (value instanceof PySlice slice && version >= 5) {
            begin(MarshalTag.SLICE, value);
            List.of(slice.start, slice.stop, slice.step).forEach(this::write);
        } else if (value instanceof PyCode code) {
            if (!allowCode) {
                throw Errors.valueError("unmarshalling code objects is disallowed");
            }
            begin(MarshalTag.CODE, value);
            write(code.marshal());
        } else if (Buffers.supports(value)) {
            begin(MarshalTag.BYTES, value);
            writeCounted(Buffers.read(value).toBytes(), Integer.BYTES);
        } else {
            throw Errors.valueError("unmarshallable object");
        }
    }

    /** Equal sets give equal bytes, whatever the order of their tables. */
    private Object[] inStableOrder(Object set) {
        Map<Object, byte[]> forms = new IdentityHashMap<>();
        Object[] items = Iteration.toArray(set);
        for (Object item : items) {
            MarshalWriter writer = new MarshalWriter(version, allowCode);
            writer.depth = depth;
            forms.put(item, writer.toBytes(item));
        }
        Arrays.sort(items, Comparator.comparing(forms::get, Arrays::compareUnsigned));
        return items;
    }

    private void begin(int tag, Object value) {
        if (version >= 3) {
            remembered.put(value, remembered.size());
        }
        out.write(version >= 3 ? tag | MarshalTag.REMEMBER : tag);
    }

    private void writeItems(int tag, Object container, Object[] items) {
        boolean small = tag == MarshalTag.TUPLE && version >= 4 && items.length < SHORT_LIMIT;
        begin(small ? MarshalTag.SMALL_TUPLE : tag, container);
        writeLittleEndian(items.length, small ? 1 : Integer.BYTES);
        for (Object item : items) {
            write(item);
        }
    }

    private void writeText(PyStr text) {
        byte[] encoded = Codecs.encode(text, "utf-8", "surrogatepass");
        boolean ascii = version >= 4 && encoded.length == text.length();
        boolean small = ascii && encoded.length < SHORT_LIMIT;
        begin(small ? MarshalTag.SHORT_ASCII : ascii ? MarshalTag.ASCII : MarshalTag.UNICODE, text);
        writeCounted(encoded, small ? 1 : Integer.BYTES);
    }

    private void writeInteger(BigInteger value) {
        if (value.bitLength() < Integer.SIZE) {
            out.write(MarshalTag.INT);
            writeLittleEndian(value.intValue(), Integer.BYTES);
            return;
        }
        BigInteger magnitude = value.abs();
        int digits = (magnitude.bitLength() + MarshalTag.DIGIT_BITS - 1) / MarshalTag.DIGIT_BITS;
        out.write(MarshalTag.LONG);
        writeLittleEndian((long) digits * value.signum(), Integer.BYTES);
        for (int i = 0; i < digits; i++) {
            int digit = 0;
            for (int bit = 0; bit < MarshalTag.DIGIT_BITS; bit++) {
                digit |= magnitude.testBit(i * MarshalTag.DIGIT_BITS + bit) ? 1 << bit : 0;
            }
            writeLittleEndian(digit, Short.BYTES);
        }
    }

    private void writeFloat(double value) {
        if (version > 1) {
            writeLittleEndian(Double.doubleToRawLongBits(value), Long.BYTES);
        } else {
            writeCounted(Convert.repr(value).toString().getBytes(StandardCharsets.US_ASCII), 1);
        }
    }

    private void writeCounted(byte[] bytes, int countBytes) {
        writeLittleEndian(bytes.length, countBytes);
        out.writeBytes(bytes);
    }

    private void writeLittleEndian(long value, int size) {
        for (int i = 0; i < size; i++) {
            out.write((int) (value >> (Byte.SIZE * i)));
        }
    }
}
