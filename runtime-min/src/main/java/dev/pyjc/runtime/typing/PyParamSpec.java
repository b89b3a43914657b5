package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** A variable that stands for the parameter list of a callable, as the P of def wrap[**P](f: Callable[P, int]). */
@Members({TypeVariableMethods.class, BoundedVariableMethods.class})
public final class PyParamSpec extends BoundedVariable {
    public static final PyType TYPE =
            PyType.builtin("typing.ParamSpec", PyParamSpec.class).withDict().weakReferable();

    PyParamSpec(PyStr name, Deferred defaultValue, Object bound, Variance variance) {
        super(TYPE, name, defaultValue, Deferred.of(bound), variance);
    }

    @Constructor("name, *, bound=?, default=?, covariant=False, contravariant=False, infer_variance=False")
    static Object create(
            PyType cls,
            PyStr name,
            Object bound,
            Object defaultValue,
            boolean covariant,
            boolean contravariant,
            boolean inferred) {
        Variance variance = Variance.of(covariant, contravariant, inferred);
        Object checkedBound = bound == null ? null : TypingCalls.checkType(bound, BOUND_MESSAGE);
        return new PyParamSpec(name, givenDefault(defaultValue), checkedBound, variance).inCallerModule();
    }

    /** The annotation for *args. */
    @Getter
    Object args() {
        return new ParamSpecPart(ParamSpecPart.ARGS, this);
    }

    /** The annotation for **kwargs. */
    @Getter
    Object kwargs() {
        return new ParamSpecPart(ParamSpecPart.KWARGS, this);
    }

    @Method
    Object __typing_subst__(Object argument) {
        return Calls.call(TypingCalls.member("_paramspec_subst"), this, argument);
    }

    @Method
    Object __typing_prepare_subst__(Object alias, Object arguments) {
        return Calls.call(TypingCalls.member("_paramspec_prepare_subst"), this, alias, arguments);
    }
}
