package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import dev.pyjc.runtime.text.StrRepr;
import dev.pyjc.runtime.typing.Templates;

/** Builds f-strings and the fields of t-strings. A step that adds to a builder returns that builder. */
@OutOfLine
public final class StringOps {
    private StringOps() {}

    public static Object begin() {
        return new StrBuilder();
    }

    public static Object finish(Object builder) {
        return ((StrBuilder) builder).build();
    }

    public static Object appendConstant(Object builder, Frame frame, int site) {
        return ((StrBuilder) builder).append((PyStr) frame.site(site));
    }

    public static Object appendText(Object builder, Object text, Frame frame, int site) {
        if (text instanceof PyStr string) {
            return ((StrBuilder) builder).append(string);
        }
        frame.position = site;
        throw Errors.typeError("expected str instance, " + Types.name(text) + " found");
    }

    /** Adds a field that has no format specification. */
    public static Object appendFormatted(Object builder, Object value, Frame frame, int site) {
        if (value instanceof Long number) {
            return ((StrBuilder) builder).append(number.longValue());
        }
        return ((StrBuilder) builder).append((PyStr) format(value, PyStr.EMPTY, frame, site));
    }

    public static Object format(Object value, Object specification, Frame frame, int site) {
        if (specification == PyStr.EMPTY && value instanceof PyStr text && text.shape.builtin) {
            return text;
        }
        frame.position = site;
        return Convert.format(value, (PyStr) specification);
    }

    public static Object str(Object value, Frame frame, int site) {
        frame.position = site;
        return Convert.str(value);
    }

    public static Object repr(Object value, Frame frame, int site) {
        frame.position = site;
        return Convert.repr(value);
    }

    public static Object ascii(Object value, Frame frame, int site) {
        frame.position = site;
        return StrRepr.ascii(value);
    }

    public static Object interpolation(Object value, Object specification, Object expression, int conversion) {
        return Templates.interpolation(value, expression, conversion, specification);
    }
}
