package dev.pyjc.samples.conformance;

import dev.pyjc.samples.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One run of a CPython test module. After a crash or a hang it goes on in a new process with the tests that remain. */
final class ModuleRun {
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(60);
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final int MOST_PROCESSES = 6;
    private static final int LOG_TAIL = 2000;

    /** The time that each passing test took. */
    final SortedMap<String, Duration> passed = new TreeMap<>();

    /** What went wrong in each failing test. */
    final SortedMap<String, String> failed = new TreeMap<>();

    final Set<String> skipped = new TreeSet<>();

    private final String module;
    private final Workspace work;
    private final Set<String> started = new HashSet<>();

    /**
     * Runs a module.
     *
     * @param selected the tests to run, or null for all
     */
    ModuleRun(String module, Collection<String> selected, TestBench bench) throws IOException {
        this.module = module;
        this.work = new Workspace(Files.createTempDirectory(bench.scratch, module));
        int processes = 1;
        while (!runProcess(selected, bench) && processes < MOST_PROCESSES) {
            processes++;
        }
    }

    /** Counts the tests that passed in another run as passed in this one. */
    void takePassesOf(ModuleRun other) {
        other.passed.forEach(passed::putIfAbsent);
        failed.keySet().removeAll(other.passed.keySet());
    }

    /** Returns false if the process was lost in a test, so that another has to run the rest. */
    private boolean runProcess(Collection<String> selected, TestBench bench) throws IOException {
        Path outside = Files.createTempDirectory(work.folder.getParent(), "records");
        Path plan = outside.resolve("plan");
        Path events = Files.createFile(outside.resolve("events"));
        Path log = outside.resolve("log");
        Stream<String> wanted =
                selected == null ? Stream.of("all") : selected.stream().map("run "::concat);
        Files.write(
                plan,
                Stream.concat(wanted, started.stream().map("done "::concat)).toList());

        supervise(work.start(bench.command(module, plan, events), log, log), events);

        String running = null;
        boolean finished = false;
        for (String event : Files.readAllLines(events)) {
            String[] fields = event.split("\t", 3);
            switch (fields[0]) {
                case "start" -> started.add(fields[1]);
                case "pass" -> passed.put(fields[1], Duration.ofMillis(Long.parseLong(fields[2])));
                case "fail" -> failed.put(fields[1], fields[2].replace('\t', '\n'));
                case "skip" -> skipped.add(fields[1]);
                default -> finished = true;
            }
            running = fields[0].equals("start") ? fields[1] : null;
        }
        if (!finished) {
            String output = Workspace.read(log);
            String tail = output.substring(Math.max(0, output.length() - LOG_TAIL));
            failed.put(running == null ? module : running, "crashed or hung\n" + tail);
        }
        return running == null;
    }

    private static void supervise(Process process, Path events) throws IOException {
        try {
            long size = 0;
            Duration silence = Duration.ZERO;
            while (!Workspace.waitFor(process, POLL) && silence.compareTo(LONGEST_SILENCE) < 0) {
                silence = Files.size(events) == size ? silence.plus(POLL) : Duration.ZERO;
                size = Files.size(events);
            }
        } finally {
            Workspace.stop(process);
        }
    }
}
