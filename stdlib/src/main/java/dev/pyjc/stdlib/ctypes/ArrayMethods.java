package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** A C array. */
final class ArrayMethods {
    static final PyType TYPE = CData.family("ArrayValue", ArrayMethods.class).generic();

    private ArrayMethods() {}

    @Method("*items")
    static void __init__(CData self, Object[] items) {
        for (int i = 0; i < items.length; i++) {
            Items.set(self, (long) i, items[i]);
        }
    }

    @Method
    static int __len__(CData self) {
        return self.info.length;
    }

    private static Place item(CData self, long index) {
        return self.place.plus((int) index * CType.of(self.info.item).size);
    }

    private static Place indexed(CData self, Object key) {
        if (!Convert.hasIndex(key)) {
            throw Errors.typeError("indices must be integers");
        }
        int index = Convert.toClampedInt(key);
        int position = index < 0 ? index + self.info.length : index;
        if (position < 0 || position >= self.info.length) {
            throw Errors.indexError("invalid index");
        }
        return item(self, position);
    }

    @Method
    static Object __getitem__(CData self, Object key) {
        if (key instanceof PySlice slice) {
            SliceRange range = slice.range(self.info.length);
            return Cells.readSlice(self, item(self, range.start), range.step, range.count);
        }
        return Cells.read(CType.of(self.info.item), indexed(self, key), self);
    }

    @Method
    static void __setitem__(CData self, Object key, Object value) {
        CType items = CType.of(self.info.item);
        if (!(key instanceof PySlice slice)) {
            Cells.write(items, indexed(self, key), value);
            return;
        }
        SliceRange range = slice.range(self.info.length);
        if (Items.length(value) != range.count) {
            throw Errors.valueError("Can only assign sequence of same size");
        }
        for (int i = 0; i < range.count; i++) {
            Cells.write(items, item(self, range.start + (long) i * range.step), Items.get(value, (long) i));
        }
    }

    @Method
    static void __delitem__(CData self, Object key) {
        throw Errors.typeError("Array does not support item deletion");
    }

    /** Only arrays of some kinds of characters have the attribute. */
    private static char textCode(CData self, String attribute, String codes) {
        char code = self.info.textCode();
        if (codes.indexOf(code) < 0) {
            throw Errors.attributeError("'" + self.type().name() + "' object has no attribute '" + attribute + "'");
        }
        return code;
    }

    /** The characters before the first NUL. */
    @Getter
    static Object value(CData self) {
        return CStrings.readTerminated(textCode(self, "value", "cu"), self.place, self.size);
    }

    @Setter(name = "value", deletable = true)
    static void setValue(CData self, Object value) {
        char code = textCode(self, "value", "cu");
        if (value == null) {
            throw Errors.typeError("can't delete attribute");
        }
        if (!(code == 'c' ? value instanceof PyBytes : value instanceof PyStr)) {
            throw Errors.typeError((code == 'c' ? "bytes" : "unicode string") + " expected instead of "
                    + Types.name(value) + " instance");
        }
        CStrings.write(code, self.place, self.size, fitting(self, value));
    }

    /** All the bytes. */
    @Getter
    static Object raw(CData self) {
        return CStrings.read(textCode(self, "raw", "c"), self.place, self.size);
    }

    @Setter(name = "raw")
    static void setRaw(CData self, Object value) {
        textCode(self, "raw", "c");
        self.place.put(fitting(self, PyBytes.of(Buffers.bytes(value))));
    }

    private static byte[] fitting(CData self, Object text) {
        byte[] bytes = CStrings.encode(text);
        if (bytes.length > self.size) {
            throw Errors.valueError(text instanceof PyStr ? "string too long" : "byte string too long");
        }
        return bytes;
    }
}
