package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Binding;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.TypeAnnotations;
import dev.pyjc.runtime.type.TypeAttributes;
import dev.pyjc.runtime.type.TypeMethods;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;

/**
 * type(object) gives the class of an object.
 * type(name, bases, namespace, **options) makes a new class.
 */
@Members({TypeMethods.class, TypeAttributes.class, TypeAnnotations.class})
public class PyType extends PyObject {
    private static final Object ABSENT = new Object();
    private static final int MAX_LOOKUPS = 4096;

    public static final PyType OBJECT = new PyType("object", "dev.pyjc.runtime.type.ObjectMethods", PyObject.class);
    public static final PyType TYPE = new PyType("type", PyType.class.getName(), PyType.class);

    static {
        OBJECT.shape = TYPE.rootShape;
        TYPE.shape = TYPE.rootShape;
        OBJECT.flags = TypeFlags.SUBCLASSABLE;
        TYPE.base(OBJECT).subclassable().weakReferable();
    }

    /** The shape of a new instance. */
    Shape rootShape;

    /** Every shape of this type; also the lock for changing them. */
    final ArrayList<Shape> shapes = new ArrayList<>(2);

    /** The class whose binding declares the members of a built-in type. */
    private final String holder;

    final Subclasses subclasses = new Subclasses();

    /** How a call of the class proceeds; null until the next call after a change. */
    Construction construction;

    /** Null until specialised code relies on the class. */
    Stamps stamps;

    /** Whether a number among the class's attributes has been replaced by another. */
    boolean counts;

    /** The docstring given to {@link #doc(String)}, or null. */
    String doc;

    private String fullName;
    private PyStr name;
    private PyStr qualifiedName;
    private int flags;
    private Class<?> layout;
    private int slotCount;
    private PyType base;
    private PyTuple bases;
    private PyType[] mro;
    private PyTuple mroTuple;
    private volatile PyDict dict;
    private int version;

    /** Null until asked. */
    private Boolean reportsOwnClass;

    private Object[] slots;
    private ConcurrentHashMap<PyStr, Object> lookups;

    private PyType(String name, String holder, Class<?> layout) {
        this.holder = holder;
        this.layout = layout;
        fullName = name;
        mro = new PyType[] {this};
        resetShape(true, false);
    }

    /** A class made at run time. It is usable once {@link #setBases} and {@link #setMro} have been called. */
    public PyType(PyType metatype, PyStr name, PyType base, PyDict dict, int addedSlots, int addedFlags) {
        super(metatype);
        this.base = base;
        this.dict = dict;
        holder = null;
        fullName = name.toString();
        this.name = name;
        qualifiedName = name;
        layout = base.layout;
        slotCount = base.slotCount + addedSlots;
        flags = base.flags & TypeFlags.INHERITED | addedFlags | TypeFlags.HEAP | TypeFlags.SUBCLASSABLE;
        resetShape(false, false);
    }

    /**
     * Declares a type written in Java. {@code holder}, unless null, carries the annotated members; if it extends
     * {@link PyObject} it is also the class of the instances. The methods that return this type refine it.
     */
    public static PyType builtin(String dottedName, Class<?> holder) {
        boolean ownLayout = holder != null && PyObject.class.isAssignableFrom(holder);
        PyType type =
                new PyType(dottedName, holder == null ? null : holder.getName(), ownLayout ? holder : PyObject.class);
        type.shape = TYPE.rootShape;
        type.base = OBJECT;
        type.mro = new PyType[] {type, OBJECT};
        Subclasses.registerBuiltin(type);
        return type;
    }

    /** Sets the bases of a built-in type. The first gives the layout. */
    public final PyType base(PyType first, PyType... others) {
        base = first;
        flags |= first.flags & TypeFlags.INHERITED;
        if (layout.isAssignableFrom(first.layout)) {
            layout = first.layout;
        }
        mro = new PyType[first.mro.length + 1];
        mro[0] = this;
        System.arraycopy(first.mro, 0, mro, 1, first.mro.length);
        if (others.length > 0) {
            bases = PyTuple.of(Calls.prepend(first, others));
            mro = Linearization.of(this);
        }
        return this;
    }

    /** Sets the docstring of a built-in type that has no class of its own to take one from. */
    public final PyType doc(String text) {
        doc = text;
        return this;
    }

    public final PyType subclassable() {
        return with(TypeFlags.SUBCLASSABLE);
    }

    /** Instances take arbitrary attributes and have a {@code __dict__}. */
    public final PyType withDict() {
        return with(TypeFlags.DICT);
    }

    public final PyType weakReferable() {
        return with(TypeFlags.WEAK);
    }

    public final PyType unhashable() {
        return with(TypeFlags.UNHASHABLE);
    }

    /** The type can be subscripted, as in {@code list[int]}. */
    public final PyType generic() {
        return with(TypeFlags.GENERIC);
    }

    /** Instances match sequence patterns. */
    public final PyType sequence() {
        return with(TypeFlags.SEQUENCE);
    }

    /** Instances match mapping patterns. */
    public final PyType mapping() {
        return with(TypeFlags.MAPPING);
    }

