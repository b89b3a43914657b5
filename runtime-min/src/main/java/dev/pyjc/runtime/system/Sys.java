package dev.pyjc.runtime.system;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The {@code sys} module of the current interpreter, for Java code. */
public final class Sys {
    /** {@code sys.platform}. */
    public static final String PLATFORM = platform(System.getProperty("os.name"));

    public static final boolean WINDOWS = PLATFORM.equals("win32");

    private Sys() {}

    private static String platform(String system) {
        if (system.equals("Linux")) {
            return "linux";
        }
        if (system.startsWith("Windows")) {
            return "win32";
        }
        return system.startsWith("Mac")
                ? "darwin"
                : system.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    /** An attribute of {@code sys}, or null if the program has deleted it. */
    public static Object get(String name) {
        return Interpreter.current().sys.find(PyStr.intern(name));
    }

    /** An attribute of {@code sys} that must be there. */
    public static Object require(String name) {
        Object value = get(name);
        if (value == null) {
            throw Errors.runtimeError("lost sys." + name);
        }
        return value;
    }

    public static void set(String name, Object value) {
        Interpreter.current().sys.add(name, value);
    }

    /** Writes to a text file object. */
    public static void write(Object file, String text) {
        Calls.method(file, "write", PyStr.of(text));
    }

    /** Writes a message to {@code sys.stderr}, or to descriptor 2 if that object is lost or fails. Never throws. */
    public static void writeError(String text) {
        Object file = get("stderr");
        try {
            if (file != null && file != Py.NONE) {
                write(file, text);
                Calls.method(file, "flush");
                return;
            }
        } catch (PyError broken) {
            writeDescriptor(2, text);
            return;
        }
        writeDescriptor(2, text);
    }

    /** Writes past Python's file objects, and tells whether that worked. */
    public static boolean writeDescriptor(int descriptor, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            OpenFile file = DescriptorTable.current().get(descriptor);
            for (int done = 0; done < bytes.length; ) {
                done += file.write(bytes, done, bytes.length - done);
            }
            return true;
        } catch (IOException closed) {
            return false;
        }
    }

    /** Flushes {@code sys.stdout} or {@code sys.stderr} if it is open, and returns the failure or null. */
    public static PyError flush(String stream) {
        Object file = get(stream);
        try {
            if (file != null && file != Py.NONE && Attributes.find(file, "closed") != Boolean.TRUE) {
                Calls.method(file, "flush");
            }
            return null;
        } catch (PyError failure) {
            return failure;
        }
    }
}
