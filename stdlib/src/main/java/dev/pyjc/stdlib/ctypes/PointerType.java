package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.lang.ref.Reference;

/** Metatype for the Pointer Objects. */
final class PointerType {
    static final PyType TYPE = CTypeMethods.family("PyCPointerType", PointerType.class);

    private PointerType() {}

    @Method
    static void __init__(PyType self, Object[] args, PyStr[] names) {
        if (CType.isRoot(self)) {
            return;
        }
        CType.ofAddresses(self, CType.Kind.POINTER).install();
        Object target = Attributes.find(self, "_type_");
        if (target != null) {
            set_type(self, target);
        }
    }

    /** Say what the instances point to. */
    @Method
    static void set_type(PyType self, Object target) {
        CType info = CType.of(self);
        CType items = CType.find(target);
        if (items == null) {
            throw Errors.typeError(
                    target instanceof PyType ? "_type_ must have storage info" : "_type_ must be a type");
        }
        info.item = items.owner;
        info.format = "&" + items.format;
        self.define(PyStr.intern("_type_"), target);
        if (items.pointerType == null) {
            items.pointerType = self;
        }
    }

    /** A C pointer. */
    static final class Instances {
        static final PyType TYPE = CData.family("PointerValue", Instances.class).generic();

        private Instances() {}

        private static CType items(CData self) {
            if (self.info.item == null) {
                throw Errors.typeError("Cannot create instance: has no _type_");
            }
            return CType.of(self.info.item);
        }

        private static Place item(CData self, long index) {
            long address = self.place.readPointer();
            int size = items(self).size;
            return AddressSpace.resolve(address == 0 ? 0 : address + index * size, size);
        }

        @Method("target=?, /")
        static void __init__(CData self, Object target) {
            items(self);
            if (target != null) {
                setContents(self, target);
            }
        }

        /** The object this pointer points to. */
        @Getter
        static Object contents(CData self) {
            CData target = new CData(items(self), item(self, 0));
            target.container = self;
            return target;
        }

        @Setter(name = "contents", deletable = true)
        static void setContents(CData self, Object value) {
            if (value == null) {
                throw Errors.typeError("Pointer does not support item deletion");
            }
            PyType wanted = items(self).owner;
            if (!(value instanceof CData target) || !target.type().isSubtype(wanted)) {
                throw Errors.typeError("expected " + wanted.name() + " instead of " + Types.name(value));
            }
            self.place.block().writePointer(self.place.offset(), target.place.address());
            Reference.reachabilityFence(target);
        }

        @Method
        static Object __getitem__(CData self, Object key) {
            if (key instanceof PySlice slice) {
                return slice(self, slice);
            }
            if (!Convert.hasIndex(key)) {
                throw Errors.typeError("Pointer indices must be integer");
            }
            return Cells.read(items(self), item(self, Convert.toLong(key)), self);
        }

        private static Object slice(CData self, PySlice slice) {
            long step = slice.step == Py.NONE ? 1 : Convert.toInt(slice.step);
            if (step == 0) {
                throw Errors.valueError("slice step cannot be zero");
            }
            if (slice.start == Py.NONE && step < 0) {
                throw Errors.valueError("slice start is required for step < 0");
            }
            if (slice.stop == Py.NONE) {
                throw Errors.valueError("slice stop is required");
            }
            long start = slice.start == Py.NONE ? 0 : Convert.toInt(slice.start);
            long count = Math.max(0, -Math.floorDiv(start - Convert.toInt(slice.stop), step));
            if (count == 0) {
                return Cells.readSlice(self, self.place, step, 0);
            }
            // Both ends are checked, and so everything between them.
            item(self, start + (count - 1) * step);
            return Cells.readSlice(self, item(self, start), step, (int) count);
        }

        @Method
        static void __setitem__(CData self, long index, Object value) {
            Cells.write(items(self), item(self, index), value);
        }

        @Method
        static void __delitem__(CData self, Object key) {
            throw Errors.typeError("Pointer does not support item deletion");
        }

        @Method
        static boolean __bool__(CData self) {
            return self.place.readPointer() != 0;
        }
    }
}
