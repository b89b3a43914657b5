package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.code.ClassPatternSite;
import dev.pyjc.runtime.code.SuperSite;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.fast.FastAttributes;
import dev.pyjc.runtime.fast.FastCalls;
import dev.pyjc.runtime.fast.Guards;
import dev.pyjc.runtime.hot.Kind;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Stamps;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.PySuper;

/** Specialises the operations that look at an object together with a class: {@code super()} and class patterns. */
final class ClassSites {
    private static final PyStr CLASS = PyStr.intern("__class__");

    private ClassSites() {}

    static boolean specialize(Operation op) {
        boolean matches = op.name.equals("attributes");
        if (op.kinds.isEmpty() || !(matches || op.name.startsWith("method"))) {
            return false;
        }
        for (Kind kind : op.kinds) {
            op.cover(kind.second instanceof PyType type
                    && (matches
                            ? kind.first instanceof Shape shape && match(op, shape, type)
                            : findMethod(op, kind.first, type)));
        }
        return op.fallBack();
    }

    private static boolean findMethod(Operation op, Object kind, PyType start) {
        SuperSite site = (SuperSite) op.site();
        Operand self = op.operand(2);
        boolean onClass = kind instanceof PyType;
        Shape shape = kind instanceof PyType type ? type.rootShape() : kind instanceof Shape own ? own : null;
        int stamp = shape == null ? 0 : Stamps.of(shape, site.name);
        Object method = stamp == 0 ? null : site.resolve(start, shape.type, onClass);
        if (method == null || (onClass && Stamps.of(shape.type.shape, null) == 0) || shape.type == Types.of(Py.NONE)) {
            return false;
        }
        if (op.name.equals("method")) {
            op.require(FastCalls.class, "isSuperOf", op.operand(0), op.operand(1), start);
        } else {
            op.requireSame(op.operand(0), PySuper.TYPE);
            op.requireSame(op.operand(1), start);
        }
        if (onClass) {
            op.require(Guards.class, "isClass", self, shape.type, stamp, Stamps.of(shape.type.shape, null));
        } else {
            op.require(Guards.class, "has", self, stamp);
        }
        op.out.push(method);
        op.succeed();
        return true;
    }

    private static boolean match(Operation op, Shape shape, PyType cls) {
        Operand subject = op.operand(0);
        int classStamp = Stamps.of(cls.rootShape(), ClassPatternSite.MATCH_ARGS);
        int stamp = Stamps.of(shape, CLASS);
        if (classStamp == 0 || stamp == 0 || cls.type() != PyType.TYPE || !shape.type.reportsOwnClass()) {
            return false;
        }
        PyStr[] names = shape.type.isSubtype(cls) ? namesOf(op, cls) : new PyStr[0];
        if (names == null) {
            return false;
        }
        for (PyStr name : names) {
            if (name != null && (Stamps.of(shape, name) != stamp || shape.access(name).readName == null)) {
                return false;
            }
        }
        op.require(Guards.class, "has", subject, stamp);
        op.require(Guards.class, "isClass", op.operand(1), cls, classStamp, Stamps.of(cls.shape, null));
        Object[] values = new Object[names.length];
        for (int i = 0; i < names.length; i++) {
            values[i] = names[i] == null
                    ? subject
                    : op.requireValue(FastAttributes.class, "own", subject, shape.access(names[i]).index);
        }
        DirectCall.pushArgument(op.out, shape.type.isSubtype(cls) ? values : null);
        op.succeed();
        return true;
    }

    /** Returns the attributes that the pattern wants, or null if finding them would run code or raise. */
    private static PyStr[] namesOf(Operation op, PyType cls) {
        Object declared = cls.lookup(ClassPatternSite.MATCH_ARGS);
        if (declared != null && Types.of(declared) != PyTuple.TYPE) {
            return null;
        }
        try {
            return ((ClassPatternSite) op.site()).names(cls, op.operand(2).source.operand);
        } catch (PyError unfit) {
            return null;
        }
    }
}
