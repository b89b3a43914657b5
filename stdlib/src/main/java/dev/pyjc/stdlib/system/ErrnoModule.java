package dev.pyjc.stdlib.system;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;

/** The numbers of system errors by name, and in errorcode the names by number. */
@NativeModule("errno")
final class ErrnoModule {
    private static final List<String> ALIASES = List.of("EDEADLK", "EOPNOTSUPP", "EWOULDBLOCK");

    private ErrnoModule() {}

    @Init
    static void init(PyModule module) {
        PyDict names = new PyDict();
        module.add("errorcode", names);
        for (java.lang.reflect.Field field : Errno.class.getFields()) {
            try {
                long number = field.getInt(null);
                module.add(field.getName(), number);
                if (!ALIASES.contains(field.getName())) {
                    names.put(number, PyStr.intern(field.getName()));
                }
            } catch (IllegalAccessException impossible) {
                throw new LinkageError(field + " is public", impossible);
            }
        }
    }
}
