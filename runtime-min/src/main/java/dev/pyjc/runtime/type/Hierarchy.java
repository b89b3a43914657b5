package dev.pyjc.runtime.type;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Linearization;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Subclasses;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.IdentityHashMap;

/** Sets a class's method resolution order, and changes its bases. */
final class Hierarchy {
    private static final PyStr MRO = PyStr.intern("mro");

    private Hierarchy() {}

    static void updateMro(PyType type) {
        Object method = type.type().lookup(MRO);
        if (method == PyType.TYPE.lookup(MRO)) {
            type.setMro(Linearization.of(type));
            return;
        }
        PyType[] before = type.mro();
        Object[] items = Iteration.toArray(Descriptors.call(method, type));
        if (items.length == 0) {
            throw Errors.typeError("type MRO must not be empty");
        }
        PyType[] order = new PyType[items.length];
        for (int i = 0; i < items.length; i++) {
            if (!(items[i] instanceof PyType entry)) {
                throw Errors.typeError("mro() returned a non-class ('" + Types.name(items[i]) + "')");
            }
            if (!Layouts.solidBase(type).isSubtype(Layouts.solidBase(entry))) {
                throw Errors.typeError("mro() returned base with unsuitable layout ('" + entry.fullName() + "')");
            }
            order[i] = entry;
        }
        // If mro() itself assigned __bases__, the order that this set is the newer one.
        if (type.mro() == before) {
            type.setMro(order);
            followStrangers(type, order);
        }
    }

    /** Makes a class hear of changes to classes that are in its order although it does not derive from them. */
    private static void followStrangers(PyType type, PyType[] order) {
        for (PyType entry : order) {
            boolean related = !entry.isHeap() || entry.isSubtype(type);
            for (Object base : type.bases().items()) {
                related |= ((PyType) base).isSubtype(entry);
            }
            if (!related) {
                entry.subclasses().remove(type);
                entry.subclasses().add(type);
            }
        }
    }

    /** Assigns {@code __bases__}. If any subclass cannot follow, everything stays as it was. */
    static void setBases(PyType type, Object value) {
        PyTuple bases = checked(type, value);
        PyType newBase = Layouts.bestBase(bases);
        PyType oldBase = type.base();
        PyTuple oldBases = type.bases();
        if (oldBase == PyType.OBJECT != (newBase == PyType.OBJECT)) {
            throw Errors.typeError("__bases__ assignment: '" + newBase.fullName() + "' deallocator differs from '"
                    + oldBase.fullName() + "'");
        }
        Layouts.checkCompatible(oldBase, newBase, "__bases__");
        type.setBases(newBase, bases);
        IdentityHashMap<PyType, PyType[]> earlier = new IdentityHashMap<>();
        try {
            updateDownwards(type, earlier);
        } catch (PyError error) {
            if (type.bases() == bases) {
                type.setBases(oldBase, oldBases);
                earlier.forEach(PyType::setMro);
            }
            throw error;
        }
        if (type.bases() == bases) {
            for (Object base : oldBases.items()) {
                Subclasses.of((PyType) base).remove(type);
            }
            for (Object base : bases.items()) {
                Subclasses.of((PyType) base).add(type);
            }
        }
    }

    private static PyTuple checked(PyType type, Object value) {
        String target = type.fullName() + ".__bases__";
        if (!(value instanceof PyTuple bases)) {
            throw Errors.typeError("can only assign tuple to " + target + ", not " + Types.name(value));
        }
        if (bases.size() == 0) {
            throw Errors.typeError("can only assign non-empty tuple to " + target + ", not ()");
        }
        for (Object item : bases.items()) {
            if (!(item instanceof PyType base)) {
                throw Errors.typeError(target + " must be tuple of classes, not '" + Types.name(item) + "'");
            }
            for (PyType ancestor = base; ancestor != null; ancestor = ancestor.base()) {
                if (ancestor.isSubtype(type)) {
                    throw Errors.typeError("a __bases__ item causes an inheritance cycle");
                }
            }
        }
        return bases;
    }

    private static void updateDownwards(PyType type, IdentityHashMap<PyType, PyType[]> earlier) {
        earlier.putIfAbsent(type, type.mro());
        updateMro(type);
        for (PyType subclass : type.subclasses().list()) {
            updateDownwards(subclass, earlier);
        }
    }
}
