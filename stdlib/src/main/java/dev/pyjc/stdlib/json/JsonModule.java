package dev.pyjc.stdlib.json;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;

/** JSON speedups. */
@NativeModule("_json")
final class JsonModule {
    private JsonModule() {}

    @Init
    static void init(PyModule module) {
        module.add("make_scanner", JsonScanner.TYPE);
        module.add("make_encoder", JsonEncoder.TYPE);
    }

    static PyStr text(Object argument) {
        if (argument instanceof PyStr text) {
            return text;
        }
        throw Errors.typeError("first argument must be a string, not " + Types.name(argument));
    }

    /** Scan the JSON string that starts after the quote at end - 1. Return it with the index after its last quote. */
    @Export("string, end, strict=True, /")
    static Object scanstring(Object string, long end, boolean strict) {
        PyStr source = text(string);
        if (end < 0 || end > source.length()) {
            throw Errors.valueError("end is out of bounds");
        }
        JsonText reader = new JsonText(source, (int) end);
        PyStr value = reader.string(strict);
        return PyTuple.of(value, (long) reader.index);
    }

    /** Return a JSON representation of a Python string. */
    @Export
    static Object encode_basestring(Object string) {
        return JsonStrings.quote(text(string), false, new StrBuilder()).build();
    }

    /** Return an ASCII-only JSON representation of a Python string. */
    @Export
    static Object encode_basestring_ascii(Object string) {
        return JsonStrings.quote(text(string), true, new StrBuilder()).build();
    }
}
