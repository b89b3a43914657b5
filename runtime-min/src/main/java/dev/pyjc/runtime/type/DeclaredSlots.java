package dev.pyjc.runtime.type;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Collections;

/** What the instances of a new class hold beyond those of its base, as its {@code __slots__} says. */
final class DeclaredSlots {
    /** The mangled names, sorted, so that two classes with the same slots have the same layout. */
    final ArrayList<PyStr> names = new ArrayList<>();

    /** The bits {@link TypeFlags#DICT} and {@link TypeFlags#WEAK}, where this class adds them. */
    int flags;

    private final PyType base;

    DeclaredSlots(PyStr className, PyType base, PyTuple bases, PyDict namespace) {
        this.base = base;
        Object declared = namespace.getString("__slots__");
        if (declared == null) {
            flags = TypeFlags.DICT | TypeFlags.WEAK;
        } else {
            for (Object name : declared instanceof PyStr ? new Object[] {declared} : Iteration.toArray(declared)) {
                add(className, name, namespace);
            }
            Collections.sort(names);
            for (Object other : bases.items()) {
                flags |= ((PyType) other).flags() & (TypeFlags.DICT | TypeFlags.WEAK);
            }
        }
        flags &= ~base.flags() & ~(base.isSubtype(PyType.TYPE) ? TypeFlags.DICT : 0);
        if (hasVariableSize()) {
            flags &= ~TypeFlags.WEAK;
        }
    }

    /** CPython cannot add slots to these, and programs rely on being told so. */
    private boolean hasVariableSize() {
        return TypeAttributes.itemSize(base) != 0;
    }

    private void add(PyStr className, Object item, PyDict namespace) {
        if (hasVariableSize()) {
            throw Errors.typeError("nonempty __slots__ not supported for subtype of '" + base.fullName() + "'");
        }
        if (!(item instanceof PyStr name)) {
            throw Errors.typeError("__slots__ items must be strings, not '" + Types.name(item) + "'");
        }
        if (!Convert.truth(Calls.method(name.exact(), "isidentifier"))) {
            throw Errors.typeError("__slots__ must be identifiers");
        }
        String text = name.toString();
        if (text.equals("__dict__") || text.equals("__weakref__")) {
            int flag = text.equals("__dict__") ? TypeFlags.DICT : TypeFlags.WEAK;
            if (((flags | base.flags()) & flag) != 0) {
                throw Errors.typeError(text + " slot disallowed: we already got one");
            }
            flags |= flag;
            return;
        }
        PyStr mangled = PyStr.intern(mangle(className.toString(), text));
        boolean consumed =
                text.equals("__qualname__") || text.equals("__classcell__") || text.equals("__classdictcell__");
        if (!consumed && namespace.containsKey(mangled)) {
            throw Errors.valueError(Convert.repr(mangled) + " in __slots__ conflicts with class variable");
        }
        names.add(mangled);
    }

    private static String mangle(String className, String name) {
        int start = 0;
        while (start < className.length() && className.charAt(start) == '_') {
            start++;
        }
        boolean isPrivate = name.startsWith("__") && !name.endsWith("__") && start < className.length();
        return isPrivate ? "_" + className.substring(start) + name : name;
    }
}
