package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.IteratorPickling;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import dev.pyjc.runtime.type.ObjectDir;
import java.util.List;

/** A class with type arguments, such as list[int]. It passes calls and most attributes on to the class. */
public final class GenericAlias extends PyObject {
    public static final PyType TYPE = PyType.builtin("types.GenericAlias", GenericAlias.class)
            .subclassable()
            .weakReferable();

    private static final List<String> OWN_ATTRIBUTES = List.of(
            "__class__",
            "__origin__",
            "__args__",
            "__unpacked__",
            "__parameters__",
            "__typing_unpacked_tuple_args__",
            "__mro_entries__",
            "__reduce_ex__",
            "__reduce__");

    /** Attributes of the class that would mislead issubclass and the copy module if the alias had them. */
    private static final List<String> HIDDEN_ATTRIBUTES = List.of("__bases__", "__copy__", "__deepcopy__");

    @Field("__origin__")
    final Object origin;

    @Field("__args__")
    final PyTuple arguments;

    private final boolean starred;
    private PyTuple parameters;

    private GenericAlias(PyType type, Object origin, Object arguments, boolean starred) {
        super(type);
        this.origin = origin;
        this.arguments = Substitution.asTuple(arguments);
        this.starred = starred;
    }

    /** Returns {@code origin[arguments]}; the arguments are a tuple or one value. */
    public static GenericAlias of(Object origin, Object arguments) {
        return new GenericAlias(TYPE, origin, arguments, false);
    }

    @Constructor("origin, args, /")
    static Object create(PyType cls, Object origin, Object arguments) {
        return new GenericAlias(cls, origin, arguments, false);
    }

    GenericAlias withStar(boolean star) {
        return new GenericAlias(TYPE, origin, arguments, star);
    }

    @Getter
    boolean __unpacked__() {
        return starred;
    }

    /** The type variables among the arguments. */
    @Getter
    PyTuple __parameters__() {
        if (parameters == null) {
            parameters = Substitution.parametersOf(arguments);
        }
        return parameters;
    }

    @Getter
    Object __typing_unpacked_tuple_args__() {
        return starred && origin == PyTuple.TYPE ? arguments : Py.NONE;
    }

    @Method
    Object __getattribute__(PyStr name) {
        if (!OWN_ATTRIBUTES.contains(name.toString()) && !HIDDEN_ATTRIBUTES.contains(name.toString())) {
            return Attributes.get(origin, name);
        }
        return Calls.call(PyType.OBJECT.slot(Slot.GETATTRIBUTE), this, name);
    }

    @Method
    Object __repr__() {
        StrBuilder text = new StrBuilder();
        text.append(starred ? "*" : "");
        TypeText.append(text, origin);
        text.append(arguments.size() == 0 ? "[()" : "[");
        for (int i = 0; i < arguments.size(); i++) {
            text.append(i == 0 ? "" : ", ");
            if (arguments.get(i) instanceof PyList list && list.type() == PyList.TYPE) {
                text.append('[');
                TypeText.appendAll(text, list.toArray(), ", ");
                text.append(']');
            } else {
                TypeText.append(text, arguments.get(i));
            }
        }
        text.append(']');
        return text.build();
    }

    @Method
    long __hash__() {
        return Hashing.hash(origin) ^ Hashing.hash(arguments);
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!(other instanceof GenericAlias that) || (op != CompareOp.EQ && op != CompareOp.NE)) {
            return Py.NOT_IMPLEMENTED;
        }
        boolean equal = starred == that.starred
                && Comparisons.equal(origin, that.origin)
                && Comparisons.equal(arguments, that.arguments);
        return equal == (op == CompareOp.EQ);
    }

    @Method
    Object __call__(Object[] args, PyStr[] names) {
        Object instance = Calls.apply(origin, args, names);
        try {
            Attributes.set(instance, "__orig_class__", this);
        } catch (PyError error) {
            if (!error.matches(Exc.AttributeError) && !error.matches(Exc.TypeError)) {
                throw error;
            }
        }
        return instance;
    }

    @Method
    Object __getitem__(Object item) {
        PyTuple replaced = new Substitution(this, __parameters__(), item).apply(arguments.items());
        return new GenericAlias(TYPE, origin, replaced, starred);
    }

    @Method
    Object __iter__() {
        return new AliasIterator(this);
    }

    @Method
    Object __or__(Object other) {
        return UnionType.or(this, other);
    }

    @Method
    Object __ror__(Object other) {
        return UnionType.or(other, this);
    }

    @Method
    Object __mro_entries__(Object bases) {
        return PyTuple.of(origin);
    }

    @Method
    Object __instancecheck__(Object instance) {
        throw Errors.typeError("isinstance() argument 2 cannot be a parameterized generic");
    }

    @Method
    Object __subclasscheck__(Object subclass) {
        throw Errors.typeError("issubclass() argument 2 cannot be a parameterized generic");
    }

    @Method
    Object __reduce__() {
        return starred
                ? PyTuple.of(IteratorPickling.builtin("next"), PyTuple.of(new AliasIterator(withStar(false))))
                : PyTuple.of(type(), PyTuple.of(origin, arguments));
    }

    @Method
    Object __dir__() {
        PySet names = PySet.from(ObjectDir.of(origin));
        for (String name : OWN_ATTRIBUTES) {
            names.add(PyStr.intern(name));
        }
        for (String name : HIDDEN_ATTRIBUTES) {
            names.discard(PyStr.intern(name));
        }
        return Iteration.toList(names);
    }
}
