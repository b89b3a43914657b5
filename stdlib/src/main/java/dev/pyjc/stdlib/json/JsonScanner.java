package dev.pyjc.stdlib.json;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** JSON scanner object. */
final class JsonScanner extends PyObject {
    static final PyType TYPE = PyType.builtin("_json.Scanner", JsonScanner.class);

    @Field
    final Object strict;

    @Field
    final Object object_hook;

    @Field
    final Object object_pairs_hook;

    @Field
    final Object parse_float;

    @Field
    final Object parse_int;

    @Field
    final Object parse_constant;

    private JsonScanner(Object context) {
        super(TYPE);
        strict = Convert.truth(Attributes.get(context, "strict"));
        object_hook = Attributes.get(context, "object_hook");
        object_pairs_hook = Attributes.get(context, "object_pairs_hook");
        parse_float = Attributes.get(context, "parse_float");
        parse_int = Attributes.get(context, "parse_int");
        parse_constant = Attributes.get(context, "parse_constant");
    }

    @Constructor("context")
    static Object create(PyType cls, Object context) {
        return new JsonScanner(context);
    }

    @Method("string, idx")
    Object __call__(Object string, long start) {
        if (start < 0) {
            throw Errors.valueError("idx cannot be negative");
        }
        PyStr source = JsonModule.text(string);
        if (start >= source.length()) {
            throw Errors.stopIteration(start);
        }
        JsonParser parser = new JsonParser(this, source, (int) start);
        Object value = parser.value();
        return PyTuple.of(value, (long) parser.index);
    }
}