    /** A class pattern's one positional sub-pattern matches the whole instance. */
    public final PyType matchesSelf() {
        return with(TypeFlags.MATCH_SELF);
    }

    /** Sets bits of {@link TypeFlags}. */
    public final PyType with(int added) {
        flags |= added;
        return this;
    }

    /** Clears bits of {@link TypeFlags}. */
    public final PyType without(int removed) {
        flags &= ~removed;
        return this;
    }

    /** Whether any of these bits of {@link TypeFlags} is set. */
    public final boolean has(int wanted) {
        return (flags & wanted) != 0;
    }

    public final int flags() {
        return flags;
    }

    /** Whether the class was made at run time, and so can be changed. */
    public final boolean isHeap() {
        return has(TypeFlags.HEAP);
    }

    public final boolean hasDict() {
        return has(TypeFlags.DICT);
    }

    public final boolean isWeakReferable() {
        return has(TypeFlags.WEAK);
    }

    /** The {@code __name__}. */
    public final String name() {
        return isHeap() ? fullName : fullName.substring(fullName.lastIndexOf('.') + 1);
    }

    /** The name in error messages, which for a built-in type includes its module: CPython's {@code tp_name}. */
    public final String fullName() {
        return fullName;
    }

    public final PyStr nameObject() {
        if (name == null) {
            name = PyStr.intern(name());
        }
        return name;
    }

    public final void setName(PyStr newName) {
        name = newName;
        fullName = newName.toString();
        modified(null);
    }

    /** The {@code __qualname__}. */
    public final PyStr qualifiedName() {
        return qualifiedName != null ? qualifiedName : nameObject();
    }

    public final void setQualifiedName(PyStr name) {
        qualifiedName = name;
    }

    /** The {@code __module__}, or null if the class has none. */
    public final Object module() {
        if (isHeap()) {
            return dict.getString("__module__");
        }
        int dot = fullName.lastIndexOf('.');
        return PyStr.intern(dot < 0 ? "builtins" : fullName.substring(0, dot));
    }

    /** The qualified name after its module, unless that is builtins or __main__: CPython's {@code %N}. */
    public final String displayName() {
        String module = module() instanceof PyStr text ? text.toString() : "builtins";
        boolean implied = module.equals("builtins") || module.equals("__main__");
        return implied ? qualifiedName().toString() : module + "." + qualifiedName();
    }

    /** The Java class of the instances. */
    public final Class<?> layout() {
        return layout;
    }

    /** The count of values that {@code __slots__} declares here and in the bases. */
    public final int slotCount() {
        return slotCount;
    }

    /** The base that gives the layout; null for {@code object}. */
    public final PyType base() {
        return base;
    }

    /** This type or its nearest base that is written in Java. */
    public final PyType builtinBase() {
        PyType type = this;
        while (type.isHeap()) {
            type = type.base;
        }
        return type;
    }

    public final PyTuple bases() {
        if (bases == null) {
            bases = base == null ? PyTuple.EMPTY : PyTuple.of(base);
        }
        return bases;
    }

    public final void setBases(PyType layoutBase, PyTuple all) {
        base = layoutBase;
        bases = all;
    }

    /** The method resolution order, not to be changed; null while the class's own {@code mro()} first runs. */
    public final PyType[] mro() {
        return mro;
    }

    public final void setMro(PyType[] order) {
        mro = order;
        mroTuple = null;
        modified(null);
    }

    /** The {@code __mro__}, or null while there is none. */
    public final PyTuple mroTuple() {
        if (mroTuple == null && mro != null) {
            mroTuple = PyTuple.of(Arrays.copyOf(mro, mro.length, Object[].class));
        }
        return mroTuple;
    }

    /** The generated companion of a built-in type's class, or null. */
    public final Binding binding() {
        return holder == null ? null : Binding.load(holder + "_Binding");
    }

    /** Whether the {@code __class__} of every instance is this class, so that isinstance need not ask. */
    public final boolean reportsOwnClass() {
        Boolean known = reportsOwnClass;
        if (known == null) {
            PyStr attribute = PyStr.intern("__class__");
            known = slot(Slot.GETATTRIBUTE) == OBJECT.slot(Slot.GETATTRIBUTE)
                    && lookup(attribute) == OBJECT.lookup(attribute);
            reportsOwnClass = known;
        }
        return known;
    }

    public final Subclasses subclasses() {
        return subclasses;
    }

    public final Shape rootShape() {
        return rootShape;
    }

    /** The class's own attributes. Whoever writes to it calls {@link #modified}. */
    public final PyDict dict() {
        PyDict members = dict;
        if (members == null) {
            members = BuiltinMembers.of(this);
            synchronized (shapes) {
                if (dict == null) {
                    dict = members;
                }
                members = dict;
            }
        }
        return members;
    }

    public final boolean isSubtype(PyType other) {
        return this == other || inherits(other);
    }

    private boolean inherits(PyType other) {
        PyType[] order = mro;
        if (order == null) {
            return base.isSubtype(other);
        }
        for (PyType type : order) {
            if (type == other) {
                return true;
            }
        }
        return false;
    }

