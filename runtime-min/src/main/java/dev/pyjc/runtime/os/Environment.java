package dev.pyjc.runtime.os;

import dev.pyjc.runtime.system.Interpreter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** An interpreter's environment variables, which its child processes get. They start as those of the process. */
public final class Environment {
    /** The variable by which a parent passes descriptors. It is hidden from the program. */
    public static final String PASSED_DESCRIPTORS = "PYJC_PASSED_DESCRIPTORS";

    private Map<String, String> variables;

    public static Environment current() {
        return Interpreter.current().state(Environment.class);
    }

    /** The value of a variable, or null. */
    public synchronized String get(String name) {
        if (variables == null) {
            String value = System.getenv(name);
            if (value == null || FileNames.isAscii(value)) {
                return value;
            }
        }
        return variables().get(name);
    }

    public synchronized void put(String name, String value) {
        variables().put(name, value);
    }

    public synchronized void remove(String name) {
        variables().remove(name);
    }

    public synchronized Map<String, String> snapshot() {
        return new LinkedHashMap<>(variables());
    }

    private Map<String, String> variables() {
        if (variables == null) {
            boolean isWindows = File.separatorChar == '\\';
            variables = isWindows ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new LinkedHashMap<>();
            boolean isAscii = true;
            for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
                variables.put(variable.getKey(), variable.getValue());
                isAscii &= FileNames.isAscii(variable.getKey()) && FileNames.isAscii(variable.getValue());
            }
            if (!isAscii && !isWindows) {
                readExactBytes();
            }
            variables.remove(PASSED_DESCRIPTORS);
        }
        return variables;
    }

    /** The JVM decodes the environment by its locale, which loses bytes. Linux has the original. */
    private void readExactBytes() {
        byte[] block;
        try {
            block = Files.readAllBytes(Path.of("/proc/self/environ"));
        } catch (IOException notLinux) {
            return;
        }
        variables.clear();
        int start = 0;
        for (int end = 0; end < block.length; end++) {
            if (block[end] == 0) {
                String entry = FileNames.decode(Arrays.copyOfRange(block, start, end));
                int equals = entry.indexOf('=');
                if (equals > 0) {
                    variables.putIfAbsent(entry.substring(0, equals), entry.substring(equals + 1));
                }
                start = end + 1;
            }
        }
    }
}
