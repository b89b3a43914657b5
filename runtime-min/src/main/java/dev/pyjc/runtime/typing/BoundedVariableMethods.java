package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;

/** The members that TypeVar and ParamSpec share. */
final class BoundedVariableMethods {
    private BoundedVariableMethods() {}

    @Getter
    static Object __bound__(BoundedVariable self) {
        return self.bound.valueOr(Py.NONE);
    }

    @Getter
    static boolean __covariant__(BoundedVariable self) {
        return self.variance == BoundedVariable.Variance.COVARIANT;
    }

    @Getter
    static boolean __contravariant__(BoundedVariable self) {
        return self.variance == BoundedVariable.Variance.CONTRAVARIANT;
    }

    @Getter
    static boolean __infer_variance__(BoundedVariable self) {
        return self.variance == BoundedVariable.Variance.INFERRED;
    }

    @Method
    static Object __repr__(BoundedVariable self) {
        return PyStr.of(self.variance.sign).concat(self.name);
    }

    @Method
    static Object __or__(BoundedVariable self, Object other) {
        return UnionType.checked(self, other);
    }

    @Method
    static Object __ror__(BoundedVariable self, Object other) {
        return UnionType.checked(other, self);
    }
}
