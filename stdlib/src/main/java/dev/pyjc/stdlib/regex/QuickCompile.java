package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/**
 * Stands in for {@code re._compiler.compile}, which takes milliseconds for each pattern in a cold JVM. It compiles the
 * usual patterns in Java, and hands all others to that function, so errors and warnings have one source.
 */
final class QuickCompile extends PyObject {
    static final PyType TYPE = PyType.builtin("_sre.compiler", QuickCompile.class);

    /** The function that compiles every pattern. */
    @Field
    final Object __wrapped__;

    QuickCompile(Object general) {
        super(TYPE);
        __wrapped__ = general;
    }

    @Method("p, flags=0")
    Object __call__(Object p, Object flags) {
        RePattern pattern =
                Ints.unwrap(flags) instanceof Long bits && bits == bits.intValue() ? attempt(p, bits.intValue()) : null;
        return pattern != null ? pattern : Calls.call(__wrapped__, p, flags);
    }

    private static RePattern attempt(Object source, int flags) {
        PyType type = Types.of(source);
        try {
            return type == PyStr.TYPE || type == PyBytes.TYPE ? new PatternCompiler(source, flags).compile() : null;
        } catch (PatternText.Declined unusual) {
            return null;
        }
    }
}
