package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.stdlib.hash.DigestComparison;

/** Operator interface: functions that correspond to the intrinsic operators of Python. */
@NativeModule("_operator")
@Members({OperatorArithmetic.class})
final class OperatorModule {
    private OperatorModule() {}

    @Init
    static void init(PyModule module) {
        module.add("itemgetter", Accessors.ItemGetter.TYPE);
        module.add("attrgetter", Accessors.AttributeGetter.TYPE);
        module.add("methodcaller", Accessors.MethodCaller.TYPE);
    }

    /** Return True if a is true, False otherwise. */
    @Export("a, /")
    static boolean truth(boolean value) {
        return value;
    }

    /** Same as not a. */
    @Export("a, /")
    static boolean not_(boolean value) {
        return !value;
    }

    /** Same as a is b. */
    @Export("a, b, /")
    static boolean is_(Object left, Object right) {
        return Comparisons.same(left, right);
    }

    /** Same as a is not b. */
    @Export("a, b, /")
    static boolean is_not(Object left, Object right) {
        return !Comparisons.same(left, right);
    }

    /** Same as a is None. */
    @Export("a, /")
    static boolean is_none(Object value) {
        return value == Py.NONE;
    }

    /** Same as a is not None. */
    @Export("a, /")
    static boolean is_not_none(Object value) {
        return value != Py.NONE;
    }

    /** Same as a.__index__(). */
    @Export("a, /")
    static Object index(Object value) {
        return Convert.index(value);
    }

    /** Same as a + b, for a and b sequences. */
    @Export("a, b, /")
    static Object concat(Object left, Object right) {
        return Arithmetic.add(sequence(left), right);
    }

    /** Same as a += b, for a and b sequences. */
    @Export("a, b, /")
    static Object iconcat(Object left, Object right) {
        return Arithmetic.inPlaceAdd(sequence(left), right);
    }

    private static Object sequence(Object value) {
        if (value instanceof PyDict || Types.of(value).slot(Slot.GETITEM) == null) {
            throw Errors.typeError("'" + Types.name(value) + "' object can't be concatenated");
        }
        return value;
    }

    /** Same as b in a (note reversed operands). */
    @Export("a, b, /")
    static boolean contains(Object container, Object item) {
        return Items.contains(container, item);
    }

    /** Return the number of items in a which are, or which equal, b. */
    @Export("a, b, /")
    static long countOf(Object iterable, Object wanted) {
        Object items = Iteration.iter(iterable);
        long count = 0;
        for (Object item; (item = Iteration.next(items)) != null; ) {
            count += Comparisons.equal(item, wanted) ? 1 : 0;
        }
        return count;
    }

    /** Return the first index of b in a. */
    @Export("a, b, /")
    static long indexOf(Object iterable, Object wanted) {
        Object items = Iteration.iter(iterable);
        long index = 0;
        for (Object item; (item = Iteration.next(items)) != null; index++) {
            if (Comparisons.equal(item, wanted)) {
                return index;
            }
        }
        throw Errors.valueError("sequence.index(x): x not in sequence");
    }

    /** Same as a[b]. */
    @Export("a, b, /")
    static Object getitem(Object container, Object key) {
        return Items.get(container, key);
    }

    /** Same as a[b] = c. */
    @Export("a, b, c, /")
    static void setitem(Object container, Object key, Object value) {
        Items.set(container, key, value);
    }

    /** Same as del a[b]. */
    @Export("a, b, /")
    static void delitem(Object container, Object key) {
        Items.delete(container, key);
    }

    /** Return an estimate of the number of items in obj. */
    @Export("obj, default=0, /")
    static long length_hint(Object object, int fallback) {
        return Items.lengthHint(object, fallback);
    }

    /** Same as obj(*args, **kwargs). */
    @Export("obj, /, *args, **kwargs")
    static Object call(Object callable, Object[] args, PyDict kwargs) {
        return Calls.applyDict(callable, args, kwargs);
    }

    /** Return 'a == b', in a time that does not depend on where they differ. */
    @Export("a, b, /")
    static boolean _compare_digest(Object left, Object right) {
        return DigestComparison.equal(left, right);
    }
}
