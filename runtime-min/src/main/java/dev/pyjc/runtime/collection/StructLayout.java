package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Binding;
import dev.pyjc.runtime.text.PyStr;

/** The fields of one {@link StructSequence} type. As a {@link Binding}, it reads a field by its number. */
final class StructLayout extends Binding {
    /** Null for an item that has no name. */
    final String[] names;

    /** The fields before this one are the items of the tuple. */
    final int visible;

    final boolean instantiable;

    StructLayout(String[] names, int visible, boolean instantiable) {
        this.names = names;
        this.visible = visible;
        this.instantiable = instantiable;
    }

    /** The names of the fields before {@code end} that have one. */
    PyList namesBefore(int end) {
        PyList known = new PyList();
        for (int i = 0; i < end; i++) {
            if (names[i] != null) {
                known.append(PyStr.intern(names[i]));
            }
        }
        return known;
    }

    int unnamedCount() {
        return names.length - namesBefore(names.length).size();
    }

    /** None are listed, because {@link StructSequence} adds the descriptors itself. */
    @Override
    public String members() {
        return "";
    }

    @Override
    public Object invoke(int member, Object self, Object first, Object second, Object third) {
        return ((StructSequence) self).field(member);
    }

    @Override
    public String describe(int member) {
        return "\nThe field " + names[member] + ".";
    }

    @Override
    public Binding narrowTo(int member, boolean wide) {
        return this;
    }
}
