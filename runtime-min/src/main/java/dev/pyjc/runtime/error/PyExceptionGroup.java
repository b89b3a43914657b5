package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.typing.GenericAlias;

/** Several unrelated exceptions, raised together. */
public final class PyExceptionGroup extends PyBaseException {
    @Field
    public final PyStr message;

    @Field
    public final PyTuple exceptions;

    /** The repr of the sequence that was given, unless that was a list or a tuple. */
    private final PyStr sequenceRepr;

    private PyExceptionGroup(PyType type, PyTuple args, PyTuple exceptions, PyStr sequenceRepr) {
        super(type, args);
        this.message = (PyStr) args.get(0);
        this.exceptions = exceptions;
        this.sequenceRepr = sequenceRepr;
    }

    @Constructor("*args, **kwargs")
    static Object createGroup(PyType cls, Object[] args, PyDict kwargs) {
        if (args.length != 2) {
            throw Errors.typeError(
                    "BaseExceptionGroup.__new__() takes exactly 2 arguments (" + args.length + " given)");
        }
        if (!(args[0] instanceof PyStr)) {
            throw Errors.typeError("BaseExceptionGroup.__new__() argument 1 must be str, not "
                    + (args[0] == Py.NONE ? "None" : Types.name(args[0])));
        }
        Object sequence = args[1];
        if (sequence instanceof PyDict || Types.of(sequence).slot(Slot.GETITEM) == null) {
            throw Errors.typeError("second argument (exceptions) must be a sequence");
        }
        PyStr sequenceRepr = sequence instanceof PyList || sequence instanceof PyTuple ? null : Convert.repr(sequence);
        PyTuple members = Iteration.toTuple(sequence);
        return new PyExceptionGroup(typeFor(cls, members), PyTuple.of(args), members, sequenceRepr);
    }

    private static PyType typeFor(PyType requested, PyTuple members) {
        if (members.size() == 0) {
            throw Errors.valueError("second argument (exceptions) must be a non-empty sequence");
        }
        boolean allOrdinary = true;
        for (int i = 0; i < members.size(); i++) {
            if (!(members.get(i) instanceof PyBaseException member)) {
                throw Errors.valueError("Item " + i + " of second argument (exceptions) is not an exception");
            }
            allOrdinary &= member.type().isSubtype(Exc.Exception);
        }
        if (allOrdinary) {
            return requested == Exc.BaseExceptionGroup ? Exc.ExceptionGroup : requested;
        }
        if (requested.isSubtype(Exc.Exception)) {
            throw Errors.typeError("Cannot nest BaseExceptions in "
                    + (requested == Exc.ExceptionGroup ? "an ExceptionGroup" : "'" + requested.fullName() + "'"));
        }
        return requested;
    }

    @ClassMethod
    static Object __class_getitem__(PyType cls, Object item) {
        return GenericAlias.of(cls, item);
    }

    @Method(name = "__str__")
    String describe() {
        return Convert.str(message) + " (" + exceptions.size() + " sub-exception"
                + (exceptions.size() > 1 ? "s)" : ")");
    }

    @Method(name = "__repr__")
    String represent() {
        PyStr members = sequenceRepr;
        if (members == null) {
            boolean wasList = args.size() == 2 && args.get(1) instanceof PyList;
            members = Convert.repr(wasList ? Iteration.toList(exceptions) : exceptions);
        }
        return type().name() + "(" + Convert.repr(message) + ", " + members + ")";
    }

    /** Return a group with the same message and the given exceptions. */
    @Method
    Object derive(Object excs) {
        return Calls.call(Exc.BaseExceptionGroup, message, excs);
    }

    /** Return the part of the group that matches a type or a predicate, and the rest; either may be None. */
    @Method
    Object split(Object matcherValue) {
        return PyTuple.of(ExceptionGroups.split(this, ExceptionGroups.matcher(matcherValue), true));
    }

    /** Return the part of the group that matches a type or a predicate, or None. */
    @Method
    Object subgroup(Object matcherValue) {
        return ExceptionGroups.split(this, ExceptionGroups.matcher(matcherValue), false)[0];
    }
}
