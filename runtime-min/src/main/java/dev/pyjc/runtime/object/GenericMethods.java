package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.typing.GenericAlias;

/** The member that {@link PyType#generic()} adds. */
final class GenericMethods {
    private GenericMethods() {}

    /** Gives the class type arguments, for use in annotations. */
    @ClassMethod
    static Object __class_getitem__(PyType cls, Object object) {
        return GenericAlias.of(cls, object);
    }
}
