package dev.pyjc.samples.hosts;

import static dev.pyjc.samples.hosts.Checks.fails;
import static dev.pyjc.samples.hosts.Checks.holds;
import static dev.pyjc.samples.hosts.Checks.same;
import static dev.pyjc.samples.hosts.Checks.says;

import dev.pyjc.api.ModuleProvider;
import dev.pyjc.api.PythonCancelledException;
import dev.pyjc.api.PythonException;
import dev.pyjc.api.PythonExitException;
import dev.pyjc.api.PythonRuntime;
import dev.pyjc.api.RuntimeOptions;
import dev.pyjc.api.Scope;
import dev.pyjc.api.Script;
import dev.pyjc.api.VariableResolver;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** What the host supplies, what it is told, and how it stops a script. */
final class ControlChecks {
    private ControlChecks() {}

    static void providedModules() {
        Map<String, String> sources = Map.of(
                "rules.__init__", "from .tax import rate",
                "rules.tax", "from . import base\ndef rate(): return base.RATE\ndef broken():\n    1 / 0",
                "rules.base", "RATE = 0.2");
        ModuleProvider provider = name -> {
            if (name.equals("offline")) {
                throw new IOException("no database");
            }
            return sources.get(name);
        };
        try (PythonRuntime python =
                PythonRuntime.create(RuntimeOptions.defaults().withModuleProvider(provider))) {
            same(0.2, python.newScope().run("import rules, json\nrules.rate()"));
            PythonException error = fails(PythonException.class, () -> python.importModule("rules.tax")
                    .invoke("broken"));
            same(List.of(Optional.of("<host>/rules/tax.py"), 4), List.of(error.fileName(), error.line()));
            fails(PythonException.class, () -> python.importModule("rules.absent"), "ModuleNotFoundError");
            fails(PythonException.class, () -> python.importModule("offline"), "ImportError", "no database");
        }
    }

    static void lateVariables(PythonRuntime python) {
        Map<String, Object> variables = new HashMap<>(Map.of("id", 1, "empty", VariableResolver.NONE));
        Scope scope = python.newScope();
        scope.setResolver(variables::get);
        scope.run(
                "from dataclasses import dataclass\n@dataclass\nclass C:\n    x: int\ndef read(): return C(id).x, len('ab'), empty");
        same(Arrays.asList(1L, 2L, null), scope.invoke("read"));
        variables.put("id", 2);
        same(Arrays.asList(2L, 2L, null), scope.invoke("read"));
        same(2L, scope.run("eval('id')"));
        same(3L, scope.run("id = 3\nid"));
        fails(PythonException.class, () -> scope.run("absent"), "NameError");
    }

    static void errors(PythonRuntime python) {
        Scope scope = python.newScope();
        Script script = python.compile("""
                class Refused(Exception): code = 7
                def check():
                    try: {}['k']
                    except KeyError as e:
                        raise Refused('no way') from e
                check()
                """, "rules.py");
        PythonException error = fails(PythonException.class, () -> script.run(scope), "Refused: no way");
        same(
                List.of("Refused", "no way", Optional.of("rules.py"), 5),
                List.of(error.pythonType(), error.pythonMessage(), error.fileName(), error.line()));
        same("KeyError", ((PythonException) error.getCause()).pythonType());
        same(7L, error.value().orElseThrow().get("code"));
        same("__main__.check(rules.py:5)", error.getStackTrace()[0].toString());
        says(error.traceback(), "File \"rules.py\", line 6", "direct cause");
        PythonException syntax = fails(PythonException.class, () -> python.compile("x = 1\ndef (", "bad.py"));
        same(
                List.of("SyntaxError", Optional.of("bad.py"), 2),
                List.of(syntax.pythonType(), syntax.fileName(), syntax.line()));

        RuntimeException thrown = new IllegalStateException("from Java");
        scope.set("fail", (Runnable) () -> {
            throw thrown;
        });
        same(thrown, fails(PythonException.class, () -> scope.run("fail.run()")).getCause());
        scope.set("through", (Runnable) () -> scope.invoke("check"));
        same(7L, scope.run("try: through.run()\nexcept Refused as e: code = e.code\ncode"));
        List<Runnable> callbacks = new ArrayList<>();
        scope.set("callbacks", callbacks);
        scope.run("from java.lang import Runnable\ncallbacks.append(Runnable(check))");
        fails(PythonException.class, callbacks.get(0)::run, "no way");
        fails(
                PythonException.class,
                () -> scope.run("import sys\nsys.setrecursionlimit(10 ** 7)\ndef f(): f()\n"
                        + "try: f()\nfinally: sys.setrecursionlimit(1000)"),
                "RecursionError");
    }

