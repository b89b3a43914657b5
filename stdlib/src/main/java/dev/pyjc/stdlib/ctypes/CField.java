package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** A member of a structure or union. */
final class CField extends PyObject {
    static final PyType TYPE = PyType.builtin("ctypes.CField", CField.class);

    /** The name of this field. */
    @Field
    final PyStr name;

    final CType info;

    /** True if this field is anonymous. */
    @Field(name = "is_anonymous")
    boolean anonymous;

    private final int offset;
    /** The width of a bit field, or 0. */
    private final int width;

    private final int shift;

    private CField(PyStr name, CType info, int offset, int width, int shift) {
        super(TYPE);
        this.name = name;
        this.info = info;
        this.offset = offset;
        this.width = width;
        this.shift = shift;
    }

    @Constructor("*, name, type, byte_size, byte_offset, index, _internal_use, bit_size=None, bit_offset=None")
    static Object create(
            PyType cls,
            PyStr name,
            Object type,
            long size,
            int offset,
            long index,
            boolean internal,
            Object width,
            Object shift) {
        CType info = CType.find(type);
        if (!internal) {
            throw Errors.typeError("cannot create ctypes.CField object");
        }
        if (info == null) {
            throw Errors.typeError("type of field " + Convert.repr(name) + " must be a C type");
        }
        if (width == Py.NONE) {
            return new CField(name.exact(), info, offset, 0, 0);
        }
        if (!Scalars.isInteger(info.code) && info.code != '?') {
            throw Errors.typeError("bit fields not allowed for type " + info.owner.name());
        }
        return new CField(name.exact(), info, offset, Convert.toInt(width), Convert.toInt(shift));
    }

    /** This field as a member of the record that holds its own record as {@code outer}. */
    CField within(CField outer) {
        return new CField(name, info, outer.offset + offset, width, shift);
    }

    private Place placeIn(Object instance) {
        if (!(instance instanceof CData data)) {
            throw Errors.typeError("not a ctype instance");
        }
        return data.place.require((long) offset + info.size).plus(offset);
    }

    private char textCode() {
        return info.kind == CType.Kind.ARRAY ? info.textCode() : 0;
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        if (instance == Py.NONE) {
            return this;
        }
        Place place = placeIn(instance);
        if (width > 0) {
            Object value = Scalars.integer(info.code, Scalars.bits(info, place) >>> shift, width);
            return info.code == '?' ? (Object) Convert.truth(value) : value;
        }
        return textCode() != 0
                ? CStrings.readTerminated(textCode(), place, info.size)
                : Cells.read(info, place, (CData) instance);
    }

    @Method
    void __set__(Object instance, Object value) {
        Place place = placeIn(instance);
        if (width > 0) {
            Object plain = value instanceof CData data && data.info == info ? Scalars.read(info, data.place) : value;
            long bits = info.code != '?' ? Scalars.truncate(plain) : Convert.truth(plain) ? 1 : 0;
            long mask = -1L >>> (Long.SIZE - width) << shift;
            Scalars.putBits(info, place, (Scalars.bits(info, place) & ~mask) | (bits << shift & mask));
        } else if (textCode() != 0) {
            setText(place, value);
        } else {
            Cells.write(info, place, value);
        }
    }

    private void setText(Place place, Object value) {
        boolean narrow = textCode() == 'c';
        if (!(narrow ? value instanceof PyBytes : value instanceof PyStr)) {
            throw Errors.typeError(
                    narrow
                            ? "expected bytes, " + Types.name(value) + " found"
                            : "unicode string expected instead of " + Types.name(value) + " instance");
        }
        byte[] bytes = CStrings.encode(value);
        if (narrow) {
            bytes = CStrings.encode(CStrings.readTerminated('c', new Place(new Block(bytes), 0), bytes.length));
        }
        if (bytes.length > info.size) {
            throw Errors.valueError((narrow ? "bytes" : "string") + " too long ("
                    + bytes.length / CStrings.unit(textCode()) + ", maximum length " + info.length + ")");
        }
        CStrings.write(textCode(), place, info.size, bytes);
    }

    @Method
    void __delete__(Object instance) {
        throw Errors.typeError("can't delete attribute");
    }

    /** The type of this field. */
    @Getter(name = "type")
    Object fieldType() {
        return info.owner;
    }

    /** The offset in bytes of this field. */
    @Getter
    int offset() {
        return offset;
    }

    /** The offset in bytes of this field, or of the unit that holds a bit field. */
    @Getter
    int byte_offset() {
        return offset;
    }

    /** The size in bytes; for a bit field, its width and position packed together. */
    @Getter
    int size() {
        return width > 0 ? width << Short.SIZE | shift : info.size;
    }

    /** The size of this field in bytes. */
    @Getter
    int byte_size() {
        return info.size;
    }

    /** The size of this field in bits. */
    @Getter
    long bit_size() {
        return width > 0 ? width : (long) info.size * Byte.SIZE;
    }

    /** The position of a bit field in its unit. */
    @Getter
    int bit_offset() {
        return shift;
    }

    /** True if this is a bit field. */
    @Getter
    boolean is_bitfield() {
        return width > 0;
    }

    @Method
    String __repr__() {
        String extent = width > 0 ? "bit_size=" + width + ", bit_offset=" + shift : "size=" + info.size;
        return "<ctypes.CField " + Convert.repr(name) + " type=" + info.owner.name() + ", ofs=" + offset + ", " + extent
                + ">";
    }
}
