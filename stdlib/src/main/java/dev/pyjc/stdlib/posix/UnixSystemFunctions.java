package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.text.PyStr;

/** The functions of {@code os} about users, process groups and the machine that only Unix has. */
final class UnixSystemFunctions {
    private static final long PAGE_SIZE = 4096;
    private static final long MOST_BUFFERS = 1024;

    // Linux's numbers for the names that sysconf knows.
    private static final int CLOCK_TICKS = 2;
    private static final int OPEN_MAX = 4;
    private static final int PAGE_SIZE_NAME = 30;
    private static final int SEMAPHORES_MAX = 32;
    private static final int IOV_MAX = 60;
    private static final int PROCESSORS_CONFIGURED = 83;
    private static final int PROCESSORS_ONLINE = 84;
    private static final int PHYSICAL_PAGES = 85;
    private static final int AVAILABLE_PAGES = 86;

    private UnixSystemFunctions() {}

    /** Returns the real user number. */
    @Export
    static long getuid() {
        return ProcessFacts.id("Uid", 0, "-ru");
    }

    /** Returns the effective user number. */
    @Export
    static long geteuid() {
        return ProcessFacts.id("Uid", 1, "-u");
    }

    /** Returns the real group number. */
    @Export
    static long getgid() {
        return ProcessFacts.id("Gid", 0, "-rg");
    }

    /** Returns the effective group number. */
    @Export
    static long getegid() {
        return ProcessFacts.id("Gid", 1, "-g");
    }

    /** Returns the numbers of the supplementary groups. */
    @Export
    static Object getgroups() {
        String line = ProcessFacts.labelled("self/status", "Groups");
        PyList groups = new PyList();
        for (String group : (line != null ? line : ProcessFacts.fromTool("id", "-G")).split(" ", -1)) {
            if (!group.isEmpty()) {
                groups.append(Long.valueOf(group));
            }
        }
        return groups;
    }

    /** Returns the process group of a process, or for 0 of this one. */
    @Export("pid")
    static long getpgid(int pid) {
        return ProcessFacts.processGroup(pid);
    }

    /** Returns the process group of this process. */
    @Export
    static long getpgrp() {
        return ProcessFacts.processGroup(0);
    }

    /** Returns the session of a process, or for 0 of this one. */
    @Export
    static long getsid(int pid) {
        return ProcessFacts.session(pid);
    }

    /** Sends a signal to a process group. */
    @Export
    static void killpg(int pgid, int signal) {
        ProcessFunctions.kill(-pgid, signal);
    }

    /** Returns the names of the operating system, the host and the machine. */
    @Export
    static Object uname() {
        String architecture = System.getProperty("os.arch");
        return StructSequence.of(
                OsRecords.SYSTEM_NAME,
                kernelFact("ostype", "-s"),
                kernelFact("hostname", "-n"),
                kernelFact("osrelease", "-r"),
                kernelFact("version", "-v"),
                architecture.equals("amd64") ? PyStr.of("x86_64") : kernelFact("arch", "-m"));
    }

    private static PyStr kernelFact(String name, String toolOption) {
        String fact = ProcessFacts.read("sys/kernel/" + name);
        return PyStr.of(fact != null ? fact : ProcessFacts.fromTool("uname", toolOption));
    }

    /** Returns the load of the system over the last 1, 5 and 15 minutes. */
    @Export
    static Object getloadavg() {
        String report = ProcessFacts.read("loadavg");
        if (report == null) {
            report = ProcessFacts.fromTool("sysctl", "-n", "vm.loadavg")
                    .replace('{', ' ')
                    .strip();
        }
        String[] loads = report.split(" ", -1);
        return PyTuple.of(Double.valueOf(loads[0]), Double.valueOf(loads[1]), Double.valueOf(loads[2]));
    }

    /** Lets other threads run. */
    @Export
    @SuppressWarnings("ThreadPriorityCheck")
    static void sched_yield() {
        Thread.yield();
    }

    static PyDict configurationNames() {
        PyDict names = new PyDict();
        names.putString("SC_CLK_TCK", (long) CLOCK_TICKS);
        names.putString("SC_OPEN_MAX", (long) OPEN_MAX);
        names.putString("SC_PAGESIZE", (long) PAGE_SIZE_NAME);
        names.putString("SC_PAGE_SIZE", (long) PAGE_SIZE_NAME);
        names.putString("SC_SEM_NSEMS_MAX", (long) SEMAPHORES_MAX);
        names.putString("SC_IOV_MAX", (long) IOV_MAX);
        names.putString("SC_NPROCESSORS_CONF", (long) PROCESSORS_CONFIGURED);
        names.putString("SC_NPROCESSORS_ONLN", (long) PROCESSORS_ONLINE);
        names.putString("SC_PHYS_PAGES", (long) PHYSICAL_PAGES);
        names.putString("SC_AVPHYS_PAGES", (long) AVAILABLE_PAGES);
        return names;
    }

    /** Returns a limit of the system, by a key or a value of sysconf_names. */
    @Export
    static long sysconf(Object name) {
        if (!(name instanceof PyStr) && !Convert.hasIndex(name)) {
            throw Errors.typeError("configuration names must be strings or integers");
        }
        Object code = name instanceof PyStr ? configurationNames().get(name) : name;
        if (code == null) {
            throw Errors.valueError("unrecognized configuration name");
        }
        return switch (Convert.toInt(code)) {
            case CLOCK_TICKS -> ProcessFacts.TICKS_PER_SECOND;
            case OPEN_MAX -> DescriptorTable.LIMIT;
            case PAGE_SIZE_NAME -> PAGE_SIZE;
            case SEMAPHORES_MAX -> -1;
            case IOV_MAX -> MOST_BUFFERS;
            case PROCESSORS_CONFIGURED, PROCESSORS_ONLINE ->
                Runtime.getRuntime().availableProcessors();
            case PHYSICAL_PAGES -> pages("MemTotal");
            case AVAILABLE_PAGES -> pages("MemFree");
            default -> throw OsErrors.of(Errno.EINVAL);
        };
    }

    private static long pages(String label) {
        String kilobytes = ProcessFacts.labelled("meminfo", label);
        if (kilobytes == null) {
            throw OsErrors.of(Errno.EINVAL);
        }
        return Long.parseLong(kilobytes, 0, kilobytes.indexOf(' '), 10) * 1024 / PAGE_SIZE;
    }
}
