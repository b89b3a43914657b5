package dev.pyjc.runtime.error;

import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import java.util.Arrays;
import java.util.List;

/** Reads the keyword-only arguments that a few exception types take. */
final class ErrorKeywords {
    private ErrorKeywords() {}

    /** The value for each name, or null where it was not given. */
    static Object[] read(String typeName, PyDict kwargs, String... names) {
        Object[] values = new Object[names.length];
        if (kwargs == null || kwargs.size() == 0) {
            return values;
        }
        List<String> known = Arrays.asList(names);
        for (DictCursor cursor = kwargs.cursor(); cursor.advance(); ) {
            int index = known.indexOf(cursor.key.toString());
            if (index < 0) {
                throw Errors.typeError(typeName + "() got an unexpected keyword argument '" + cursor.key + "'");
            }
            values[index] = cursor.value;
        }
        return values;
    }
}
