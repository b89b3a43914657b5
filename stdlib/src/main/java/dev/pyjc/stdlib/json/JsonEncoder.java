package dev.pyjc.stdlib.json;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;

/** JSON encoder object. */
final class JsonEncoder extends PyObject {
    static final PyType TYPE = PyType.builtin("_json.Encoder", JsonEncoder.class);

    @Field
    Object markers;

    @Field
    Object encoder;

    @Field
    Object indent;

    @Field
    PyStr key_separator;

    @Field
    PyStr item_separator;

    Object fallback;
    boolean sortKeys;
    boolean skipKeys;
    boolean allowNan;

    private JsonEncoder() {
        super(TYPE);
    }

    @Constructor("markers, default, encoder, indent, key_separator, item_separator, sort_keys, skipkeys, allow_nan")
    static Object create(
            PyType cls,
            Object markers,
            Object fallback,
            Object encoder,
            Object indent,
            PyStr keySeparator,
            PyStr itemSeparator,
            boolean sortKeys,
            boolean skipKeys,
            boolean allowNan) {
        if (markers != Py.NONE && !(markers instanceof PyDict)) {
            throw Errors.typeError("make_encoder() argument 1 must be dict or None, not " + Types.name(markers));
        }
        JsonEncoder options = new JsonEncoder();
        options.markers = markers;
        options.fallback = fallback;
        options.encoder = encoder;
        options.indent = indent;
        options.key_separator = keySeparator;
        options.item_separator = itemSeparator;
        options.sortKeys = sortKeys;
        options.skipKeys = skipKeys;
        options.allowNan = allowNan;
        return options;
    }

    @Getter("default")
    Object fallback() {
        return fallback;
    }

    @Getter
    boolean sort_keys() {
        return sortKeys;
    }

    @Getter
    boolean skipkeys() {
        return skipKeys;
    }

    @Method("obj, _current_indent_level")
    Object __call__(Object value, int level) {
        return PyTuple.of(new JsonWriter(this, Math.max(0, level)).encode(value));
    }
}
