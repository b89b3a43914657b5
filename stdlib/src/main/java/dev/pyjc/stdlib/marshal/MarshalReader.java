package dev.pyjc.stdlib.marshal;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Reads values back. Any malformed input raises EOFError, ValueError or TypeError. */
final class MarshalReader {
    /** Gives the next bytes, as many as asked for unless the input ends. */
    private final IntFunction<byte[]> source;

    private final boolean allowCode;

    /** The targets of references; null while an immutable one is still being read. */
    private final List<Object> remembered = new ArrayList<>();

    private int depth;

    MarshalReader(IntFunction<byte[]> source, boolean allowCode) {
        this.source = source;
        this.allowCode = allowCode;
    }

    Object readValue(String container) {
        Object value = readOrNull();
        if (value == null) {
            throw Errors.typeError("NULL object in marshal data for " + container);
        }
        return value;
    }

    private Object readOrNull() {
        byte[] first = source.apply(1);
        if (first.length != 1) {
            throw Errors.of(Exc.EOFError, "EOF read where object expected");
        }
        if (++depth > MarshalTag.MAX_DEPTH) {
            throw Errors.valueError("recursion limit exceeded");
        }
        int slot = (first[0] & MarshalTag.REMEMBER) == 0 ? -1 : remembered.size();
        if (slot >= 0) {
            remembered.add(null);
        }
        Object value = remember(slot, readBody(first[0] & (MarshalTag.REMEMBER - 1), slot));
        depth--;
        return value;
    }

    private <T> T remember(int slot, T value) {
        if (slot >= 0) {
            remembered.set(slot, value);
        }
        return value;
    }

    private Object readBody(int tag, int slot) {
        return switch (tag) {
            case MarshalTag.NULL -> null;
            case MarshalTag.NONE -> Py.NONE;
            case MarshalTag.FALSE -> Boolean.FALSE;
            case MarshalTag.TRUE -> Boolean.TRUE;
            case MarshalTag.STOP_ITERATION -> Exc.StopIteration;
            case MarshalTag.ELLIPSIS -> Py.ELLIPSIS;
            case MarshalTag.INT -> (long) read(Integer.BYTES).getInt();
            case MarshalTag.INT64 -> read(Long.BYTES).getLong();
            case MarshalTag.LONG -> readBigInteger();
            case MarshalTag.FLOAT -> read(Long.BYTES).getDouble();
            case MarshalTag.TEXT_FLOAT -> readTextFloat();
            case MarshalTag.COMPLEX ->
                new PyComplex(read(Long.BYTES).getDouble(), read(Long.BYTES).getDouble());
            case MarshalTag.TEXT_COMPLEX -> new PyComplex(readTextFloat(), readTextFloat());
            case MarshalTag.BYTES -> PyBytes.of(read(readSize("bytes object")).array());
            case MarshalTag.UNICODE, MarshalTag.ASCII -> readText(readSize("string"));
            case MarshalTag.INTERNED, MarshalTag.ASCII_INTERNED ->
                readText(readSize("string")).intern();
            case MarshalTag.SHORT_ASCII -> readText(readByte());
            case MarshalTag.SHORT_ASCII_INTERNED -> readText(readByte()).intern();
            case MarshalTag.TUPLE -> Iteration.toTuple(readItems(new PyList(), readSize("tuple"), "tuple"));
            case MarshalTag.SMALL_TUPLE -> Iteration.toTuple(readItems(new PyList(), readByte(), "tuple"));
            case MarshalTag.LIST -> readItems(remember(slot, new PyList()), readSize("list"), "list");
            case MarshalTag.SET -> PySet.from(readItems(new PyList(), readSize("set"), "set"));
            case MarshalTag.FROZEN_SET -> PyFrozenSet.from(readItems(new PyList(), readSize("set"), "set"));
            case MarshalTag.DICT -> readEntries(remember(slot, new PyDict()));
            case MarshalTag.SLICE -> new PySlice(readValue("slice"), readValue("slice"), readValue("slice"));
            case MarshalTag.REFERENCE -> readReference();
            case MarshalTag.CODE -> readCode();
            case MarshalTag.CPYTHON_CODE -> throw badData("CPython bytecode, which pyjc cannot run; use the source");
            default -> throw badData("unknown type code");
        };
    }

    private static PyError badData(String detail) {
        return Errors.valueError("bad marshal data (" + detail + ")");
    }

    private ByteBuffer read(int count) {
        byte[] bytes = source.apply(count);
        if (bytes.length != count) {
            throw Errors.of(Exc.EOFError, "marshal data too short");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int readByte() {
        return read(1).get() & 0xff;
    }

    private int readSize(String kind) {
        int size = read(Integer.BYTES).getInt();
        if (size < 0) {
            throw badData(kind + " size out of range");
        }
        return size;
    }

    private PyStr readText(int size) {
        return Convert.str(Codecs.decode(Buffers.read(PyBytes.of(read(size).array())), "utf-8", "surrogatepass"));
    }

    private double readTextFloat() {
        return Convert.toDouble(Calls.call(PyFloatObject.TYPE, readText(readByte())));
    }

    private Object readBigInteger() {
        int signedCount = read(Integer.BYTES).getInt();
        if (Math.abs((long) signedCount) > Integer.MAX_VALUE / Short.SIZE) {
            throw badData("long size out of range");
        }
        int count = Math.abs(signedCount);
        ByteBuffer digits = read(count * Short.BYTES);
        byte[] magnitude = new byte[count * Short.BYTES];
        for (int i = 0; i < count; i++) {
            int digit = digits.getShort();
            if (digit < 0 || (digit == 0 && i == count - 1)) {
                throw badData(digit < 0 ? "digit out of range in long" : "unnormalized long data");
            }
            int bit = i * MarshalTag.DIGIT_BITS;
            int index = magnitude.length - 1 - bit / Byte.SIZE;
            for (int rest = digit << (bit % Byte.SIZE); rest != 0; rest >>= Byte.SIZE) {
                magnitude[index--] |= (byte) rest;
            }
        }
        return Ints.normalize(new BigInteger(Integer.signum(signedCount), magnitude));
    }

    private PyList readItems(PyList items, int count, String kind) {
        for (int i = 0; i < count; i++) {
            items.append(readValue(kind));
        }
        return items;
    }

    private PyDict readEntries(PyDict dict) {
        for (Object key = readOrNull(); key != null; key = readOrNull()) {
            dict.put(key, readValue("dict"));
        }
        return dict;
    }

    private Object readReference() {
        int index = read(Integer.BYTES).getInt();
        if (index < 0 || index >= remembered.size() || remembered.get(index) == null) {
            throw badData("invalid reference");
        }
        return remembered.get(index);
    }

    private Object readCode() {
        if (!allowCode) {
            throw Errors.valueError("unmarshalling code objects is disallowed");
        }
        if (!(readValue("code") instanceof PyTuple parts)) {
            throw badData("malformed code object");
        }
        try {
            return PyCode.unmarshal(parts);
        } catch (ClassCastException | IndexOutOfBoundsException | LinkageError malformed) {
            throw badData("malformed code object");
        }
    }
}
