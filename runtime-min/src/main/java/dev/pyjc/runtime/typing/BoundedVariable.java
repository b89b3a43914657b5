package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** A type parameter that also has a bound and a variance: a TypeVar or a ParamSpec. */
abstract class BoundedVariable extends TypeVariable {
    static final String BOUND_MESSAGE = "Bound must be a type.";

    /** The variance, with the sign that a repr shows for it. */
    enum Variance {
        INVARIANT("~"),
        COVARIANT("+"),
        CONTRAVARIANT("-"),
        INFERRED("");

        final String sign;

        Variance(String sign) {
            this.sign = sign;
        }

        static Variance of(boolean covariant, boolean contravariant, boolean inferred) {
            if (covariant && contravariant) {
                throw Errors.valueError("Bivariant types are not supported.");
            }
            if (inferred && (covariant || contravariant)) {
                throw Errors.valueError("Variance cannot be specified with infer_variance.");
            }
            return inferred ? INFERRED : covariant ? COVARIANT : contravariant ? CONTRAVARIANT : INVARIANT;
        }
    }

    final Deferred bound;
    final Variance variance;

    BoundedVariable(PyType type, PyStr name, Deferred defaultValue, Deferred bound, Variance variance) {
        super(type, name, defaultValue);
        this.bound = bound;
        this.variance = variance;
    }
}
