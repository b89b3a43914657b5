package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;

/** Writes types as annotations spell them: {@code int}, not {@code <class 'int'>}. */
final class TypeText {
    private TypeText() {}

    static void append(StrBuilder text, Object type) {
        if (type == Py.ELLIPSIS || type == Py.NONE.type()) {
            text.append(type == Py.ELLIPSIS ? "..." : "None");
            return;
        }
        boolean alias = Attributes.find(type, "__origin__") != null && Attributes.find(type, "__args__") != null;
        Object name = alias ? null : Attributes.find(type, "__qualname__");
        Object module = name == null ? null : Attributes.find(type, "__module__");
        if (module == null || module == Py.NONE) {
            text.append(Convert.repr(type));
            return;
        }
        if (!(module instanceof PyStr && module.toString().equals("builtins"))) {
            text.append(Convert.str(module));
            text.append('.');
        }
        text.append(Convert.str(name));
    }

    static void appendAll(StrBuilder text, Object[] types, String separator) {
        for (int i = 0; i < types.length; i++) {
            text.append(i == 0 ? "" : separator);
            append(text, types[i]);
        }
    }
}
