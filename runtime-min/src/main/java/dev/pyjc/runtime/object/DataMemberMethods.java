package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;

/** The methods that {@link PyGetSet} and {@link PySlotDescriptor} share. */
final class DataMemberMethods {
    private DataMemberMethods() {}

    @Method
    static void __set__(PyObject self, Object instance, Object value) {
        self.assign(instance, value);
    }

    @Method
    static void __delete__(PyObject self, Object instance) {
        self.assign(instance, null);
    }

    @Getter
    static Object __doc__(PyObject self) {
        return self instanceof PyGetSet attribute ? attribute.docstring() : Py.NONE;
    }
}
