package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.text.PyStr;

/** The members that generators, coroutines and asynchronous generators have under the same names. */
final class ResumableMembers {
    private ResumableMembers() {}

    private static Activation of(Object self) {
        return ((Resumable) self).activation();
    }

    /** The name of the coroutine or generator. */
    @Getter
    static Object __name__(Object self) {
        return of(self).name();
    }

    @Setter(value = "__name__", deletable = true)
    static void setName(Object self, Object value) {
        of(self).extras().name = text(value, "__name__");
    }

    /** The qualified name of the coroutine or generator. */
    @Getter
    static Object __qualname__(Object self) {
        return of(self).qualifiedName();
    }

    @Setter(value = "__qualname__", deletable = true)
    static void setQualifiedName(Object self, Object value) {
        of(self).extras().qualifiedName = text(value, "__qualname__");
    }

    private static PyStr text(Object value, String attribute) {
        if (value instanceof PyStr text) {
            return text;
        }
        throw Errors.typeError(attribute + " must be set to a string object");
    }

    @Method
    static String __repr__(Object self) {
        return "<" + Types.name(self) + " object " + of(self).qualifiedName() + " at " + Identity.address(self) + ">";
    }
}
