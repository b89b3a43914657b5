package dev.pyjc.runtime.io;

import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.Warnings;

/** The encoding of a text file that is opened without one. */
public final class DefaultEncoding {
    private DefaultEncoding() {}

    static boolean isUtf8Mode() {
        return flag("utf8_mode");
    }

    /** The locale's encoding. As in CPython, a locale that knows only ASCII counts as UTF-8. */
    public static String ofLocale() {
        String name = System.getProperty("native.encoding", "UTF-8");
        if (name.equals("ANSI_X3.4-1968") || name.equals("US-ASCII")) {
            return "UTF-8";
        }
        if (name.startsWith("Cp") || name.startsWith("MS")) {
            return "cp" + name.substring(2);
        }
        return name;
    }

    static void warnIfAsked(int stackLevel) {
        if (flag("warn_default_encoding")) {
            Warnings.warn(Exc.EncodingWarning, "'encoding' argument not specified", stackLevel);
        }
    }

    private static boolean flag(String name) {
        Object flags = Sys.get("flags");
        Object value = flags == null ? null : Attributes.find(flags, name);
        return value != null && Convert.truth(value);
    }
}
