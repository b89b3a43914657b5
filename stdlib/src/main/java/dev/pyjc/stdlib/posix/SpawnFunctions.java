package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.Environment;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.system.SignalHandlers;
import dev.pyjc.stdlib.process.ChildLaunch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** {@code os.posix_spawn}, for what a child of the JVM can be given: its three standard streams and a new session. */
final class SpawnFunctions {
    private static final String PARAMETERS =
            "path, argv, env, /, *, file_actions=(), setpgroup=None, resetids=False, setsid=False,"
                    + " setsigmask=(), setsigdef=(), scheduler=None";
    private static final int OPEN = 0;
    private static final int CLOSE = 1;
    private static final int DUPLICATE = 2;
    private static final int STANDARD_STREAMS = 3;
    private static final int[] ACTION_SIZES = {5, 2, 3};

    private SpawnFunctions() {}

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(module, "POSIX_SPAWN_OPEN=0 POSIX_SPAWN_CLOSE=1 POSIX_SPAWN_DUP2=2");
    }

    /** Starts a program, and returns its process number. */
    @Export(PARAMETERS)
    static long posix_spawn(
            Object path,
            Object argv,
            Object env,
            Object actions,
            Object group,
            boolean resetsIds,
            boolean session,
            Object mask,
            Object defaults,
            Object scheduler) {
        checkPossible(group, resetsIds, mask, defaults, scheduler);
        return start(
                path,
                List.of(PathArgument.of(path, "posix_spawn", "path").text()),
                argv,
                env,
                actions,
                session || group != Py.NONE);
    }

    /** As posix_spawn(), but searches PATH for a name without a slash. */
    @Export(PARAMETERS)
    static long posix_spawnp(
            Object path,
            Object argv,
            Object env,
            Object actions,
            Object group,
            boolean resetsIds,
            boolean session,
            Object mask,
            Object defaults,
            Object scheduler) {
        checkPossible(group, resetsIds, mask, defaults, scheduler);
        String name = PathArgument.of(path, "posix_spawnp", "path").text();
        String folders = Objects.requireNonNullElse(Environment.current().get("PATH"), "/bin:/usr/bin");
        List<String> candidates = name.contains("/")
                ? List.of(name)
                : Stream.of(folders.split(":", -1))
                        .map(folder -> (folder.isEmpty() ? "." : folder) + "/" + name)
                        .toList();
        return start(path, candidates, argv, env, actions, session || group != Py.NONE);
    }

    private static void checkPossible(Object group, boolean resetsIds, Object mask, Object defaults, Object scheduler) {
        boolean stopsIgnoring = signals(defaults).stream()
                .anyMatch(number ->
                        SignalHandlers.IGNORE.equals(SignalHandlers.current().get(number)));
        boolean changesIds = resetsIds
                && (UnixSystemFunctions.getuid() != UnixSystemFunctions.geteuid()
                        || UnixSystemFunctions.getgid() != UnixSystemFunctions.getegid());
        if ((group != Py.NONE && Convert.toInt(group) != 0)
                || !signals(mask).isEmpty()
                || stopsIgnoring
                || changesIds
                || scheduler != Py.NONE) {
            throw Errors.notImplementedError(
                    "the JVM cannot set a child's signals, scheduler, effective user or existing process group;"
                            + " start it through a program such as env, chrt or setpriv");
        }
    }

    private static List<Integer> signals(Object numbers) {
        List<Integer> signals = Arrays.stream(Iteration.toArray(numbers))
                .map(Convert::toClampedInt)
                .toList();
        signals.forEach(SignalHandlers::checkRange);
        return signals;
    }

    private static long start(
            Object path, List<String> candidates, Object argv, Object env, Object actions, boolean session) {
        if (!(argv instanceof PyList || argv instanceof PyTuple)) {
            throw Errors.typeError("posix_spawn: argv must be a tuple or list");
        } else if (Items.length(argv) == 0) {
            throw Errors.valueError("posix_spawn: argv must not be empty");
        }
        ChildLaunch launch = new ChildLaunch(ChildLaunch.texts(argv), candidates);
        launch.environment = env == Py.NONE ? null : ChildLaunch.variables(env);
        launch.startsSession = session;
        launch.passInheritable();
        List<Integer> opened = new ArrayList<>();
        try {
            for (Object action : actions == Py.NONE ? Py.NO_ARGS : Iteration.toArray(actions)) {
                apply(action, launch, opened);
            }
            return launch.start().pid();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, path);
        } finally {
            opened.forEach(DescriptorTable.current()::closeIfOpen);
        }
    }

    private static void apply(Object action, ChildLaunch launch, List<Integer> opened) {
        if (!(action instanceof PyTuple parts) || parts.size() == 0) {
            throw Errors.typeError("Each file_actions element must be a non-empty tuple");
        }
        int kind = Convert.toInt(parts.get(0));
        if (kind < OPEN || kind > DUPLICATE || parts.size() != ACTION_SIZES[kind]) {
            throw Errors.typeError("Unknown file_actions identifier, or a wrong number of elements");
        }
        int target = PathArgument.toDescriptor(parts.get(kind == DUPLICATE ? 2 : 1));
        if (kind == CLOSE && target >= STANDARD_STREAMS) {
            launch.withhold(target);
        } else if (kind == CLOSE || target < 0 || target >= STANDARD_STREAMS) {
            throw Errors.notImplementedError(
                    "a child of the JVM has exactly the descriptors 0, 1 and 2; open those on os.devnull in place of closing them");
        } else if (kind == OPEN) {
            launch.streams[target] = DescriptorFunctions.open(
                    parts.get(2), Convert.toInt(parts.get(3)), Convert.toInt(parts.get(4)), Py.NONE);
            opened.add(launch.streams[target]);
        } else {
            int source = PathArgument.toDescriptor(parts.get(1));
            launch.streams[target] = source >= 0 && source < STANDARD_STREAMS ? launch.streams[source] : source;
        }
    }
}
