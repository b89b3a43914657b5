package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Binding;
import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.MemberTable;
import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.InstanceDictMember_Binding;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PySlotDescriptor;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Subclasses;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Makes a class from its name, bases and namespace: CPython's {@code type_new}. */
final class TypeFactory {
    private static final PyStr MODULE = PyStr.intern("__module__");
    private static final PyStr INIT_SUBCLASS = PyStr.intern("__init_subclass__");

    private TypeFactory() {}

    /** {@code args} holds the name, bases and namespace, and then the class's keyword arguments. */
    static Object create(PyType metatype, Object[] args, PyStr[] names) {
        int given = args.length - (names == null ? 0 : names.length);
        if (given != 3) {
            throw Errors.typeError("type.__new__() takes exactly 3 arguments (" + given + " given)");
        }
        PyStr name = (PyStr) Coerce.instance(args[0], PyStr.TYPE, "type.__new__() argument 1");
        PyTuple bases = (PyTuple) Coerce.instance(args[1], PyTuple.TYPE, "type.__new__() argument 2");
        PyDict namespace = (PyDict) Coerce.instance(args[2], PyDict.TYPE, "type.__new__() argument 3");
        for (Object base : bases.items()) {
            if (!(base instanceof PyType) && Attributes.find(base, "__mro_entries__") != null) {
                throw Errors.typeError("type() doesn't support MRO entry resolution; use types.new_class()");
            }
        }
        PyType winner = mostDerived(metatype, bases);
        if (winner != metatype && winner.slot(Slot.NEW) != PyType.TYPE.slot(Slot.NEW)) {
            return Calls.apply(Attributes.get(winner, Slot.NEW.methodName), Calls.prepend(winner, args), names);
        }
        PyType type = assemble(winner, name, bases.size() == 0 ? PyTuple.of(PyType.OBJECT) : bases, copy(namespace));
        announceNames(type);
        if (!Arrays.asList(type.mro()).contains(type)) {
            throw Errors.typeError("super(type, obj): obj (type " + type.fullName()
                    + ") is not an instance or subtype of type (" + type.fullName() + ").");
        }
        Object hook = Attributes.get(new PySuper(type, type), INIT_SUBCLASS);
        Calls.apply(hook, Arrays.copyOfRange(args, 3, args.length), names);
        return type;
    }

    /** A subclass with its own iteration, such as OrderedDict, keeps its order. */
    private static PyDict copy(PyDict namespace) {
        boolean plain = namespace.type().slot(Slot.ITER) == PyDict.TYPE.slot(Slot.ITER);
        return plain ? namespace.copy() : (PyDict) Calls.call(PyDict.TYPE, namespace);
    }

    /** The metaclass that derives from the given one and from those of all bases. */
    static PyType mostDerived(PyType metatype, PyTuple bases) {
        PyType winner = metatype;
        for (Object base : bases.items()) {
            PyType candidate = Types.of(base);
            if (candidate.isSubtype(winner)) {
                winner = candidate;
            } else if (!winner.isSubtype(candidate)) {
                throw Errors.typeError("metaclass conflict: the metaclass of a derived class must be a (non-strict)"
                        + " subclass of the metaclasses of all its bases");
            }
        }
        return winner;
    }

    private static PyType assemble(PyType metatype, PyStr name, PyTuple bases, PyDict dict) {
        PyType base = Layouts.bestBase(bases);
        DeclaredSlots slots = new DeclaredSlots(name, base, bases, dict);
        TypeAttributes.checkName(name);
        PyType type = new PyType(metatype, name, base, dict, slots.names.size(), slots.flags);
        type.setBases(base, bases);
        Object qualifiedName = dict.remove(PyStr.intern("__qualname__"));
        if (qualifiedName != null && !(qualifiedName instanceof PyStr)) {
            throw Errors.typeError("type __qualname__ must be a str, not " + Types.name(qualifiedName));
        }
        type.setQualifiedName(qualifiedName == null ? name : (PyStr) qualifiedName);
        fillCell(dict, "__classcell__", type);
        fillCell(dict, "__classdictcell__", dict);
        addImplicitMembers(type, dict, slots);
        Hierarchy.updateMro(type);
        for (Object item : bases.items()) {
            Subclasses.of((PyType) item).add(type);
        }
        inheritPatternKind(type);
        return type;
    }

