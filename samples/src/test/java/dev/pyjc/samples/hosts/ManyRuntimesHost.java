package dev.pyjc.samples.hosts;

import static dev.pyjc.samples.hosts.Checks.holds;
import static dev.pyjc.samples.hosts.Checks.same;

import dev.pyjc.api.PythonRuntime;
import dev.pyjc.api.Scope;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Opens and closes runtimes in turn, in a JVM with little memory. */
public final class ManyRuntimesHost {
    private static final int RUNTIMES = 200;

    private ManyRuntimesHost() {}

    public static void main(String[] args) {
        Checks.run(ManyRuntimesHost::closed, ManyRuntimesHost::dropped);
    }

    private static void closed() throws InterruptedException {
        List<WeakReference<Object>> markers = new ArrayList<>();
        List<PythonRuntime> kept = new ArrayList<>();
        for (long i = 0; i < RUNTIMES; i++) {
            try (PythonRuntime python = PythonRuntime.create()) {
                Scope scope = python.newScope();
                byte[][] marker = new byte[8][1 << 18];
                markers.add(new WeakReference<>(marker));
                kept.add(python);
                scope.set("marker", marker);
                scope.set("n", i);
                same(i, scope.run("""
                        import collections, json, os, sys, threading, time, weakref
                        sys.marker = marker
                        Point = collections.namedtuple('Point', 'x')
                        watch = weakref.ref(Point, print)
                        threading.Thread(target=time.sleep, args=[1000], daemon=True).start()
                        os.stat('.'), time.localtime()
                        json.loads(json.dumps(Point(n)))[0]
                        """));
            }
        }
        awaitCollected(markers);
        holds(kept.stream().allMatch(PythonRuntime::isClosed));
    }

    /** The {@code javax.script} API has no way to close an engine. */
    private static void dropped() throws ScriptException, InterruptedException {
        awaitCollected(List.of(markEngine()));
    }

    private static WeakReference<Object> markEngine() throws ScriptException {
        Object marker = new Object();
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("python");
        engine.put("marker", marker);
        engine.eval("import json, sys, weakref\nsys.marker = marker\nwatch = weakref.ref(json, print)");
        return new WeakReference<>(marker);
    }

    private static void awaitCollected(List<WeakReference<Object>> markers) throws InterruptedException {
        for (int round = 0; round < 50 && !markers.stream().allMatch(marker -> marker.refersTo(null)); round++) {
            System.gc();
            Thread.sleep(20);
        }
        same(0L, markers.stream().filter(marker -> !marker.refersTo(null)).count());
    }
}
