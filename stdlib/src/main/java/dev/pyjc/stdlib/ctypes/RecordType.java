package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.List;

/** Metatype for structures and unions. {@code ctypes._layout} places the fields. */
final class RecordType {
    static final PyType TYPE = CTypeMethods.family("RecordType", RecordType.class);
    static final PyType STRUCTURE =
            PyType.builtin("_ctypes.PyCStructType", Structures.class).base(TYPE).subclassable();
    static final PyType UNION =
            PyType.builtin("_ctypes.UnionType", Unions.class).base(TYPE).subclassable();

    private static final PyStr FIELDS = PyStr.intern("_fields_");

    private RecordType() {}

    /** Metatype for the Structure Objects. */
    static final class Structures {
        private Structures() {}

        @Method
        static void __init__(PyType self, Object[] args, PyStr[] names) {
            describe(self);
        }
    }

    /** Metatype for the Union Objects. */
    static final class Unions {
        private Unions() {}

        @Method
        static void __init__(PyType self, Object[] args, PyStr[] names) {
            describe(self);
        }
    }

    private static void describe(PyType type) {
        if (CType.isRoot(type) || type.dict().getString("_abstract_") != null) {
            return;
        }
        CType info = new CType(type, CType.Kind.RECORD, 0, 0).install();
        CType base = CType.find(type.base());
        if (base != null) {
            base.sealed = true;
            info.size = base.size;
            info.alignment = base.alignment;
            info.fields = base.fields;
            info.format = base.format;
            info.hasPointers = base.hasPointers;
        }
        Object fields = type.dict().get(FIELDS);
        if (fields != null) {
            Attributes.set(type, FIELDS, fields);
        }
    }

    @Method
    static void __setattr__(PyType self, Object name, Object value) {
        if (FIELDS.equals(name)) {
            layOut(self, value);
        }
        Calls.call(PyType.TYPE.slot(Slot.SETATTR), self, name, value);
    }

    private static void layOut(PyType type, Object declared) {
        CType info = CType.find(type);
        if (info == null) {
            throw Errors.typeError("ctypes state is not initialized");
        }
        if (info.sealed) {
            throw Errors.attributeError("_fields_ is final");
        }
        CType base = CType.find(type.base());
        Object layout = Calls.method(
                Imports.module("ctypes._layout"),
                "get_layout",
                type,
                declared,
                type.type().isSubtype(STRUCTURE),
                base == null ? Py.NONE : base.owner);
        List<CField> fields = new ArrayList<>(info.fields);
        for (Object item : Iteration.toArray(Attributes.get(layout, "fields"))) {
            CField field = (CField) item;
            if (field.info == info) {
                throw Errors.attributeError("Structure or union cannot contain itself");
            }
            field.info.sealed = true;
            info.hasPointers |= field.info.hasPointers;
            fields.add(field);
            type.define(field.name, field);
        }
        info.size = Convert.toInt(Attributes.get(layout, "size"));
        info.alignment = Convert.toInt(Attributes.get(layout, "align"));
        info.format = Attributes.get(layout, "format_spec").toString();
        info.fields = fields;
        info.sealed = true;
        exposeAnonymous(type);
    }

    private static void exposeAnonymous(PyType type) {
        Object names = Attributes.find(type, "_anonymous_");
        if (names == null) {
            return;
        }
        if (!Items.isSequence(names)) {
            throw Errors.typeError("_anonymous_ must be a sequence");
        }
        for (Object name : Iteration.toArray(names)) {
            if (!(Attributes.get(type, Attributes.name(name)) instanceof CField field)) {
                throw Errors.attributeError("'" + name + "' is specified in _anonymous_ but not in _fields_");
            }
            field.anonymous = true;
            expose(type, field);
        }
    }

    private static void expose(PyType type, CField outer) {
        for (CField inner : outer.info.fields) {
            CField moved = inner.within(outer);
            if (inner.anonymous) {
                expose(type, moved);
            } else {
                type.define(inner.name, moved);
            }
        }
    }

    /** A C structure or union. */
    static final class Instances {
        static final PyType TYPE = CData.family("RecordValue", Instances.class);

        private Instances() {}

        @Method("*values, **named")
        static void __init__(CData self, Object[] values, PyDict named) {
            if (values.length > self.info.fields.size()) {
                throw Errors.typeError("too many initializers");
            }
            for (int i = 0; i < values.length; i++) {
                PyStr name = self.info.fields.get(i).name;
                if (named.containsKey(name)) {
                    throw Errors.typeError("duplicate values for field " + Convert.repr(name));
                }
                Attributes.set(self, name, values[i]);
            }
            for (Object name : named.keyArray()) {
                Attributes.set(self, Attributes.name(name), named.get(name));
            }
        }
    }
}
