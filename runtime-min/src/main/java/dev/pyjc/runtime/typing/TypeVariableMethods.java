package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;

/** The members of every kind of type parameter. */
final class TypeVariableMethods {
    private TypeVariableMethods() {}

    @Init
    static void init(PyDict members) {
        members.putString("__module__", PyStr.intern("typing"));
    }

    @Getter
    static Object __name__(TypeVariable self) {
        return self.name;
    }

    /** The default, or NoDefault. */
    @Getter
    static Object __default__(TypeVariable self) {
        return self.defaultValue.valueOr(NoDefault.INSTANCE);
    }

    @Getter("evaluate_default")
    static Object evaluateDefault(TypeVariable self) {
        return self.defaultValue.evaluator();
    }

    /** Tells whether there is a default, without evaluating it. */
    @Method(name = "has_default")
    static boolean hasDefault(TypeVariable self) {
        return self.defaultValue.isGiven();
    }

    @Method
    static Object __reduce__(TypeVariable self) {
        return self.name;
    }

    @Method
    static Object __mro_entries__(TypeVariable self, Object bases) {
        throw Errors.typeError("Cannot subclass an instance of " + self.type().name());
    }
}
