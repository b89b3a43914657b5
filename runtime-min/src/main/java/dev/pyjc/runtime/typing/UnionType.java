package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;

/** A choice of types, written int | str or Union[int, str]. */
public final class UnionType extends PyObject {
    public static final PyType TYPE =
            PyType.builtin("typing.Union", UnionType.class).weakReferable().with(TypeFlags.KEYED);

    private final PyList members = new PyList();
    private final PySet hashable = new PySet();
    private final PyList unhashable = new PyList();
    private PyTuple arguments;
    private PyTuple parameters;

    private UnionType() {
        super(TYPE);
    }

    /** Returns the union of two types, or one of them if they are equal. */
    public static Object of(Object left, Object right) {
        return build(new Object[] {left, right}, false);
    }

    /** Returns {@code left | right}, or NotImplemented unless both are types. */
    public static Object or(Object left, Object right) {
        return accepts(left) && accepts(right) ? of(left, right) : Py.NOT_IMPLEMENTED;
    }

    /** Returns the union of anything that {@code typing} takes for a type. */
    static Object checked(Object... types) {
        return build(types, true);
    }

    static boolean accepts(Object value) {
        return value == Py.NONE
                || value instanceof PyType
                || value instanceof GenericAlias
                || value instanceof UnionType
                || value instanceof PyTypeAlias;
    }

    private static Object build(Object[] types, boolean check) {
        UnionType union = new UnionType();
        union.addAll(types, check);
        if (union.members.size() == 0) {
            throw Errors.typeError("Cannot take a Union of no types.");
        }
        union.arguments = PyTuple.of(union.members.toArray());
        return union.members.size() == 1 ? union.members.get(0) : union;
    }

    private void addAll(Object[] types, boolean check) {
        for (Object type : types) {
            if (type instanceof UnionType nested) {
                addAll(nested.arguments.items(), false);
            } else {
                add(
                        check || type == Py.NONE
                                ? TypingCalls.checkType(type, "Union[arg, ...]: each arg must be a type.")
                                : type);
            }
        }
    }

    private void add(Object type) {
        boolean hashes = canHash(type);
        if (Items.contains(hashes ? hashable : unhashable, type)) {
            return;
        }
        members.append(type);
        if (hashes) {
            hashable.add(type);
        } else {
            unhashable.append(type);
        }
    }

    private static boolean canHash(Object type) {
        try {
            Hashing.hash(type);
            return true;
        } catch (PyError unhashable) {
            return false;
        }
    }

    @Init
    static void init(PyDict members) {
        members.putString("__module__", PyStr.intern("typing"));
    }

    /** Returns the union of the given types. */
    @ClassMethod
    static Object __class_getitem__(PyType cls, Object types) {
        return checked(Types.of(types) == PyTuple.TYPE ? ((PyTuple) types).items() : new Object[] {types});
    }

    @Getter
    Object __args__() {
        return arguments;
    }

    /** The type variables among the members. */
    @Getter
    PyTuple __parameters__() {
        if (parameters == null) {
            parameters = Substitution.parametersOf(arguments);
        }
        return parameters;
    }

    @Getter
    String __name__() {
        return TYPE.name();
    }

    @Getter
    String __qualname__() {
        return TYPE.name();
    }

    @Getter
    Object __origin__() {
        return TYPE;
    }

    @Method
    Object __repr__() {
        StrBuilder text = new StrBuilder();
        TypeText.appendAll(text, arguments.items(), " | ");
        return text.build();
    }

    @Method
    long __hash__() {
        if (unhashable.size() > 0) {
            // A member that still cannot be hashed raises its own error here.
            Hashing.ofItems(unhashable.toArray());
            throw Errors.typeError("union contains " + unhashable.size() + " unhashable elements");
        }
        return Hashing.hash(PyFrozenSet.from(hashable));
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!(other instanceof UnionType that) || (op != CompareOp.EQ && op != CompareOp.NE)) {
            return Py.NOT_IMPLEMENTED;
        }
        boolean equal = Comparisons.equal(hashable, that.hashable) && unhashable.size() == that.unhashable.size();
        for (int i = 0; equal && i < unhashable.size(); i++) {
            equal = Items.contains(that.unhashable, unhashable.get(i))
                    && Items.contains(unhashable, that.unhashable.get(i));
        }
        return equal == (op == CompareOp.EQ);
    }

    @Method
    Object __getitem__(Object item) {
        return checked(new Substitution(this, __parameters__(), item)
                .apply(arguments.items())
                .items());
    }

    @Method
    Object __or__(Object other) {
        return checked(this, other);
    }

    @Method
    Object __ror__(Object other) {
        return checked(other, this);
    }

    @Method
    Object __mro_entries__(Object bases) {
        throw Errors.typeError("Cannot subclass " + Convert.repr(this));
    }
}
