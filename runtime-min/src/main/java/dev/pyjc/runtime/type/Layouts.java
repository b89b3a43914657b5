package dev.pyjc.runtime.type;

import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PySlotDescriptor;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.text.PyStr;
import java.util.HashSet;
import java.util.Set;

/** Decides which classes can be combined or exchanged, given what their instances hold. */
final class Layouts {
    private Layouts() {}

    /** The base whose layout contains that of all the others: CPython's {@code best_base}. */
    static PyType bestBase(PyTuple bases) {
        PyType best = null;
        for (Object item : bases.items()) {
            if (!(item instanceof PyType base)) {
                throw Errors.typeError("bases must be types");
            }
            if (!base.has(TypeFlags.SUBCLASSABLE)) {
                throw Errors.typeError("type '" + base.fullName() + "' is not an acceptable base type");
            }
            if (best != null && solidBase(best).isSubtype(solidBase(base))) {
                continue;
            }
            if (best != null && !solidBase(base).isSubtype(solidBase(best))) {
                throw Errors.typeError("multiple bases have instance lay-out conflict");
            }
            best = base;
        }
        return best;
    }

    /** The nearest class in the line of bases that adds Java fields or slots. */
    static PyType solidBase(PyType type) {
        PyType solid = type;
        while (solid.base() != null
                && solid.layout() == solid.base().layout()
                && solid.slotCount() == solid.base().slotCount()) {
            solid = solid.base();
        }
        return solid;
    }

    /** Checks that an instance of one class can become an instance of the other. */
    static void checkCompatible(PyType from, PyType to, String attribute) {
        boolean same = from.hasDict() == to.hasDict()
                && from.isWeakReferable() == to.isWeakReferable()
                && sameSlots(solidBase(from), solidBase(to));
        if (!same) {
            throw Errors.typeError(attribute + " assignment: '" + to.fullName() + "' object layout differs from '"
                    + from.fullName() + "'");
        }
    }

    private static boolean sameSlots(PyType first, PyType second) {
        if (first == second) {
            return true;
        }
        return first.isHeap()
                && second.isHeap()
                && solidBase(first.base()) == solidBase(second.base())
                && slotNames(first).equals(slotNames(second));
    }

    private static Set<PyStr> slotNames(PyType type) {
        Set<PyStr> names = new HashSet<>();
        for (DictCursor cursor = type.dict().cursor(); cursor.advance(); ) {
            if (cursor.value instanceof PySlotDescriptor slot && slot.owner() == type) {
                names.add(slot.name());
            }
        }
        return names;
    }
}
