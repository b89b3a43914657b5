package dev.pyjc.interop.members;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;

/** The {@code __get__} of the descriptors that stand for fields, properties and nested classes. */
final class JavaDescriptorMethods {
    private JavaDescriptorMethods() {}

    @Method("instance, owner=None, /")
    static Object __get__(PyObject self, Object instance, Object owner) {
        return self.bind(
                Descriptors.instanceOf(instance, owner), owner instanceof PyType cls ? cls : Types.of(instance));
    }
}
