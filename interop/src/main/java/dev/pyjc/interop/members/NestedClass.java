package dev.pyjc.interop.members;

import dev.pyjc.interop.types.JavaTypes;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** A class declared inside a Java class, whose Python class is made on first use. */
@Members(JavaDescriptorMethods.class)
final class NestedClass extends PyObject {
    static final PyType TYPE = PyType.builtin("jvm.NestedClass", NestedClass.class);

    private final Class<?> nested;

    NestedClass(Class<?> nested) {
        super(TYPE);
        this.nested = nested;
    }

    @Override
    public Object bind(Object instance, PyType cls) {
        return JavaTypes.of(nested);
    }
}
