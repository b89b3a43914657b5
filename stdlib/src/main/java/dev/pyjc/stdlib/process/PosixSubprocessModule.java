package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Starts child processes for the subprocess module. */
@NativeModule("_posixsubprocess")
final class PosixSubprocessModule {
    private static final String BAD_DESCRIPTORS = "bad value(s) in fds_to_keep";

    private PosixSubprocessModule() {}

    /** Starts a program and returns its process number. If it cannot be run, the reason goes to errpipe_write. */
    @Export
    static long fork_exec(
            Object args,
            Object executableList,
            boolean closeFds,
            PyTuple passFds,
            Object cwd,
            Object env,
            int childInput,
            int parentInput,
            int parentOutput,
            int childOutput,
            int parentError,
            int childError,
            int errpipeRead,
            int errpipeWrite,
            boolean restoreSignals,
            boolean callSetsid,
            int processGroup,
            Object gid,
            Object extraGroups,
            Object uid,
            int childUmask,
            Object preexecFn) {
        Set<Integer> passed = descriptors(passFds);
        if (preexecFn != Py.NONE) {
            throw Errors.notImplementedError("preexec_fn needs fork(), which the JVM does not have;"
                    + " use start_new_session, process_group, user, group or umask");
        }
        if (processGroup > 0) {
            throw Errors.notImplementedError(
                    "on the JVM a child cannot join another process group; use process_group=0");
        }
        ChildLaunch launch = new ChildLaunch(
                args == Py.NONE ? List.of() : ChildLaunch.texts(args), ChildLaunch.texts(executableList));
        launch.directory = cwd == Py.NONE ? null : PathArgument.of(cwd).text();
        launch.environment = env == Py.NONE ? null : variables(env);
        launch.umask = childUmask;
        launch.startsSession = callSetsid || processGroup == 0;
        launch.passed.addAll(passed);
        launch.passed.remove(errpipeWrite);
        int[] streams = {childInput, childOutput, childError};
        for (int i = 0; i < streams.length; i++) {
            launch.streams[i] = streams[i] < 0 ? i : streams[i];
        }
        if (!closeFds) {
            launch.passInheritable();
        }
        setIdentity(launch, uid, gid, extraGroups);
        return start(launch, errpipeWrite);
    }

    private static Set<Integer> descriptors(PyTuple sorted) {
        Set<Integer> descriptors = new HashSet<>();
        long previous = -1;
        for (Object item : sorted.items()) {
            if (!(Ints.unwrap(item) instanceof Long number) || number <= previous || number > Integer.MAX_VALUE) {
                throw Errors.valueError(BAD_DESCRIPTORS);
            }
            previous = number;
            descriptors.add(number.intValue());
        }
        return descriptors;
    }

    private static Map<String, String> variables(Object assignments) {
        Map<String, String> variables = new LinkedHashMap<>();
        for (String assignment : ChildLaunch.texts(assignments)) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw Errors.valueError("illegal environment variable name");
            }
            variables.put(assignment.substring(0, equals), assignment.substring(equals + 1));
        }
        return variables;
    }

    private static void setIdentity(ChildLaunch launch, Object uid, Object gid, Object extraGroups) {
        if (uid != Py.NONE) {
            launch.identity.add("--reuid=" + AccountNumbers.of(uid, "uid"));
        }
        if (gid != Py.NONE) {
            launch.identity.add("--regid=" + AccountNumbers.of(gid, "gid"));
        }
        if (extraGroups != Py.NONE) {
            String groups = Arrays.stream(Iteration.toArray(extraGroups))
                    .map(group -> Long.toString(AccountNumbers.ofExtraGroup(group)))
                    .collect(Collectors.joining(","));
            launch.identity.add(groups.isEmpty() ? "--clear-groups" : "--groups=" + groups);
        } else if (gid != Py.NONE) {
            launch.identity.add("--keep-groups");
        }
    }

    private static long start(ChildLaunch launch, int errorPipe) {
        String stage = "noexec:chdir";
        try {
            launch.workingDirectory();
            stage = "";
            return launch.start().pid();
        } catch (IOException failure) {
            if (failure instanceof OsFailure && failure.getMessage() != null) {
                throw IoErrors.toPython(failure);
            }
            String report = "OSError:" + Integer.toHexString(IoErrors.errno(failure)) + ":" + stage;
            byte[] bytes = report.getBytes(StandardCharsets.US_ASCII);
            try {
                DescriptorTable.current().get(errorPipe).write(bytes, 0, bytes.length);
            } catch (IOException noPipe) {
                throw IoErrors.toPython(failure);
            }
            return Children.current().addFailed();
        }
    }
}
