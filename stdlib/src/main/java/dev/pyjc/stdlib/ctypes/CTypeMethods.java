package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.nio.ByteBuffer;

/** Abstract base class for C types with metadata. */
final class CTypeMethods {
    static final PyType TYPE = PyType.builtin("_ctypes.CType_Type", CTypeMethods.class)
            .base(PyType.TYPE)
            .subclassable();

    private CTypeMethods() {}

    /** The metaclass of one family of classes. */
    static PyType family(String name, Class<?> methods) {
        return PyType.builtin("_ctypes." + name, methods).base(TYPE).subclassable();
    }

    /** Access a C instance at the specified address. */
    @Method
    static Object from_address(PyType self, Object value) {
        CType info = CType.of(self);
        return new CData(info, AddressSpace.resolve(Scalars.truncate(value), info.size));
    }

    /** Create a C instance from a writeable buffer. */
    @Method("obj, offset=0, /")
    static Object from_buffer(PyType self, Object source, long offset) {
        CType info = CType.of(self);
        PyMemoryView view = PyMemoryView.of(source);
        if (view.isReadOnly() || !view.isContiguous()) {
            throw Errors.typeError("underlying buffer is not " + (view.isReadOnly() ? "writable" : "C contiguous"));
        }
        Place start = source instanceof CData owner ? owner.place : startOf(view);
        checkRoom(info, Convert.toInt(Attributes.get(view, "nbytes")), offset);
        CData data = new CData(info, start.plus((int) offset));
        data.lease = view;
        return data;
    }

    private static Place startOf(PyMemoryView view) {
        ByteBuffer shared = view.sharedMemory();
        if (shared != null) {
            return new Place(new Block(shared), 0);
        }
        Buffer buffer = view.buffer();
        return new Place(AddressSpace.current().share(buffer.array), buffer.offset);
    }

    /** Create a C instance from a readable buffer. */
    @Method("buffer, offset=0, /")
    static Object from_buffer_copy(PyType self, Object source, long offset) {
        CType info = CType.of(self);
        Buffer buffer = Buffers.read(source);
        checkRoom(info, buffer.length, offset);
        CData data = CData.allocate(info);
        System.arraycopy(buffer.array, buffer.offset + (int) offset, data.place.block().array, 0, info.size);
        return data;
    }

    private static void checkRoom(CType info, int length, long offset) {
        if (offset < 0) {
            throw Errors.valueError("offset cannot be negative");
        }
        if (info.size > length - offset) {
            throw Errors.valueError(
                    "Buffer size too small (" + length + " instead of at least " + (info.size + offset) + " bytes)");
        }
    }

    /** Access a C instance in a dll. */
    @Method
    static Object in_dll(PyType self, Object dll, String name) {
        throw Errors.valueError(CtypesModule.undefinedSymbol(name));
    }

    /** Convert a Python object into a function call parameter. */
    @Method
    static Object from_param(PyType self, Object value) {
        CType info = CType.of(self);
        if (Types.isInstance(value, self) || (value == Py.NONE && info.isAddress() && info.code != 'O')) {
            return value;
        }
        Object substitute = Attributes.find(value, "_as_parameter_");
        if (substitute != null) {
            return Calls.method(self, "from_param", substitute);
        }
        if (info.kind == CType.Kind.POINTER && info.item != null && Types.isInstance(value, info.item)) {
            return new ByReference((CData) value, 0);
        }
        if (canPointTo(info, value)) {
            return value;
        }
        if (info.kind != CType.Kind.SIMPLE) {
            throw Errors.typeError("expected " + self.name() + " instance instead of " + Types.name(value));
        }
        CData data = CData.allocate(info);
        Scalars.write(info, data.place, value);
        return data;
    }

    private static boolean canPointTo(CType info, Object value) {
        CType target = null;
        if (value instanceof ByReference reference) {
            target = reference.target.info;
        } else if (value instanceof CData data) {
            target = CType.find(data.info.item);
        }
        if (info.code == 'P') {
            return target != null
                    || value instanceof PyBytes
                    || value instanceof PyStr
                    || (value instanceof CData data && data.info.isAddress());
        }
        if (target == null) {
            return false;
        }
        return info.kind == CType.Kind.POINTER
                ? info.item != null && target.owner.isSubtype(info.item)
                : (info.code == 'z' && target.code == 'c') || (info.code == 'Z' && target.code == 'u');
    }

    @Method
    static Object __mul__(PyType self, Object count) {
        if (!Convert.hasIndex(count)) {
            return Py.NOT_IMPLEMENTED;
        }
        long length = Convert.toLong(count);
        if (length < 0) {
            throw Errors.valueError("Array length must be >= 0, not " + length);
        }
        return ArrayType.of(self, length);
    }

    @Method
    static Object __rmul__(PyType self, Object count) {
        return __mul__(self, count);
    }

    @Getter(name = "__pointer_type__")
    static Object pointerType(PyType self) {
        CType info = CType.find(self);
        if (info == null || info.pointerType == null) {
            throw Errors.attributeError(Convert.repr(self) + " has no attribute '__pointer_type__'");
        }
        return info.pointerType;
    }

    @Setter(name = "__pointer_type__", deletable = true)
    static void setPointerType(PyType self, Object value) {
        CType info = CType.find(self);
        if (info == null) {
            throw Errors.attributeError(Convert.repr(self) + " must have storage info");
        }
        info.pointerType = value;
    }
}
