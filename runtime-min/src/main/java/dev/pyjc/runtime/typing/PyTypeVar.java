package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** A type variable, as the T of def first[T](items: list[T]) -> T. It may have a bound or constraints. */
@Members({TypeVariableMethods.class, BoundedVariableMethods.class})
public final class PyTypeVar extends BoundedVariable {
    public static final PyType TYPE =
            PyType.builtin("typing.TypeVar", PyTypeVar.class).withDict().weakReferable();

    private final Deferred constraints;

    PyTypeVar(PyStr name, Deferred defaultValue, Deferred bound, Deferred constraints, Variance variance) {
        super(TYPE, name, defaultValue, bound, variance);
        this.constraints = constraints;
    }

    @Constructor(
            "name, *constraints, bound=None, default=?, covariant=False, contravariant=False, infer_variance=False")
    static Object create(
            PyType cls,
            PyStr name,
            Object[] constraints,
            Object bound,
            Object defaultValue,
            boolean covariant,
            boolean contravariant,
            boolean inferred) {
        Variance variance = Variance.of(covariant, contravariant, inferred);
        Object checkedBound = bound == Py.NONE ? null : TypingCalls.checkType(bound, BOUND_MESSAGE);
        if (constraints.length == 1) {
            throw Errors.typeError("A single constraint is not allowed");
        }
        if (constraints.length > 0 && checkedBound != null) {
            throw Errors.typeError("Constraints cannot be combined with bound=...");
        }
        Deferred choices = Deferred.of(constraints.length == 0 ? null : PyTuple.of(constraints));
        return new PyTypeVar(name, givenDefault(defaultValue), Deferred.of(checkedBound), choices, variance)
                .inCallerModule();
    }

    @Getter
    Object __constraints__() {
        return constraints.valueOr(PyTuple.EMPTY);
    }

    @Getter("evaluate_constraints")
    Object evaluateConstraints() {
        return constraints.evaluator();
    }

    @Getter("evaluate_bound")
    Object evaluateBound() {
        return bound.evaluator();
    }

    @Method
    Object __typing_subst__(Object argument) {
        return Calls.call(TypingCalls.member("_typevar_subst"), this, argument);
    }

    @Method
    Object __typing_prepare_subst__(Object alias, Object arguments) {
        long index = Convert.toLong(Calls.method(Attributes.get(alias, "__parameters__"), "index", this));
        int count = Items.length(arguments);
        if (index < count) {
            return arguments;
        }
        if (index == count && defaultValue.isGiven()) {
            return Arithmetic.add(arguments, PyTuple.of(defaultValue.valueOr(null)));
        }
        throw Errors.typeError("Too few arguments for " + Convert.str(alias) + "; actual " + count
                + ", expected at least " + (index + 1));
    }
}
