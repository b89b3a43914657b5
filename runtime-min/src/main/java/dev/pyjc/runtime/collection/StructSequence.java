package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.NativeMember;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyGetSet;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;

/** A tuple whose items also have names, and which may have further named fields. */
public final class StructSequence extends PyTuple {
    private static final ConcurrentHashMap<PyType, StructLayout> LAYOUTS = new ConcurrentHashMap<>();

    private final Object[] fields;

    private StructSequence(PyType type, int visible, Object[] fields) {
        super(type, visible == fields.length ? fields : Arrays.copyOf(fields, visible));
        this.fields = fields;
    }

    /** Declares a type whose first {@code visible} fields are its items. A null name leaves an item unnamed. */
    public static PyType define(String name, int visible, String... fieldNames) {
        return define(name, new StructLayout(fieldNames, visible, true));
    }

    /** As {@link #define}, for a type that Python code cannot instantiate, such as that of {@code sys.flags}. */
    public static PyType defineSealed(String name, int visible, String... fieldNames) {
        return define(name, new StructLayout(fieldNames, visible, false));
    }

    private static PyType define(String name, StructLayout layout) {
        PyType type = PyType.builtin(name, StructSequence.class).base(PyTuple.TYPE);
        LAYOUTS.put(type, layout);
        return type;
    }

    /** An instance with these fields, in order. Those left out at the end, and nulls, are None. */
    public static StructSequence of(PyType type, Object... values) {
        StructLayout layout = LAYOUTS.get(type);
        Object[] fields = new Object[layout.names.length];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = i < values.length ? Py.noneIfNull(values[i]) : Py.NONE;
        }
        return new StructSequence(type, layout.visible, fields);
    }

    /** A field by its number, whether or not it is an item of the tuple. */
    public Object field(int index) {
        return fields[index];
    }

    @Init
    static void init(PyDict members) {
        PyType type = ((NativeMember) members.getString("__repr__")).owner();
        StructLayout layout = LAYOUTS.get(type);
        for (int i = 0; i < layout.names.length; i++) {
            if (layout.names[i] != null) {
                PyStr name = PyStr.intern(layout.names[i]);
                members.put(name, new PyGetSet(type, name, layout, i, true));
            }
        }
        members.putString("n_sequence_fields", (long) layout.visible);
        members.putString("n_fields", (long) layout.names.length);
        members.putString("n_unnamed_fields", (long) layout.unnamedCount());
        members.putString("__match_args__", Iteration.toTuple(layout.namesBefore(layout.visible)));
    }

    @Constructor("sequence=?, dict=?")
    static Object create(PyType cls, Object sequence, Object extra) {
        StructLayout layout = LAYOUTS.get(cls);
        if (!layout.instantiable) {
            throw Errors.typeError("cannot create '" + cls.fullName() + "' instances");
        }
        if (sequence == null) {
            throw Errors.typeError("structseq() missing required argument 'sequence' (pos 1)");
        }
        if (!Iteration.isIterable(sequence)) {
            throw Errors.typeError("constructor requires a sequence");
        }
        Object[] given = Iteration.toArray(sequence);
        if (extra != null && !(extra instanceof PyDict)) {
            throw Errors.typeError(cls.fullName() + "() takes a dict as second arg, if any");
        }
        checkLength(cls, layout, given.length);
        Object[] values = Arrays.copyOf(given, layout.names.length);
        if (extra instanceof PyDict named
                && fill(values, given.length, layout, named).size() > 0) {
            throw Errors.typeError(cls.fullName() + "() got duplicate or unexpected field name(s)");
        }
        return of(cls, values);
    }

    private static void checkLength(PyType cls, StructLayout layout, int length) {
        int most = layout.names.length;
        if (length < layout.visible || length > most) {
            String wanted = layout.visible == most
                    ? "a " + most
                    : length > most ? "an at most " + most : "an at least " + layout.visible;
            throw Errors.typeError(cls.fullName() + "() takes " + wanted + "-sequence (" + length + "-sequence given)");
        }
    }

    /** Sets the values at {@code from} and later that {@code named} has, and returns the entries left over. */
    private static PyDict fill(Object[] values, int from, StructLayout layout, PyDict named) {
        PyDict unused = named.copy();
        for (int i = from; i < values.length; i++) {
            Object value = unused.remove(PyStr.intern(layout.names[i]));
            if (value != null) {
                values[i] = value;
            }
        }
        return unused;
    }

    @Method
    PyStr __repr__() {
        // An unnamed item takes the next name there is, which is how os.stat_result shows its whole-second times.
        PyList names = LAYOUTS.get(type()).namesBefore(fields.length);
        StrBuilder out = new StrBuilder().append(type().fullName()).append('(');
        for (int i = 0; i < size(); i++) {
            out.append(i == 0 ? "" : ", ").append((PyStr) names.get(i));
            out.append('=').append(Convert.repr(get(i)));
        }
        return out.append(')').build();
    }

    @Method
    PyTuple __reduce__() {
        String[] names = LAYOUTS.get(type()).names;
        PyDict hidden = new PyDict();
        for (int i = size(); i < fields.length; i++) {
            hidden.putString(names[i], fields[i]);
        }
        return PyTuple.of(type(), PyTuple.of(PyTuple.of(items()), hidden));
    }

    /** Return a copy with the given fields changed. */
    @Method("**changes")
    Object __replace__(PyDict changes) {
        StructLayout layout = LAYOUTS.get(type());
        if (layout.unnamedCount() > 0) {
            throw Errors.typeError(
                    "__replace__() is not supported for " + type().fullName() + " because it has unnamed field(s)");
        }
        Object[] values = fields.clone();
        PyDict unused = fill(values, 0, layout, changes);
        if (unused.size() > 0) {
            throw Errors.typeError("Got unexpected field name(s): " + Convert.repr(Iteration.toList(unused)));
        }
        return of(type(), values);
    }
}
