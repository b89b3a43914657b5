package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.NativeFunction;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** What calling one class does, worked out once: CPython's {@code type_call}, with short ways for the usual cases. */
public final class Construction {
    /** A filling is planned at every so many instances that are made without one, up to a limit. */
    private static final int PLANNING_INTERVAL = 64;

    private static final int PLANNING_LIMIT = 16 * PLANNING_INTERVAL;

    private final PyType type;

    /** The {@code __init__} of a class whose instances come from {@code object.__new__}, or null. */
    public final PyRoutine initializer;

    /** The {@code __new__} of a built-in type that has nothing to initialise, or null. */
    public final NativeFunction constructor;

    /** Whether the class is an exception that only keeps its arguments. */
    private final boolean plainException;

    /** Whether the class has its own {@code __new__}, and nothing to initialise. */
    public final boolean onlyAllocates;

    private Filling filling;
    private int unfilled;

    Construction(PyType type) {
        this.type = type;
        Object allocator = type.slot(Slot.NEW);
        Object init = type.slot(Slot.INIT);
        plainException = type.layout() == PyBaseException.class
                && allocator == PyBaseException.TYPE.slot(Slot.NEW)
                && init == PyBaseException.TYPE.slot(Slot.INIT);
        boolean inheritsInit = init == PyType.OBJECT.slot(Slot.INIT);
        onlyAllocates = ignoresArguments(type, init);
        boolean plain = allocator == PyType.OBJECT.slot(Slot.NEW)
                && type.builtinBase() == PyType.OBJECT
                && !type.has(TypeFlags.ABSTRACT);
        initializer = plain && !inheritsInit && init instanceof PyRoutine routine ? routine : null;
        constructor = inheritsInit && allocator instanceof NativeConstructor own && own.function.owner() == type
                ? own.function
                : null;
    }

    Object create0() {
        if (initializer != null) {
            Filling direct = filling(0);
            if (direct != null) {
                return direct.make(null, null, null);
            }
            PyObject instance = new PyObject(type);
            return initialized(instance, initializer.call1(instance));
        }
        return constructor != null ? constructor.call0(type) : create(Py.NO_ARGS, null);
    }

    Object create1(Object first) {
        if (initializer != null) {
            Filling direct = filling(1);
            if (direct != null) {
                return direct.make(first, null, null);
            }
            PyObject instance = new PyObject(type);
            return initialized(instance, initializer.call2(instance, first));
        }
        if (type == PyType.TYPE) {
            return Types.of(first);
        }
        return constructor != null ? constructor.call1(type, first) : create(new Object[] {first}, null);
    }

    Object create2(Object first, Object second) {
        if (initializer != null) {
            Filling direct = filling(2);
            if (direct != null) {
                return direct.make(first, second, null);
            }
            PyObject instance = new PyObject(type);
            return initialized(instance, initializer.call3(instance, first, second));
        }
        return constructor != null
                ? constructor.call2(type, first, second)
                : create(new Object[] {first, second}, null);
    }

    Object create3(Object first, Object second, Object third) {
        if (initializer != null) {
            Filling direct = filling(3);
            if (direct != null) {
                return direct.make(first, second, third);
            }
            PyObject instance = new PyObject(type);
            return initialized(instance, initializer.call4(instance, first, second, third));
        }
        return constructor != null
                ? constructor.call3(type, first, second, third)
                : create(new Object[] {first, second, third}, null);
    }

    @OutOfLine
    Object create(Object[] args, PyStr[] names) {
        if (initializer != null) {
            Filling direct = names == null ? filling(args.length) : null;
            if (direct != null) {
                return direct.make(args);
            }
            PyObject instance = new PyObject(type);
            return initialized(instance, initializer.callOn(instance, args, names));
        }
        if (constructor != null) {
            return constructor.call(type, args, 0, names);
        }
        if (plainException && names == null) {
            return new PyBaseException(type, PyTuple.of(args));
        }
        if (type == PyType.TYPE && args.length != 3) {
            int labelled = names == null ? 0 : names.length;
            if (args.length - labelled == 1 && labelled > 0) {
                throw Errors.typeError("type() takes no keyword arguments");
            }
            if (args.length - labelled == 1) {
                return Types.of(args[0]);
            }
            if (args.length - labelled != 3) {
                throw Errors.typeError("type() takes 1 or 3 arguments");
            }
        }
        return initialize(allocate(args, names), args, names);
    }

    /** Calls {@code __init__} on what {@code __new__} has returned, if that is an instance, and passes it on. */
    @OutOfLine
    public Object initialize(Object instance, Object[] args, PyStr[] names) {
        PyType actual = Types.of(instance);
        Object init = actual.isSubtype(type) ? actual.slot(Slot.INIT) : null;
        return init == null || ignoresArguments(actual, init)
                ? instance
                : initialized(instance, Descriptors.apply(init, instance, args, names));
    }

    @OutOfLine
    private Object allocate(Object[] args, PyStr[] names) {
        Object allocator = type.slot(Slot.NEW);
        if (allocator instanceof NativeConstructor builtin) {
            return builtin.construct(type, args, 0, names);
        }
        if (allocator == null) {
            throw NativeConstructor.notInstantiable(type);
        }
        Object function = Descriptors.bind(allocator, null, type);
        return function instanceof PyRoutine routine
                ? routine.callOn(type, args, names)
                : Calls.apply(function, Calls.prepend(type, args), names);
    }

    /** Checks what {@code __init__} returned, and gives the instance. */
    public static Object initialized(Object instance, Object result) {
        if (result != Py.NONE) {
            throw Errors.typeError("__init__() should return None, not '" + Types.name(result) + "'");
        }
        return instance;
    }

    /** Tells whether {@code init} is that of {@code object}, and would neither do anything nor complain. */
    private static boolean ignoresArguments(PyType actual, Object init) {
        return init == PyType.OBJECT.slot(Slot.INIT) && actual.slot(Slot.NEW) != PyType.OBJECT.slot(Slot.NEW);
    }

    /** Returns the way to make an instance without running {@code __init__} on so many arguments, or null. */
    private Filling filling(int count) {
        Filling known = filling;
        if (known != null && known.argumentCount == count && known.holds(initializer)) {
            return known;
        }
        if (unfilled < PLANNING_LIMIT) {
            countUnfilled();
        }
        return null;
    }

    @OutOfLine
    private void countUnfilled() {
        if (++unfilled % PLANNING_INTERVAL == 0) {
            filling = Filling.of(type, initializer);
        }
    }
}
