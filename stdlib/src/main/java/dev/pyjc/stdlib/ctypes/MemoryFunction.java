package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Objects;

/** The C functions that {@code ctypes} calls through pointers. Their addresses lie below all emulated memory. */
enum MemoryFunction {
    MEMMOVE(3),
    MEMSET(3),
    CAST(3),
    STRING_AT(2),
    WSTRING_AT(2),
    MEMORYVIEW_AT(3);

    private static final int FIRST_ADDRESS = 0x1000;

    private final int arity;

    MemoryFunction(int arity) {
        this.arity = arity;
    }

    @SuppressWarnings("EnumOrdinal") // An address lasts only as long as the process.
    long address() {
        return FIRST_ADDRESS + ordinal();
    }

    /** The function at an address, or null. */
    static MemoryFunction at(long address) {
        for (MemoryFunction function : values()) {
            if (function.address() == address) {
                return function;
            }
        }
        return null;
    }

    /** The memory of an argument that is passed as a pointer to itself, or null if the argument holds an address. */
    static Place pointee(Object value) {
        if (value instanceof PyBytes || value instanceof PyStr) {
            return new Place(CStrings.terminated(value), 0);
        }
        return value instanceof CData data && data.info.kind == CType.Kind.ARRAY ? data.place : null;
    }

    /** The address that an argument holds. */
    static long number(Object value) {
        if (value instanceof ByReference reference) {
            return reference.address();
        }
        if (value instanceof CData data && data.info.isAddress()) {
            return data.place.readPointer();
        }
        if (value == Py.NONE || Ints.unwrap(value) != null) {
            return value == Py.NONE ? 0 : Scalars.truncate(value);
        }
        throw Errors.typeError("'" + Types.name(value) + "' object cannot be interpreted as ctypes.c_void_p");
    }

    private static long address(Object[] args, int index) {
        try {
            Object value = Objects.requireNonNullElse(Attributes.find(args[index], "_as_parameter_"), args[index]);
            Place place = pointee(value);
            if (place == null) {
                return number(value);
            }
            // The caller's array keeps a copied string alive until the call ends.
            args[index] = place;
            return place.address();
        } catch (PyError error) {
            throw CtypesModule.argumentError(index, error);
        }
    }

    private static long count(Object value) {
        return Convert.toLong(value instanceof CData data ? Attributes.get(data, "value") : value);
    }

    Object call(Object[] given) {
        if (given.length != arity) {
            throw Errors.typeError("this function takes " + arity + " arguments (" + given.length + " given)");
        }
        Object[] args = given.clone();
        long address = address(args, 0);
        Object result =
                switch (this) {
                    case MEMMOVE -> move(address, address(args, 1), count(args[2]));
                    case MEMSET -> fill(address, (byte) count(args[1]), count(args[2]));
                    case CAST -> cast(address, args[2]);
                    case STRING_AT -> text('c', address, count(args[1]));
                    case WSTRING_AT -> text('u', address, count(args[1]));
                    case MEMORYVIEW_AT -> view(address, count(args[1]), Convert.truth(args[2]));
                };
        Reference.reachabilityFence(args);
        return result;
    }

    private static Object move(long target, long source, long size) {
        if (size != 0) {
            Place to = AddressSpace.resolve(target, size);
            Place from = AddressSpace.resolve(source, size);
            to.block().copy(to.offset(), from.block(), from.offset(), (int) size);
        }
        return target;
    }

    private static Object fill(long target, byte value, long size) {
        if (size != 0) {
            Place to = AddressSpace.resolve(target, size);
            byte[] bytes = new byte[(int) size];
            Arrays.fill(bytes, value);
            to.put(bytes);
        }
        return target;
    }

    private static Object cast(long address, Object type) {
        CType info = CType.find(type);
        if (info == null || !info.isAddress()) {
            throw Errors.typeError("cast() argument 2 must be a pointer type, not "
                    + (type instanceof PyType cls ? cls.name() : Types.name(type)));
        }
        CData pointer = CData.allocate(info);
        pointer.place.block().writePointer(0, address);
        return pointer;
    }

    private static Object text(char code, long address, long count) {
        if (count == -1) {
            return CStrings.at(code, address);
        }
        int length = Convert.toInt(count);
        return CStrings.read(code, AddressSpace.resolve(address, count * CStrings.unit(code)), length);
    }

    private static Object view(long address, long size, boolean readOnly) {
        PyMemoryView view = AddressSpace.resolve(address, size).view(Py.NONE, (int) size, "B", 1, (int) size);
        return readOnly ? view.toreadonly() : view;
    }
}
