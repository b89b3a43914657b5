package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a ctypes class says about its instances' memory: CPython's {@code StgInfo}. It lies in the class's dict. */
final class CType extends PyObject {
    enum Kind {
        SIMPLE,
        ARRAY,
        RECORD,
        POINTER,
        FUNCTION
    }

    private static final PyType TYPE = PyType.builtin("_ctypes.StgInfo", CType.class);
    private static final PyStr KEY = PyStr.intern("__stginfo__");

    final PyType owner;
    final Kind kind;
    int size;
    int alignment;

    /** The {@code _type_} of a simple type. */
    char code;

    boolean bigEndian;

    /** The items of an array, or what a pointer points to. */
    PyType item;

    int length;

    /** The fields of a structure or union, those of its bases first. */
    List<CField> fields = List.of();

    String format = "B";
    boolean hasPointers;

    /** Set once something depends on the layout, so that {@code _fields_} can no longer be given. */
    boolean sealed;

    Object pointerType;
    final Map<Integer, WeakReference<Object>> arrayTypes = new HashMap<>();

    CType(PyType owner, Kind kind, int size, int alignment) {
        super(TYPE);
        this.owner = owner;
        this.kind = kind;
        this.size = size;
        this.alignment = alignment;
    }

    /** A type whose values are addresses. */
    static CType ofAddresses(PyType owner, Kind kind) {
        CType info = new CType(owner, kind, Long.BYTES, Long.BYTES);
        info.hasPointers = true;
        return info;
    }

    CType install() {
        owner.define(KEY, this);
        return this;
    }

    /** The description of a class, or null if it is abstract or has nothing to do with ctypes. */
    static CType find(Object type) {
        return type instanceof PyType cls && cls.dict().get(KEY) instanceof CType info ? info : null;
    }

    static CType of(Object type) {
        CType info = find(type);
        if (info == null) {
            throw Errors.typeError("abstract class");
        }
        return info;
    }

    /** Whether the class is one of {@code Array}, {@code Structure} and the like, which have no layout. */
    static boolean isRoot(PyType type) {
        return !type.base().isHeap();
    }

    /** Whether values read as Python objects, as those of {@code c_int} do and those of its subclasses do not. */
    boolean isFundamental() {
        return kind == Kind.SIMPLE && isRoot(owner.base());
    }

    boolean isAddress() {
        return kind == Kind.POINTER || kind == Kind.FUNCTION || (kind == Kind.SIMPLE && hasPointers);
    }

    /** For an array of, or pointer to, narrow or wide characters: 'c' or 'u'. Otherwise 0. */
    char textCode() {
        CType items = find(item);
        return items != null && (items.code == 'c' || items.code == 'u') ? items.code : 0;
    }

    /** The lengths of an array's dimensions. */
    int[] dimensions() {
        if (kind != Kind.ARRAY) {
            return new int[0];
        }
        int[] inner = of(item).dimensions();
        int[] all = new int[inner.length + 1];
        all[0] = length;
        System.arraycopy(inner, 0, all, 1, inner.length);
        return all;
    }

    /** The type of the items in an array's innermost dimension, and otherwise this type. */
    CType innermost() {
        return kind == Kind.ARRAY ? of(item).innermost() : this;
    }
}
