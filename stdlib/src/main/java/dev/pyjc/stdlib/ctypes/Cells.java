package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Reads and writes a value of any C type: a field, an item, or the target of a pointer. */
final class Cells {
    private Cells() {}

    static Object read(CType type, Place place, CData container) {
        if (type.isFundamental()) {
            return Scalars.read(type, place);
        }
        CData part = new CData(type, place);
        part.container = container;
        return part;
    }

    static void write(CType type, Place place, Object value) {
        if (value instanceof CData data && data.type().isSubtype(type.owner)) {
            place.block().copy(place.offset(), data.place.block(), data.place.offset(), type.size);
        } else if (type.kind == CType.Kind.SIMPLE && (type.code == 'O' || !(value instanceof CData))) {
            Scalars.write(type, place, value);
        } else if (value instanceof PyTuple arguments) {
            write(type, place, construct(type, arguments));
        } else if (value == Py.NONE && type.kind == CType.Kind.POINTER) {
            place.block().writePointer(place.offset(), 0);
        } else if (!(value instanceof CData data)) {
            throw Errors.typeError("expected " + type.owner.name() + " instance, got " + Types.name(value));
        } else if (type.kind == CType.Kind.POINTER
                && data.info.kind == CType.Kind.ARRAY
                && data.info.item == type.item) {
            place.block().writePointer(place.offset(), data.place.address());
        } else {
            throw Errors.typeError("incompatible types, " + Types.name(value) + " instance instead of "
                    + type.owner.name() + " instance");
        }
    }

    private static Object construct(CType type, PyTuple arguments) {
        try {
            return Calls.apply(type.owner, arguments.items());
        } catch (PyError error) {
            throw Errors.runtimeError(
                    "(" + type.owner.name() + ") " + error.value.type().name() + ": " + Convert.str(error.value));
        }
    }

    /** The items at {@code first} and after each step: text for characters, otherwise a list. */
    static Object readSlice(CData container, Place first, long step, int count) {
        CType items = CType.of(container.info.item);
        Object[] values = new Object[count];
        for (int i = 0; i < count; i++) {
            Place place = first.plus((int) (i * step * items.size));
            values[i] = container.info.textCode() == 0 ? read(items, place, container) : Scalars.read(items, place);
        }
        return switch (container.info.textCode()) {
            case 'c' -> Calls.method(PyBytes.EMPTY, "join", PyList.wrap(values));
            case 'u' -> Calls.method(PyStr.EMPTY, "join", PyList.wrap(values));
            default -> PyList.wrap(values);
        };
    }
}
