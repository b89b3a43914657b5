package dev.pyjc.stdlib.string;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.FieldPath;
import dev.pyjc.runtime.text.PyStr;

/** The parsers of str.format, for the string module. */
@NativeModule("_string")
final class StringModule {
    private StringModule() {}

    /** Iterates over a template as tuples of literal text, field name, specification and conversion. */
    @Export(name = "formatter_parser")
    static Object parseTemplate(Object template) {
        return new TemplateIterator(text(template));
    }

    /** Splits a field name into its argument and an iterator over its attributes and subscripts. */
    @Export(name = "formatter_field_name_split")
    static Object splitFieldName(Object name) {
        FieldPath path = new FieldPath(text(name));
        return PyTuple.of(path.first(), new FieldPathIterator(path));
    }

    private static PyStr text(Object argument) {
        if (argument instanceof PyStr text) {
            return text;
        }
        throw Errors.typeError("expected str, got " + Types.name(argument));
    }
}