    static void exits(PythonRuntime python) {
        Scope scope = python.newScope();
        scope.run("import os, sys");
        Map.of("sys.exit(3)", 3, "sys.exit()", 0, "sys.exit('why')", 1, "os._exit(4)", 4, "exit(5)", 5)
                .forEach((source, status) -> same(
                        status,
                        fails(PythonExitException.class, () -> scope.run(source))
                                .status()));
    }

    /** Starts a script on another thread, and returns when it has called {@code started}. */
    private static FutureTask<PythonException> start(Scope scope, String source) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        scope.set("started", started);
        FutureTask<PythonException> task =
                new FutureTask<>(() -> fails(PythonCancelledException.class, () -> scope.run(source)));
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        scope.set("thread", thread);
        thread.start();
        holds(started.await(1, TimeUnit.MINUTES));
        return task;
    }

    static void cancelling(PythonRuntime python) throws Exception {
        Scope scope = python.newScope();
        scope.run("import itertools, threading, time\ndef fib(n): return n if n < 2 else fib(n - 1) + fib(n - 2)");
        holds(!python.cancel());
        for (String endless : List.of(
                "while True: pass",
                "for i in range(10 ** 15): pass",
                "time.sleep(1000)",
                "threading.Event().wait()",
                "fib(200)",
                "any(n < 0 for n in itertools.count())",
                "sum(itertools.count())",
                "def stubborn():\n try: fib(200)\n except BaseException: stubborn()\nstubborn()",
                "while True:\n try:\n  while True: pass\n except BaseException: pass")) {
            FutureTask<PythonException> task = start(scope, "started.countDown()\n" + endless);
            holds(python.cancel());
            same("KeyboardInterrupt", task.get(1, TimeUnit.MINUTES).pythonType());
        }
        FutureTask<PythonException> task =
                start(scope, "try:\n started.countDown()\n while True: pass\nfinally: cleaned = fib(5)");
        holds(python.cancel(scope.get("thread", Thread.class)));
        same(3, task.get(1, TimeUnit.MINUTES).line());
        same(5L, scope.get("cleaned"));
        scope.set("stop", (Runnable) python::cancel);
        fails(PythonCancelledException.class, () -> scope.run("stop.run()\nfib(200)"));
        same(55L, scope.run("for _ in range(3): pass\nfib(10)"));
    }

    static void closing() throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PythonRuntime python = PythonRuntime.create(RuntimeOptions.defaults().withCloseTimeout(Duration.ofMillis(300)));
        StringWriter output = new StringWriter();
        python.setOutput(output);
        python.setError(output);
        Scope scope = python.newScope();
        scope.set("close", (Runnable) python::close);
        fails(PythonException.class, () -> scope.run("close.run()"), "cannot be closed");
        Object kept = scope.run("""
                import atexit, threading, time, weakref
                def spin():
                    while True: time.sleep(0.001)
                for daemon in True, False: threading.Thread(target=spin, daemon=daemon).start()
                atexit.register(print, 'bye')
                watch = weakref.ref(spin, print)
                [1, {'a': 2}]
                """);
        FutureTask<PythonException> running = start(scope, "started.countDown()\nspin()");
        python.close();
        python.close();
        same("KeyboardInterrupt", running.get(1, TimeUnit.MINUTES).pythonType());
        same(List.of("bye"), output.toString().lines().toList());
        same(List.of(1L, Map.of("a", 2L)), kept);
        holds(python.isClosed());
        fails(IllegalStateException.class, () -> scope.run("1"), "closed");
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!before.contains(thread)) {
                thread.join(10_000);
                same(thread + " false", thread + " " + thread.isAlive());
            }
        }
    }
}
