package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads the resource limits and usage of this process, where Linux shows them as files. Limits cannot be changed. */
@NativeModule("resource")
final class ResourceModule {
    @Constant
    static final int RLIM_INFINITY = -1;

    @Constant
    static final int RUSAGE_SELF = 0;

    @Constant
    static final int RUSAGE_CHILDREN = -1;

    private static final Path PROCESS = Path.of("/proc/self");

    /** In the order of their numbers, which is also that of the lines of the limits file. */
    private static final List<String> LIMITS = List.of(
            "CPU",
            "FSIZE",
            "DATA",
            "STACK",
            "CORE",
            "RSS",
            "NPROC",
            "NOFILE",
            "MEMLOCK",
            "AS",
            "LOCKS",
            "SIGPENDING",
            "MSGQUEUE",
            "NICE",
            "RTPRIO",
            "RTTIME");

    private static final int LIMIT_NAME_WIDTH = 26;
    private static final double TICKS_PER_SECOND = 100;

    private static final PyType USAGE = StructSequence.define(
            "resource.struct_rusage",
            16,
            "ru_utime",
            "ru_stime",
            "ru_maxrss",
            "ru_ixrss",
            "ru_idrss",
            "ru_isrss",
            "ru_minflt",
            "ru_majflt",
            "ru_nswap",
            "ru_inblock",
            "ru_oublock",
            "ru_msgsnd",
            "ru_msgrcv",
            "ru_nsignals",
            "ru_nvcsw",
            "ru_nivcsw");

    private ResourceModule() {}

    @Init
    static void init(PyModule module) {
        if (!Files.isReadable(PROCESS.resolve("limits"))) {
            throw Errors.importError(Exc.ModuleNotFoundError, "No module named 'resource'", PyStr.of("resource"), null);
        }
        for (int i = 0; i < LIMITS.size(); i++) {
            module.add("RLIMIT_" + LIMITS.get(i), (long) i);
        }
        module.add("struct_rusage", USAGE);
        module.add("error", Exc.OSError);
    }

    private static List<String> read(String file) {
        try {
            return Files.readAllLines(PROCESS.resolve(file), StandardCharsets.ISO_8859_1);
        } catch (IOException failure) {
            throw OsErrors.of(Errno.EIO, PyStr.of(PROCESS.resolve(file).toString()));
        }
    }

    /** The soft and the hard limit of a resource. */
    @Export
    static PyTuple getrlimit(int resource) {
        if (resource < 0 || resource >= LIMITS.size()) {
            throw Errors.valueError("invalid resource specified");
        }
        String[] words =
                read("limits").get(resource + 1).substring(LIMIT_NAME_WIDTH).split(" +", -1);
        return PyTuple.of(limit(words[0]), limit(words[1]));
    }

    private static long limit(String word) {
        return word.equals("unlimited") ? RLIM_INFINITY : Long.parseLong(word);
    }

    /** Accepts the limits that are in force, and raises PermissionError for any others. */
    @Export
    static void setrlimit(int resource, Object limits) {
        PyTuple current = getrlimit(resource);
        Object[] wanted = Iteration.toArray(limits);
        if (wanted.length != 2) {
            throw Errors.valueError("expected a tuple of 2 integers");
        }
        if (!Comparisons.equal(current, PyTuple.of(Convert.toLong(wanted[0]), Convert.toLong(wanted[1])))) {
            throw OsErrors.withMessage(
                    Errno.EPERM, "the JVM cannot change resource limits; set them with ulimit before it starts");
        }
    }

    /** Times, page faults, peak memory and context switches. Of children, only times and page faults are known. */
    @Export
    static Object getrusage(int who) {
        if (who != RUSAGE_SELF && who != RUSAGE_CHILDREN) {
            throw Errors.valueError("invalid who parameter");
        }
        String line = read("stat").get(0);
        String[] stat = line.substring(line.lastIndexOf(')') + 2).split(" ", -1);
        boolean self = who == RUSAGE_SELF;
        List<String> status = self ? read("status") : List.of();
        Object[] usage = new Object[16];
        Arrays.fill(usage, 0L);
        usage[0] = Long.parseLong(stat[self ? 11 : 13]) / TICKS_PER_SECOND;
        usage[1] = Long.parseLong(stat[self ? 12 : 14]) / TICKS_PER_SECOND;
        usage[2] = figure(status, "VmHWM:");
        usage[6] = Long.parseLong(stat[self ? 7 : 8]);
        usage[7] = Long.parseLong(stat[self ? 9 : 10]);
        usage[14] = figure(status, "voluntary_ctxt_switches:");
        usage[15] = figure(status, "nonvoluntary_ctxt_switches:");
        return StructSequence.of(USAGE, usage);
    }

    private static long figure(List<String> status, String label) {
        return status.stream()
                .filter(line -> line.startsWith(label))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }

    /** The size of a memory page in bytes. */
    @Export
    static long getpagesize() {
        return figure(
                        read("smaps").stream()
                                .filter(line -> line.startsWith("KernelPageSize:"))
                                .limit(1)
                                .toList(),
                        "K")
                * 1024;
    }
}
