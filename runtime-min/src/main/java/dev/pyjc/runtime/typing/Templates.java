package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;

/** What generated code calls to evaluate a t-string. */
public final class Templates {
    private Templates() {}

    /** Makes one field; the conversion is a letter or -1, and the format specification may be null. */
    public static Object interpolation(Object value, Object expression, int conversion, Object formatSpec) {
        return new PyInterpolation(
                value,
                (PyStr) expression,
                conversion < 0 ? Py.NONE : PyStr.ofCodePoint(conversion),
                formatSpec == null ? PyStr.EMPTY : (PyStr) formatSpec);
    }

    /** Makes a template from a tuple of strings and the tuple, shorter by one, of the fields between them. */
    public static Object template(Object strings, Object interpolations) {
        return new PyTemplate((PyTuple) strings, (PyTuple) interpolations);
    }
}
