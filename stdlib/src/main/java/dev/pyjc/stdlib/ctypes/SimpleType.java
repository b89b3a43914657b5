package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.text.PyStr;

/** Metatype for the simple C types. */
final class SimpleType {
    static final PyType TYPE = CTypeMethods.family("PyCSimpleType", SimpleType.class);

    private SimpleType() {}

    @Method
    static void __init__(PyType self, Object[] args, PyStr[] names) {
        if (CType.isRoot(self)) {
            return;
        }
        Object declared = Attributes.find(self, "_type_");
        if (declared == null) {
            throw Errors.attributeError("class must define a '_type_' attribute");
        }
        if (!(declared instanceof PyStr text)) {
            throw Errors.typeError("class must define a '_type_' string attribute");
        }
        if (text.length() != 1) {
            throw Errors.valueError("class must define a '_type_' attribute which must be a string of length 1");
        }
        if (Scalars.CODES.indexOf(text.codePointAt(0)) < 0) {
            throw Errors.attributeError("class must define a '_type_' attribute which must be\n"
                    + "a single character string containing one of the\nsupported types: '" + Scalars.CODES + "'.");
        }
        char code = (char) text.codePointAt(0);
        CType base = CType.find(self.base());
        describe(self, code, base != null && base.bigEndian);
        if (self.type() == TYPE && (Scalars.isInteger(code) || code == 'f' || code == 'd' || code == '?')) {
            addBigEndianTwin(self, code, args);
        }
    }

    private static void describe(PyType type, char code, boolean bigEndian) {
        int size = Scalars.size(code);
        CType info = new CType(type, CType.Kind.SIMPLE, size, size);
        info.code = code;
        info.bigEndian = bigEndian;
        info.hasPointers = "zZPO".indexOf(code) >= 0;
        info.format = (bigEndian ? ">" : "<") + (code == 'l' ? 'q' : code == 'L' ? 'Q' : code);
        info.install();
    }

    private static void addBigEndianTwin(PyType type, char code, Object[] args) {
        PyType twin = type;
        if (Scalars.size(code) > 1) {
            PyDict namespace = ((PyDict) args[2]).copy();
            namespace.remove(PyStr.intern("__classcell__"));
            namespace.remove(PyStr.intern("__qualname__"));
            Object allocator = Attributes.get(PyType.TYPE, "__new__");
            twin = (PyType) Calls.call(allocator, TYPE, PyStr.of(type.name() + "_be"), args[1], namespace);
            describe(twin, code, true);
        }
        for (PyType either : new PyType[] {type, twin}) {
            either.define(PyStr.intern("__ctype_le__"), type);
            either.define(PyStr.intern("__ctype_be__"), twin);
        }
    }

    /** A C scalar. */
    static final class Instances {
        static final PyType TYPE = CData.family("SimpleValue", Instances.class);

        private Instances() {}

        @Method("value=?, /")
        static void __init__(CData self, Object value) {
            if (value != null) {
                setValue(self, value);
            }
        }

        /** The current value. */
        @Getter
        static Object value(CData self) {
            return Scalars.read(self.info, self.place);
        }

        @Setter(name = "value", deletable = true)
        static void setValue(CData self, Object value) {
            if (value == null) {
                throw Errors.typeError("can't delete attribute");
            }
            Scalars.write(self.info, self.place, value);
        }

        @Method
        static boolean __bool__(CData self) {
            return Scalars.bits(self.info, self.place) != 0;
        }

        @Method
        static String __repr__(CData self) {
            return self.info.isFundamental()
                    ? self.type().name() + "(" + Convert.repr(value(self)) + ")"
                    : "<" + self.type().name() + " object at " + Identity.address(self) + ">";
        }
    }
}
