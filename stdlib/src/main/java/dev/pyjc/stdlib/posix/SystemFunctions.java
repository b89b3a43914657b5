package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.os.Environment;
import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.SecureRandom;
import java.util.Map;

/** The functions of {@code os} about the environment and the machine. */
final class SystemFunctions {
    private SystemFunctions() {}

    /** Returns the environment as a new dict. */
    @Export
    static PyDict _create_environ() {
        boolean windows = FileSpace.current().isWindows();
        PyDict variables = new PyDict();
        for (Map.Entry<String, String> variable :
                Environment.current().snapshot().entrySet()) {
            variables.put(inSystemForm(variable.getKey(), windows), inSystemForm(variable.getValue(), windows));
        }
        return variables;
    }

    private static Object inSystemForm(String text, boolean windows) {
        return windows ? PyStr.of(text) : PyBytes.of(FileNames.encode(text));
    }

    /** Sets an environment variable for child processes. */
    @Export
    static void putenv(Object name, Object value) {
        String key = PathArgument.of(name).text();
        String text = PathArgument.of(value).text();
        if (key.indexOf('=', FileSpace.current().isWindows() ? 1 : 0) >= 0) {
            throw Errors.valueError("illegal environment variable name");
        }
        if (key.isEmpty()) {
            throw OsErrors.of(Errno.EINVAL);
        }
        Audit.event("os.putenv", name, value);
        Environment.current().put(key, text);
    }

    /** Removes an environment variable. */
    @Export
    static void unsetenv(Object name) {
        String key = PathArgument.of(name).text();
        if (key.isEmpty() || key.indexOf('=') >= 0) {
            throw OsErrors.of(Errno.EINVAL);
        }
        Audit.event("os.unsetenv", name);
        Environment.current().remove(key);
    }

    /** Returns the message for an error number. */
    @Export
    static String strerror(int code) {
        return Errno.message(code);
    }

    /** Returns the number of processors that the program may use. */
    @Export
    static int cpu_count() {
        int configured = configuredProcessors();
        return configured > 0 ? configured : Runtime.getRuntime().availableProcessors();
    }

    private static int configuredProcessors() {
        Object option = Sys.get("_xoptions") instanceof PyDict options ? options.getString("cpu_count") : null;
        String text = option != null
                ? option.toString()
                : Interpreter.current().options.environment("PYTHON_CPU_COUNT");
        try {
            return text == null ? 0 : Integer.parseInt(text);
        } catch (NumberFormatException saysDefault) {
            return 0;
        }
    }

    /** Returns random bytes that are fit for cryptography. */
    @Export
    static byte[] urandom(int size) {
        if (size < 0) {
            throw Errors.valueError("negative argument not allowed");
        }
        // Reading the device spares most programs the start-up of the JDK's security providers.
        if (java.io.File.separatorChar == '/') {
            try (InputStream device = new FileInputStream("/dev/urandom")) {
                byte[] bytes = new byte[size];
                if (device.readNBytes(bytes, 0, size) == size) {
                    return bytes;
                }
            } catch (IOException noDevice) {
                return fromProvider(size);
            }
        }
        return fromProvider(size);
    }

    private static byte[] fromProvider(int size) {
        byte[] bytes = new byte[size];
        new SecureRandom().nextBytes(bytes);
        return bytes;
    }

    /** Returns the name of the user who runs the program. */
    @Export
    static String getlogin() {
        return System.getProperty("user.name");
    }

    /** Returns the processor time that the process and its children have used, and the elapsed time. */
    @Export
    static Object times() {
        double[] used = ProcessFacts.processorSeconds();
        return StructSequence.of(OsRecords.TIMES, used[0], used[1], used[2], used[3], System.nanoTime() / 1e9);
    }
}