    /** Changes whenever an attribute of this class or of a base does. */
    public final int version() {
        return version;
    }

    /** Finds a name along the method resolution order, unbound; null if it is absent. */
    public final Object lookup(PyStr name) {
        ConcurrentHashMap<PyStr, Object> known = lookups;
        Object value = known == null ? null : known.get(name);
        if (value == null) {
            return lookupAndRemember(name);
        }
        return value == ABSENT ? null : value;
    }

    @OutOfLine
    private Object lookupAndRemember(PyStr name) {
        int before = version;
        Object value = search(name);
        synchronized (shapes) {
            if (lookups == null || lookups.size() >= MAX_LOOKUPS) {
                lookups = new ConcurrentHashMap<>();
            }
            if (before == version && name.type() == PyStr.TYPE) {
                lookups.put(name, value == null ? ABSENT : value);
            }
        }
        return value;
    }

    @OutOfLine
    private Object search(PyStr name) {
        PyType[] order = mro;
        for (int i = 0; order != null && i < order.length; i++) {
            Object value = order[i].dict().get(name);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** A special method, unbound, or null. Call it through {@link Descriptors#call}. */
    public final Object slot(Slot slot) {
        Object[] table = slots;
        Object method = table == null ? null : table[slot.ordinal()];
        if (method == null) {
            return fillSlot(slot);
        }
        return method == ABSENT ? null : method;
    }

    @OutOfLine
    private Object fillSlot(Slot slot) {
        int before = version;
        Object method = search(slot.methodName);
        synchronized (shapes) {
            if (slots == null) {
                slots = new Object[Slot.COUNT];
            }
            if (before == version) {
                slots[slot.ordinal()] = method == null ? ABSENT : method;
            }
        }
        return method;
    }

    /** Sets a class attribute, or removes it for a null value, with no checks or hooks. */
    public final void define(PyStr name, Object value) {
        if (value instanceof Number && replaceNumber(name, value)) {
            return;
        }
        if (value == null) {
            dict().remove(name);
        } else {
            dict().put(name, value);
        }
        modified(Slot.isSpecial(name) ? null : name);
    }

    /** Replaces one number by another, as a counter on a class does, which leaves what is cached as good as it was. */
    private boolean replaceNumber(PyStr name, Object value) {
        if (!(dict().get(name) instanceof Number)) {
            return false;
        }
        counts = true;
        if (Concurrency.active || Slot.isSpecial(name) || subclasses.list().length > 0) {
            return false;
        }
        dict().put(name, value);
        if (lookups != null) {
            lookups.replace(name, value);
        }
        for (int i = 0; i < shapes.size(); i++) {
            shapes.get(i).replace(name, value);
        }
        if (stamps != null) {
            stamps.changed(this, name);
        }
        return true;
    }

    /** Drops what this class and its subclasses have cached about one ordinary name, or about everything for null. */
    @OutOfLine
    public final void modified(PyStr name) {
        boolean finalizable = name == null && isHeap() && needsFinalizer();
        synchronized (shapes) {
            version++;
            reportsOwnClass = null;
            if (name == null) {
                slots = null;
                lookups = null;
                construction = null;
            } else if (lookups != null) {
                lookups.remove(name);
            }
            for (int i = 0; i < shapes.size(); i++) {
                shapes.get(i).forget(name);
            }
            if (stamps != null) {
                stamps.changed(this, name);
            }
            if (finalizable && !rootShape.finalizable) {
                resetShape(false, true);
            }
        }
        for (PyType subclass : subclasses.list()) {
            subclass.modified(name);
        }
    }

    private boolean needsFinalizer() {
        return search(Slot.DEL.methodName) != null;
    }

    private void resetShape(boolean builtin, boolean finalizable) {
        rootShape = new Shape(this, builtin, slotCount, finalizable);
        shapes.add(rootShape);
    }

    /** How {@code type.__call__} makes an instance of this class. */
    public final Construction construction() {
        Construction known = construction;
        if (known == null) {
            known = new Construction(this);
            construction = known;
        }
        return known;
    }

    /** Whether the metaclass leaves calling to {@code type}. */
    public final boolean hasPlainCall() {
        PyType metatype = shape.type;
        return metatype == TYPE || metatype.slot(Slot.CALL) == TYPE.slot(Slot.CALL);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        return hasPlainCall() ? construction().create(args, names) : super.call(args, names);
    }

    @Override
    public Object call0() {
        return hasPlainCall() ? construction().create0() : super.call0();
    }

    @Override
    public Object call1(Object first) {
        return hasPlainCall() ? construction().create1(first) : super.call1(first);
    }

    @Override
    public Object call2(Object first, Object second) {
        return hasPlainCall() ? construction().create2(first, second) : super.call2(first, second);
    }

    @Override
    public Object call3(Object first, Object second, Object third) {
        return hasPlainCall() ? construction().create3(first, second, third) : super.call3(first, second, third);
    }

    /** Makes an instance of the class. */
    @Method
    final Object __call__(Object[] args, PyStr[] names) {
        return construction().create(args, names);
    }
}
