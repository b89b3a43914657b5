package dev.pyjc.samples.hosts;

import static dev.pyjc.samples.hosts.Checks.fails;
import static dev.pyjc.samples.hosts.Checks.holds;
import static dev.pyjc.samples.hosts.Checks.inParallel;
import static dev.pyjc.samples.hosts.Checks.same;

import dev.pyjc.api.PythonExitException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;

/** The {@code javax.script} engine. */
final class EngineChecks {
    private EngineChecks() {}

    private static ScriptEngine engine() {
        return new ScriptEngineManager().getEngineByName("python");
    }

    static void factory() throws Exception {
        ScriptEngineManager manager = new ScriptEngineManager();
        ScriptEngine engine = manager.getEngineByName("pyjc");
        ScriptEngineFactory factory = engine.getFactory();
        same(factory, manager.getEngineByExtension("py").getFactory());
        holds(factory.getEngineVersion().matches("\\d+\\.\\d+.*"));
        StringWriter output = new StringWriter();
        engine.getContext().setWriter(output);
        String text = "'); \"\\\n\u00e9";
        same(
                "A",
                engine.eval(factory.getProgram(
                        factory.getOutputStatement(text), "s = 'a'", factory.getMethodCallSyntax("s", "upper"))));
        same(text + System.lineSeparator(), output.toString());
        engine.put(ScriptEngine.FILENAME, "job.py");
        engine.put(ScriptEngine.ARGV, new String[] {"x"});
        same(List.of("job.py", "x"), engine.eval("import sys\nsys.argv"));
        ScriptException error =
                fails(ScriptException.class, () -> engine.eval("import json\njson.loads('{')"), "JSONDecodeError");
        same(List.of("job.py", 2), List.of(error.getFileName(), error.getLineNumber()));
        same(
                2,
                fails(ScriptException.class, () -> ((Compilable) engine).compile("\n)"))
                        .getLineNumber());
        holds(fails(ScriptException.class, () -> engine.eval("sys.exit(2)")).getCause() instanceof PythonExitException);
        ((AutoCloseable) engine).close();
        fails(IllegalStateException.class, () -> engine.eval("1"), "closed");
    }

    static void bindings() throws ScriptException {
        ScriptEngineManager manager = new ScriptEngineManager();
        ScriptEngine engine = manager.getEngineByName("python");
        manager.put("max", 100);
        manager.put("n", 0);
        engine.put("n", 5);
        same(5, engine.get("n"));
        same(105L, engine.eval("def total(): return n + max\nm = total()\nm"));
        same(
                Set.of("n", "m", "total"),
                engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet());
        manager.put("max", 200);
        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("n");
        same(200L, engine.eval("total()"));
        fails(IllegalArgumentException.class, () -> engine.put("", 1));
        CompiledScript script = ((Compilable) engine).compile(new StringReader("out = [n] * 2\ndel n"));
        for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
            for (long n = 1; n < 3; n++) {
                bindings.put("n", n);
                script.eval(bindings);
                same(Map.of("out", List.of(n, n)), bindings);
            }
            engine.eval("def read(): return late", bindings);
            bindings.put("late", "now");
            same("now", engine.eval("read()", bindings));
        }
        same(null, engine.get("out"));
    }

    static void streams() throws Exception {
        ScriptEngine engine = engine();
        CompiledScript script = ((Compilable) engine)
                .compile("import sys\nfor _ in range(99): print(n, end='')\nprint(n, end='', file=sys.stderr)");
        inParallel(3, number -> {
            ScriptContext context = new SimpleScriptContext();
            context.setWriter(new StringWriter());
            context.setErrorWriter(new StringWriter());
            context.setAttribute("n", number, ScriptContext.ENGINE_SCOPE);
            try {
                script.eval(context);
            } catch (ScriptException failure) {
                throw new AssertionError(failure);
            }
            same(Integer.toString(number).repeat(99), context.getWriter().toString());
            same(Integer.toString(number), context.getErrorWriter().toString());
        });
        engine.getContext().setReader(new StringReader("one\ntwo\n"));
        same(List.of("one", "two"), List.of(engine.eval("input()"), engine.eval("input()")));
    }

    static void invoking() throws Exception {
        ScriptEngine engine = engine();
        Invocable invocable = (Invocable) engine;
        engine.eval("def add(a, b): return a + b\ndef run(): print(word)\nclass Box:\n    def get(self): return 'in'");
        same(3L, invocable.invokeFunction("add", 1, 2));
        Object box = invocable.invokeFunction("Box");
        same("in", invocable.invokeMethod(box, "get"));
        same("in", invocable.getInterface(box, Supplier.class).get());
        same(null, invocable.getInterface(box, Runnable.class));
        fails(NoSuchMethodException.class, () -> invocable.invokeFunction("absent"));
        fails(NoSuchMethodException.class, () -> invocable.invokeMethod(box, "absent"));
        fails(ScriptException.class, () -> invocable.invokeFunction("add", 1, "x"), "TypeError");
        fails(IllegalArgumentException.class, () -> invocable.invokeMethod(new Object(), "get"));
        fails(IllegalArgumentException.class, () -> invocable.getInterface(String.class));
        Runnable runnable = invocable.getInterface(Runnable.class);
        engine.getContext().setWriter(new StringWriter());
        engine.put("word", "hello");
        runnable.run();
        same("hello", engine.getContext().getWriter().toString().strip());
    }
}