    private static void fillCell(PyDict dict, String name, Object value) {
        Object cell = dict.remove(PyStr.intern(name));
        if (cell instanceof PyCell target) {
            target.value = value;
        } else if (cell != null) {
            throw Errors.typeError(name + " must be a nonlocal cell, not " + Convert.repr(Types.of(cell)));
        }
    }

    private static void addImplicitMembers(PyType type, PyDict dict, DeclaredSlots slots) {
        PyFrame caller = dict.containsKey(MODULE) ? null : Frames.current();
        Object module = caller == null ? null : caller.globals().getString("__name__");
        if (module != null) {
            dict.put(MODULE, module);
        }
        if (dict.get(Slot.NEW.methodName) instanceof PyFunction function) {
            dict.put(Slot.NEW.methodName, new PyStaticMethod(function));
        }
        for (PyStr name : new PyStr[] {INIT_SUBCLASS, PyStr.intern("__class_getitem__")}) {
            if (dict.get(name) instanceof PyFunction function) {
                dict.put(name, new PyClassMethod(function));
            }
        }
        for (int i = 0; i < slots.names.size(); i++) {
            dict.setDefault(
                    slots.names.get(i),
                    new PySlotDescriptor(type, slots.names.get(i), type.base().slotCount() + i));
        }
        if ((slots.flags & TypeFlags.DICT) != 0) {
            addAttribute(type, "__dict__", new InstanceDictMember_Binding());
        }
        if ((slots.flags & TypeFlags.WEAK) != 0) {
            addAttribute(type, "__weakref__", new WeakrefMember_Binding());
        }
        if (dict.setDefault(PyStr.intern("__doc__"), Py.NONE) instanceof PyStr doc) {
            TypeAttributes.checkEncodable(doc);
        }
        if (dict.containsKey(Slot.EQ.methodName)) {
            dict.setDefault(Slot.HASH.methodName, Py.NONE);
        }
        warnOfOddKeys(type);
    }

    private static void addAttribute(PyType type, String name, Binding binding) {
        if (type.dict().getString(name) == null) {
            MemberTable.fill(type, type.dict(), binding);
        }
    }

    private static void warnOfOddKeys(PyType type) {
        for (DictCursor cursor = type.dict().cursor(); cursor.advance(); ) {
            if (!(cursor.key instanceof PyStr)) {
                Warnings.warn(Exc.RuntimeWarning, "non-string key in the __dict__ of class " + type.fullName(), 1);
                return;
            }
        }
    }

    /** Whether instances match sequence or mapping patterns follows the first base that says. */
    private static void inheritPatternKind(PyType type) {
        int kinds = TypeFlags.SEQUENCE | TypeFlags.MAPPING;
        type.without(kinds);
        for (PyType ancestor : type.mro()) {
            if (!type.has(kinds)) {
                type.with(ancestor.flags() & kinds);
            }
            type.with(ancestor.flags() & TypeFlags.MATCH_SELF);
        }
    }

    private static void announceNames(PyType type) {
        for (DictCursor cursor = type.dict().copy().cursor(); cursor.advance(); ) {
            Object hook = cursor.value instanceof PyRoutine
                    ? null
                    : Types.of(cursor.value).slot(Slot.SET_NAME);
            try {
                if (hook != null) {
                    Descriptors.call(hook, cursor.value, type, cursor.key);
                }
            } catch (PyError error) {
                String note = "Error calling __set_name__ on '" + Types.name(cursor.value) + "' instance "
                        + Convert.repr(cursor.key) + " in '" + type.fullName() + "'";
                Calls.method(error.value, "add_note", PyStr.of(note));
                throw error;
            }
        }
    }
}
