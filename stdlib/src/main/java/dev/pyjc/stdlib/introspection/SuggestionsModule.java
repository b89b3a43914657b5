package dev.pyjc.stdlib.introspection;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bind.Spelling;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;

/** Finds the name that a misspelt one probably means, for tracebacks. */
@NativeModule("_suggestions")
final class SuggestionsModule {

    private SuggestionsModule() {}

    /** Returns the candidate closest to item, or None if none is close. */
    @Export(value = "candidates, item, /", name = "_generate_suggestions")
    static Object suggest(Object candidates, PyStr item) {
        if (Types.of(candidates) != PyList.TYPE) {
            throw Errors.typeError("candidates must be a list");
        }
        Object[] items = ((PyList) candidates).toArray();

        PyStr[] names = new PyStr[items.length];
        for (int i = 0; i < items.length; i++) {
            if (!(items[i] instanceof PyStr name)) {
                throw Errors.typeError("all elements in 'candidates' must be strings");
            }
            names[i] = name;
        }
        return Spelling.closest(item, names);
    }
}
