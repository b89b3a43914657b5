package dev.pyjc.runtime.error;

import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;

/** Splits exception groups and puts them together again, for their own methods and for {@code except*}. */
public final class ExceptionGroups {
    private ExceptionGroups() {}

    /**
     * Tests one {@code except*} clause against what is still unhandled.
     *
     * @return the group that the clause handles and what remains; either may be None
     */
    public static Object[] match(Object exception, Object matchType) {
        for (Object type : alternatives(matchType)) {
            if (!Errors.isExceptionClass(type)) {
                throw Errors.typeError("catching classes that do not inherit from BaseException is not allowed");
            }
        }
        for (Object type : alternatives(matchType)) {
            if (((PyType) type).isSubtype(Exc.BaseExceptionGroup)) {
                throw Errors.typeError("catching ExceptionGroups with except* is not allowed. Use except instead.");
            }
        }
        if (exception instanceof PyBaseException raised && isInstance(raised, matchType)) {
            return new Object[] {raised instanceof PyExceptionGroup ? raised : wrap(raised), Py.NONE};
        }
        if (!(exception instanceof PyExceptionGroup)) {
            return new Object[] {Py.NONE, exception};
        }
        Object pair = Calls.method(exception, "split", matchType);
        if (Types.of(pair) != PyTuple.TYPE) {
            throw Errors.typeError(Types.name(exception) + ".split must return a tuple, not " + Types.name(pair));
        }
        PyTuple parts = (PyTuple) pair;
        if (parts.size() < 2) {
            throw Errors.typeError(
                    Types.name(exception) + ".split must return a 2-tuple, got tuple of size " + parts.size());
        }
        return new Object[] {parts.get(0), parts.get(1)};
    }

    private static PyBaseException wrap(PyBaseException naked) {
        PyBaseException group = Errors.instantiate(Exc.BaseExceptionGroup, PyStr.EMPTY, PyTuple.of(naked));
        PyFrame frame = Frames.current();
        if (frame != null) {
            group.traceback = PyTraceback.at(frame);
        }
        return group;
    }

    /**
     * What a {@code try} statement raises after its {@code except*} clauses: CPython's {@code _PyExc_PrepReraiseStar}.
     *
     * @param results what the clauses raised, then the unhandled rest; None stands for nothing
     * @return the exception, or None
     */
    public static Object prepareReraise(Object original, PyList results) {
        if (!(original instanceof PyExceptionGroup group)) {
            return results.size() == 0 ? Py.NONE : results.get(0);
        }
        PyList raised = new PyList();
        Set<PyBaseException> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Object result : results.toArray()) {
            if (result instanceof PyBaseException exception && isReraise(exception, group)) {
                collectLeaves(exception, kept);
            } else if (result != Py.NONE) {
                raised.append(result);
            }
        }
        Object reraised = split(group, kept::contains, false)[0];
        if (reraised != Py.NONE) {
            raised.append(reraised);
        }
        if (raised.size() <= 1) {
            return raised.size() == 0 ? Py.NONE : raised.get(0);
        }
        return Errors.instantiate(Exc.BaseExceptionGroup, PyStr.EMPTY, raised);
    }

    private static boolean isReraise(PyBaseException exception, PyBaseException original) {
        return exception.traceback == original.traceback
                && exception.cause == original.cause
                && exception.context == original.context;
    }

    private static void collectLeaves(PyBaseException exception, Set<PyBaseException> leaves) {
        if (exception instanceof PyExceptionGroup group) {
            for (Object member : group.exceptions.items()) {
                collectLeaves((PyBaseException) member, leaves);
            }
        } else {
            leaves.add(exception);
        }
    }

    static Predicate<PyBaseException> matcher(Object condition) {
        if (Calls.isCallable(condition) && !(condition instanceof PyType)) {
            return exception -> Convert.truth(Calls.call(condition, exception));
        }
        if (!Arrays.stream(alternatives(condition)).allMatch(Errors::isExceptionClass)) {
            throw Errors.typeError(
                    "expected an exception type, a tuple of exception types, or a callable (other than a class)");
        }
        return exception -> isInstance(exception, condition);
    }

    private static Object[] alternatives(Object types) {
        return types instanceof PyTuple tuple ? tuple.items() : new Object[] {types};
    }

    private static boolean isInstance(PyBaseException exception, Object types) {
        for (Object type : alternatives(types)) {
            if (exception.type().isSubtype((PyType) type)) {
                return true;
            }
        }
        return false;
    }

    /** The matching part and, if wanted, the rest, each with the nesting of the original; None for an empty part. */
    static Object[] split(PyBaseException exception, Predicate<PyBaseException> matcher, boolean wantRest) {
        if (matcher.test(exception)) {
            return new Object[] {exception, Py.NONE};
        }
        if (!(exception instanceof PyExceptionGroup group)) {
            return new Object[] {Py.NONE, wantRest ? exception : Py.NONE};
        }
        PyList[] parts = {new PyList(), new PyList()};
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(" in exceptiongroup_split_recursive");
        try {
            for (Object member : group.exceptions.items()) {
                Object[] halves = split((PyBaseException) member, matcher, wantRest);
                for (int side = 0; side < parts.length; side++) {
                    if (halves[side] != Py.NONE) {
                        parts[side].append(halves[side]);
                    }
                }
            }
        } finally {
            thread.leaveRecursive();
        }
        return new Object[] {subset(group, parts[0]), subset(group, parts[1])};
    }

    private static Object subset(PyExceptionGroup original, PyList members) {
        if (members.size() == 0) {
            return Py.NONE;
        }
        if (!(Calls.method(original, "derive", members) instanceof PyExceptionGroup part)) {
            throw Errors.typeError("derive must return an instance of BaseExceptionGroup");
        }
        if (original.traceback != null) {
            part.traceback = original.traceback;
        }
        part.context = original.context;
        part.cause = original.cause;
        part.suppressContext = true;
        Object notes = Attributes.find(original, "__notes__");
        if (notes != null && !(notes instanceof PyDict) && Types.of(notes).slot(Slot.GETITEM) != null) {
            Attributes.set(part, "__notes__", Iteration.toList(notes));
        }
        return part;
    }
}
