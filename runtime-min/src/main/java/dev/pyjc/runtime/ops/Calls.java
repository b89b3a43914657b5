package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Access;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Calls any value. An argument array is never changed by the callee, but may be kept by it. */
public final class Calls {
    private Calls() {}

    public static boolean isCallable(Object value) {
        return value instanceof PyRoutine || Types.of(value).slot(Slot.CALL) != null;
    }

    @OutOfLine
    public static PyError notCallable(Object value) {
        return Errors.typeError("'" + Types.name(value) + "' object is not callable");
    }

    private static PyObject callee(Object value) {
        if (value instanceof PyObject object) {
            return object;
        }
        throw notCallable(value);
    }

    public static Object call(Object callable) {
        return callee(callable).call0();
    }

    public static Object call(Object callable, Object first) {
        return callee(callable).call1(first);
    }

    public static Object call(Object callable, Object first, Object second) {
        return callee(callable).call2(first, second);
    }

    public static Object call(Object callable, Object first, Object second, Object third) {
        return callee(callable).call3(first, second, third);
    }

    public static Object call(Object callable, Object first, Object second, Object third, Object fourth) {
        return callee(callable).call4(first, second, third, fourth);
    }

    @OutOfLine
    public static Object apply(Object callable, Object[] args) {
        PyObject callee = callee(callable);
        return switch (args.length) {
            case 0 -> callee.call0();
            case 1 -> callee.call1(args[0]);
            case 2 -> callee.call2(args[0], args[1]);
            case 3 -> callee.call3(args[0], args[1], args[2]);
            default -> callee.call(args, null);
        };
    }

    /** The general form: {@code names}, unless null, labels the last arguments. */
    @OutOfLine
    public static Object apply(Object callable, Object[] args, PyStr[] names) {
        return names == null || names.length == 0
                ? apply(callable, args)
                : callee(callable).call(args, names);
    }

    /** {@code callable(*args, **kwargs)}, where {@code kwargs} may be null. */
    @OutOfLine
    public static Object applyDict(Object callable, Object[] args, PyDict kwargs) {
        if (kwargs == null || kwargs.size() == 0) {
            return apply(callable, args);
        }
        PyDict stable = Concurrency.active ? kwargs.copy() : kwargs;
        PyStr[] names = new PyStr[stable.size()];
        Object[] all = Arrays.copyOf(args, args.length + names.length, Object[].class);
        stable.spread(names, all);
        return callee(callable).call(all, names);
    }

    /** {@code target.name(*args)}. */
    public static Object method(Object target, String name, Object... args) {
        return method(target, PyStr.intern(name), args);
    }

    public static Object method(Object target, PyStr name, Object... args) {
        Access access = Attributes.access(target, name);
        PyRoutine routine = access.method(target);
        return routine != null ? routine.callOn(target, args, null) : apply(access.get(target), args);
    }

    /** A new array with one more argument in front. */
    @OutOfLine
    public static Object[] prepend(Object first, Object[] args) {
        Object[] all = new Object[args.length + 1];
        all[0] = first;
        for (int i = 0; i < args.length; i++) {
            all[i + 1] = args[i];
        }
        return all;
    }

    /** The positional arguments of a call in the general form. */
    public static Object[] positional(Object[] args, PyStr[] names) {
        return names == null ? args : Arrays.copyOf(args, args.length - names.length);
    }

    /** The keyword arguments of a call in the general form, as a new dict. */
    public static PyDict keywords(Object[] args, PyStr[] names) {
        PyDict keywords = new PyDict();
        for (int i = 0; names != null && i < names.length; i++) {
            keywords.put(names[i], args[args.length - names.length + i]);
        }
        return keywords;
    }

    /** A new array of some of the arguments. For so few, a loop is quicker than the JVM's bulk copy. */
    @OutOfLine
    public static Object[] slice(Object[] args, int from, int to) {
        if (from == to) {
            return Py.NO_ARGS;
        }
        Object[] part = new Object[to - from];
        for (int i = 0; i < part.length; i++) {
            part[i] = args[from + i];
        }
        return part;
    }

    /** A new array of the first {@code count} of these arguments. */
    public static Object[] array(int count, Object first, Object second, Object third, Object fourth) {
        Object[] args = new Object[count];
        fill(args, count, first, second, third, fourth);
        return args;
    }

    /** Stores the first {@code count} of these arguments at the start of an array. */
    public static void fill(Object[] args, int count, Object first, Object second, Object third, Object fourth) {
        if (count > 0) {
            args[0] = first;
        }
        if (count > 1) {
            args[1] = second;
        }
        if (count > 2) {
            args[2] = third;
        }
        if (count > 3) {
            args[3] = fourth;
        }
    }
}
