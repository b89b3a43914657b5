package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;

/** What the four kinds of {@link CodecSession} have in common in Python. */
final class CodecSessionMembers {
    private CodecSessionMembers() {}

    /** Does nothing, since the constructor has taken the arguments. */
    @Method("*args, **kwargs")
    static void __init__(CodecSession self, Object[] args, PyDict kwargs) {
        // Overrides the initialisers of the classes in codecs, which are mixed in after this one.
    }

    /** The name of the error handler. */
    @Getter
    static String errors(CodecSession self) {
        return self.errors;
    }

    @Setter(deletable = true)
    static void errors(CodecSession self, Object value) {
        if (value == null) {
            throw Errors.attributeError("cannot delete attribute");
        }
        if (!(value instanceof PyStr)) {
            throw Errors.typeError("errors must be a string");
        }
        self.errors = value.toString();
    }
}
