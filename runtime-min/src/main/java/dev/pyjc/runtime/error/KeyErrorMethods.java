package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.ops.Convert;

/** A mapping has no such key. */
final class KeyErrorMethods {
    private KeyErrorMethods() {}

    /** Shows the key by its repr, so that an empty or a numeric string can be told. */
    @Method
    static Object __str__(PyBaseException self) {
        PyTuple args = self.args;
        return args.size() == 1 ? Convert.repr(args.get(0)) : self.__str__();
    }
}
