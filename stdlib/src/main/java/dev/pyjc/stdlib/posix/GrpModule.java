package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.process.AccountNumbers;

/** The groups of a Unix system. */
@NativeModule("grp")
final class GrpModule {
    private static final PyType ENTRY =
            StructSequence.define("grp.struct_group", 4, "gr_name", "gr_passwd", "gr_gid", "gr_mem");
    private static final AccountFile GROUPS = new AccountFile("group", 4);

    private GrpModule() {}

    @Init
    static void init(PyModule module) {
        module.add("struct_group", ENTRY);
    }

    /** Returns the group that has a number. */
    @Export("id")
    static Object getgrgid(Object id) {
        String number = Long.toString(AccountNumbers.of(id, "gid"));
        return entry(GROUPS.find(AccountFile.NUMBER, number), "getgrgid(): gid not found: " + number);
    }

    /** Returns the group that has a name. */
    @Export("name")
    static Object getgrnam(PyStr name) {
        String[] fields = GROUPS.find(AccountFile.NAME, PathArgument.of(name).text());
        return entry(fields, "getgrnam(): name not found: " + Convert.repr(name));
    }

    /** Returns all groups. */
    @Export
    static Object getgrall() {
        PyList groups = new PyList();
        for (String[] fields : GROUPS.all()) {
            groups.append(entry(fields, ""));
        }
        return groups;
    }

    private static Object entry(String[] fields, String complaint) {
        if (fields == null) {
            throw Errors.keyError(PyStr.of(complaint));
        }
        PyList members = new PyList();
        for (String member : fields[3].split(",", -1)) {
            if (!member.isEmpty()) {
                members.append(PyStr.of(member));
            }
        }
        return StructSequence.of(ENTRY, PyStr.of(fields[0]), PyStr.of(fields[1]), Long.valueOf(fields[2]), members);
    }
}
