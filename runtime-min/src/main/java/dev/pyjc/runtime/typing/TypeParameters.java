package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;

/**
 * What generated code calls for the syntax of PEP 695. A lazy argument is a function that takes an annotation format,
 * or null where the source has no such part.
 */
public final class TypeParameters {
    private TypeParameters() {}

    public static Object typeVar(Object name, Object lazyBound, Object lazyConstraints, Object lazyDefault) {
        return new PyTypeVar(
                (PyStr) name,
                Deferred.lazy(lazyDefault),
                Deferred.lazy(lazyBound),
                Deferred.lazy(lazyConstraints),
                BoundedVariable.Variance.INFERRED);
    }

    public static Object paramSpec(Object name, Object lazyDefault) {
        return new PyParamSpec((PyStr) name, Deferred.lazy(lazyDefault), null, BoundedVariable.Variance.INFERRED);
    }

    public static Object typeVarTuple(Object name, Object lazyDefault) {
        return new PyTypeVarTuple((PyStr) name, Deferred.lazy(lazyDefault));
    }

    /** Makes the object of a {@code type} statement; the parameters are a tuple, or null. */
    public static Object typeAlias(Object name, Object parameters, Object lazyValue) {
        return new PyTypeAlias((PyStr) name, (PyTuple) parameters, Deferred.lazy(lazyValue));
    }

    /** Returns {@code Generic[parameters]}, the implicit last base of a generic class. */
    public static Object genericBase(Object parameters) {
        PyType generic = Interpreter.current().state(GenericBase.class).type;
        return Calls.call(TypingCalls.member("_GenericAlias"), generic, TypingCalls.asArguments((PyTuple) parameters));
    }
}
