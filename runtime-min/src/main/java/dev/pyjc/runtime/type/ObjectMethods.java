package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.AttributeErrors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;

/** The root of all classes. A plain instance has no attributes and cannot be given any. */
@Members(ObjectPickling.class)
public final class ObjectMethods {
    private ObjectMethods() {}

    /** Makes a new instance of the class. */
    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        if (args.length > 0) {
            if (overrides(cls, Slot.NEW)) {
                throw Errors.typeError("object.__new__() takes exactly one argument (the type to instantiate)");
            }
            if (!overrides(cls, Slot.INIT)) {
                throw Errors.typeError(cls.fullName() + "() takes no arguments");
            }
        }
        if (cls.has(TypeFlags.ABSTRACT)) {
            throw abstractClass(cls);
        }
        return new PyObject(cls);
    }

    private static boolean overrides(PyType cls, Slot slot) {
        return cls.slot(slot) != PyType.OBJECT.slot(slot);
    }

    private static PyError abstractClass(PyType cls) {
        PyList names = Iteration.toList(Attributes.get(cls, "__abstractmethods__"));
        Calls.method(names, "sort");
        return Errors.typeError("Can't instantiate abstract class " + cls.fullName()
                + " without an implementation for abstract method" + (names.size() > 1 ? "s" : "") + " '"
                + Calls.method(PyStr.of("', '"), "join", names) + "'");
    }

    /** Initializes the instance. */
    @Method
    static void __init__(Object self, Object[] args, PyStr[] names) {
        if (args.length == 0) {
            return;
        }
        PyType cls = Types.of(self);
        boolean ownInit = overrides(cls, Slot.INIT);
        if (ownInit || !overrides(cls, Slot.NEW)) {
            throw Errors.typeError((ownInit ? "object" : cls.fullName())
                    + ".__init__() takes exactly one argument (the instance to initialize)");
        }
    }

    /** Returns repr(self). */
    @Method
    static String __repr__(Object self) {
        return "<" + TypeMethods.dottedName(Types.of(self)) + " object at " + Identity.address(self) + ">";
    }

    /** Returns str(self). */
    @Method
    static Object __str__(Object self) {
        // A class may make this its __repr__, and no Python frame would then count the calls.
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(" while getting the repr of an object");
        try {
            return Descriptors.call(Types.of(self).slot(Slot.REPR), self);
        } finally {
            thread.leaveRecursive();
        }
    }

    /** Returns str(self); the format specification must be empty. */
    @Method
    static Object __format__(Object self, PyStr formatSpec) {
        if (!formatSpec.isEmpty()) {
            throw Errors.typeError("unsupported format string passed to " + Types.name(self) + ".__format__");
        }
        return Convert.str(self);
    }

    /** Returns hash(self). */
    @Method
    static long __hash__(Object self) {
        return Identity.hash(self);
    }

    @RichCompare
    static Object compare(Object self, CompareOp op, Object other) {
        if (op == CompareOp.EQ) {
            return Comparisons.same(self, other) ? Boolean.TRUE : Py.NOT_IMPLEMENTED;
        }
        if (op != CompareOp.NE) {
            return Py.NOT_IMPLEMENTED;
        }
        Object equal = Descriptors.call(Types.of(self).slot(Slot.EQ), self, other);
        return equal == Py.NOT_IMPLEMENTED ? equal : (Object) !Convert.truth(equal);
    }

    /** Returns getattr(self, name). */
    @Method
    static Object __getattribute__(Object self, Object name) {
        PyStr key = Attributes.name(name);
        Object value = Attributes.generic(self, key);
        if (self instanceof PyType cls) {
            Object own = cls.dict().get(key);
            value = own != null && !Descriptors.isData(cls.type().lookup(key)) ? own : value;
        }
        if (value == null) {
            throw AttributeErrors.missing(self, key);
        }
        return value;
    }

    /** Performs setattr(self, name, value). */
    @Method
    static void __setattr__(Object self, Object name, Object value) {
        refuseClass(self, "__setattr__");
        Attributes.access(self, Attributes.name(name)).genericSet(self, value);
    }

    /** Performs delattr(self, name). */
    @Method
    static void __delattr__(Object self, Object name) {
        refuseClass(self, "__delattr__");
        Attributes.access(self, Attributes.name(name)).genericDelete(self);
    }

    /** A class changed behind the back of {@code type.__setattr__} would keep stale caches. */
    private static void refuseClass(Object self, String method) {
        if (self instanceof PyType) {
            throw Errors.typeError("can't apply this " + method + " to " + Types.name(self) + " object");
        }
    }

    /** Lists the attributes of the instance and of its class. */
    @Method
    static Object __dir__(Object self) {
        return ObjectDir.ofInstance(self);
    }

    /** An estimate of the object's own size in bytes. */
    @Method
    static long __sizeof__(Object self) {
        return Types.of(self) == PyType.OBJECT ? 16 : TypeAttributes.basicSize(Types.of(self));
    }

    /** Called when the class is subclassed. This version does nothing. */
    @ClassMethod
    static void __init_subclass__(PyType cls, Object[] args, PyStr[] names) {
        if (names != null) {
            throw Errors.typeError(cls.qualifiedName() + ".__init_subclass__() takes no keyword arguments");
        }
        if (args.length > 0) {
            throw Errors.typeError(
                    cls.qualifiedName() + ".__init_subclass__() takes no arguments (" + args.length + " given)");
        }
    }

    /** Lets an abstract class decide issubclass(): it returns True, False, or NotImplemented for the usual rules. */
    @ClassMethod
    static Object __subclasshook__(PyType cls, Object object) {
        return Py.NOT_IMPLEMENTED;
    }

    /** The class of the object. */
    @Getter("__class__")
    static Object classOf(Object self) {
        return Types.of(self);
    }

    @Setter(value = "__class__", deletable = true)
    static void setClass(Object self, Object value) {
        if (value == null) {
            throw Errors.typeError("can't delete __class__ attribute");
        }
        if (!(value instanceof PyType to)) {
            throw Errors.typeError("__class__ must be set to a class, not '" + Types.name(value) + "' object");
        }
        PyType from = Types.of(self);
        boolean modules = from.isSubtype(PyModule.TYPE) && to.isSubtype(PyModule.TYPE);
        if (!modules && (!from.isHeap() || !to.isHeap())) {
            throw Errors.typeError("__class__ assignment only supported for mutable types or ModuleType subclasses");
        }
        Layouts.checkCompatible(from, to, "__class__");
        InstanceStorage.changeType((PyObject) self, to);
    }
}
