package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.stdlib.process.SystemTools;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** What the JDK does not tell about processes and the machine. It comes from {@code /proc}, or else from a tool. */
final class ProcessFacts {
    static final int TICKS_PER_SECOND = 100;

    // Fields of /proc/PID/stat, counted from the one after the program's name.
    private static final int PROCESS_GROUP = 2;
    private static final int SESSION = 3;
    private static final int USER_TIME = 11;

    private ProcessFacts() {}

    /** The content of a file of {@code /proc}, or null if there is none. */
    static String read(String name) {
        try {
            return Files.readString(Path.of("/proc", name), StandardCharsets.ISO_8859_1)
                    .strip();
        } catch (IOException absent) {
            return null;
        }
    }

    /** The value of a line of the form {@code Label: value} in a file of {@code /proc}, or null. */
    static String labelled(String name, String label) {
        String content = read(name);
        int start = content == null ? -1 : ("\n" + content).indexOf("\n" + label + ":");
        if (start < 0) {
            return null;
        }
        int end = content.indexOf('\n', start);
        return content.substring(start + label.length() + 1, end < 0 ? content.length() : end)
                .strip();
    }

    /** The output of a tool; raises {@code OSError} if it fails. */
    static String fromTool(String... command) {
        try {
            return SystemTools.run(command).strip();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** The real (0) or effective (1) number on the line {@code Uid} or {@code Gid}. */
    static long id(String label, int column, String toolOption) {
        String line = labelled("self/status", label);
        return Long.parseLong(line != null ? line.split("\t", -1)[column] : fromTool("id", toolOption));
    }

    private static String[] statusFields(String process) {
        String content = read(process + "/stat");
        return content == null
                ? null
                : content.substring(content.lastIndexOf(')') + 2).split(" ", -1);
    }

    static long processGroup(long pid) {
        return membership(pid, PROCESS_GROUP, "pgid=");
    }

    static long session(long pid) {
        return membership(pid, SESSION, "sess=");
    }

    private static long membership(long pid, int field, String column) {
        long process = pid == 0 ? ProcessHandle.current().pid() : pid;
        String[] fields = statusFields(Long.toString(process));
        if (fields == null && ProcessHandle.of(process).isEmpty()) {
            throw OsErrors.of(Errno.ESRCH);
        }
        return Long.parseLong(
                fields != null ? fields[field] : fromTool("ps", "-o", column, "-p", Long.toString(process)));
    }

    /** The user and system time of this process, and then those of its children. */
    static double[] processorSeconds() {
        double[] seconds = new double[4];
        String[] fields = statusFields("self");
        if (fields == null) {
            seconds[0] = ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElse(Duration.ZERO)
                            .toNanos()
                    / 1e9;
        }
        for (int i = 0; fields != null && i < seconds.length; i++) {
            seconds[i] = Double.parseDouble(fields[USER_TIME + i]) / TICKS_PER_SECOND;
        }
        return seconds;
    }
}
