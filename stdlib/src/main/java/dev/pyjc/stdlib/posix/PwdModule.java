package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.text.PyStr;

/** The users of a Unix system. */
@NativeModule("pwd")
final class PwdModule {
    private static final PyType ENTRY = StructSequence.define(
            "pwd.struct_passwd", 7, "pw_name", "pw_passwd", "pw_uid", "pw_gid", "pw_gecos", "pw_dir", "pw_shell");
    private static final AccountFile USERS = new AccountFile("passwd", 7);
    private static final int GROUP = 3;

    private PwdModule() {}

    @Init
    static void init(PyModule module) {
        module.add("struct_passwd", ENTRY);
    }

    /** Returns the user who has a number. */
    @Export
    static Object getpwuid(Object uid) {
        if (!Convert.hasIndex(uid)) {
            throw Errors.typeError("uid should be integer, not " + Types.name(uid));
        }
        String number = Convert.index(uid).toString();
        return entry(find(AccountFile.NUMBER, number), "getpwuid(): uid not found: " + number);
    }

    /** Returns the user who has a name. */
    @Export
    static Object getpwnam(PyStr name) {
        return entry(
                find(AccountFile.NAME, PathArgument.of(name).text()),
                "getpwnam(): name not found: " + Convert.repr(name));
    }

    /** macOS keeps its users in no file, but the JVM knows the one who runs it. */
    private static String[] find(int field, String value) {
        String[] found = USERS.find(field, value);
        if (found != null || !System.getProperty("os.name").startsWith("Mac")) {
            return found;
        }
        String[] own = {
            System.getProperty("user.name"),
            "*",
            Long.toString(UnixSystemFunctions.getuid()),
            Long.toString(UnixSystemFunctions.getgid()),
            "",
            System.getProperty("user.home"),
            System.getenv().getOrDefault("SHELL", "")
        };
        return own[field].equals(value) ? own : null;
    }

    /** Returns all users. */
    @Export
    static Object getpwall() {
        PyList users = new PyList();
        for (String[] fields : USERS.all()) {
            users.append(entry(fields, ""));
        }
        return users;
    }

    private static Object entry(String[] fields, String complaint) {
        if (fields == null) {
            throw Errors.keyError(PyStr.of(complaint));
        }
        Object[] values = new Object[fields.length];
        for (int i = 0; i < fields.length; i++) {
            values[i] = i == AccountFile.NUMBER || i == GROUP ? Long.valueOf(fields[i]) : PyStr.of(fields[i]);
        }
        return StructSequence.of(ENTRY, values);
    }
}
