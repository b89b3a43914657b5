package dev.pyjc.samples.hosts;

import static dev.pyjc.samples.hosts.Checks.fails;
import static dev.pyjc.samples.hosts.Checks.holds;
import static dev.pyjc.samples.hosts.Checks.inParallel;
import static dev.pyjc.samples.hosts.Checks.same;

import dev.pyjc.api.PythonException;
import dev.pyjc.api.PythonRuntime;
import dev.pyjc.api.RuntimeOptions;
import dev.pyjc.api.Scope;
import dev.pyjc.api.Script;
import dev.pyjc.api.TypeRef;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runtimes, scopes, conversions and streams. */
final class ScopeChecks {
    private ScopeChecks() {}

    static void options() throws IOException {
        Path folder = Files.createDirectories(Path.of("modules"));
        Files.writeString(folder.resolve("found.py"), "VALUE = 7\n");
        RuntimeOptions options = RuntimeOptions.defaults()
                .withSearchPath(folder)
                .withArguments("job", "-v")
                .withRecursionLimit(60)
                .withClassLoader(ClassLoader.getPlatformClassLoader());
        same(1000, RuntimeOptions.defaults().recursionLimit());
        fails(IllegalArgumentException.class, () -> options.withRecursionLimit(0), "at least 1");
        try (PythonRuntime python = PythonRuntime.create(options)) {
            Scope scope = python.newScope();
            same(List.of(7L, List.of("job", "-v")), scope.run("import found, sys\nfound.VALUE, sys.argv"));
            scope.run("def depth(n): return n and 1 + depth(n - 1)");
            same(50L, scope.invoke("depth", 50));
            fails(PythonException.class, () -> scope.invoke("depth", 70), "RecursionError");
            same("[]", scope.run("from java.util import ArrayList\nstr(ArrayList())"));
            fails(PythonException.class, () -> scope.run("from dev.pyjc.samples.hosts import Checks"));
        }
    }

    static void variables(PythonRuntime python) {
        Scope scope = python.newScope();
        scope.set("n", 20);
        scope.set("nothing", null);
        same(42L, scope.run("m = n + 1\nm * 2"));
        same(null, scope.run("k = 1"));
        same("text", scope.run("'text'"));
        same(List.of("k", "m", "n", "nothing"), scope.names());
        same(null, scope.get("nothing", String.class));
        holds(scope.remove("k") && !scope.remove("k") && !scope.contains("k"));
        holds(!python.newScope().contains("n"));
        fails(PythonException.class, () -> scope.get("k"), "NameError", "'k'");
        List<String> shared = new ArrayList<>();
        scope.set("shared", shared);
        scope.run("shared.append('a')");
        same(List.of("a"), shared);
        same(
                "{\"a\": [1, null]}",
                python.importModule("json").invoke("dumps", python.copyOf(Map.of("a", Arrays.asList(1, null)))));
        same(3L, python.mainScope().run("import pickle\nclass P: x = 3\npickle.loads(pickle.dumps(P())).x"));
    }

    static void conversions(PythonRuntime python) {
        Scope scope = python.newScope();
        same(5, scope.run("5", int.class));
        same(5.0, scope.run("5", double.class));
        same('x', scope.run("'x'", char.class));
        same(BigInteger.TWO.pow(70), scope.run("2 ** 70"));
        same(new int[] {0, 1}, scope.run("range(2)", int[].class));
        same(new byte[] {-1}, scope.run("b'\\xff'"));
        same(TimeUnit.DAYS, scope.run("'DAYS'", TimeUnit.class));
        fails(PythonException.class, () -> scope.run("2 ** 31", int.class), "32 bits", "2147483648");
        fails(PythonException.class, () -> scope.run("1.5", long.class), "float 1.5");
        fails(PythonException.class, () -> scope.run("None", boolean.class), "found None");
        scope.run("table = {'a': [1, 2]}\nloop = []\nloop.append(loop)");
        same(Map.of("a", List.of(1, 2)), scope.get("table", new TypeRef<Map<String, List<Integer>>>() {}));
        fails(PythonException.class, () -> scope.get("table", new TypeRef<Map<String, String>>() {}), "'table'");
        List<?> loop = (List<?>) scope.get("loop");
        holds(loop.get(0) == (Object) loop);
        scope.set("back", scope.get("table"));
        same(true, scope.run("back is table"));
        for (Object value : List.of(
                new BigDecimal("1.10"),
                LocalDate.of(2024, 2, 29),
                LocalTime.of(1, 2, 3, 4000),
                LocalDateTime.of(2024, 2, 29, 1, 2),
                OffsetDateTime.parse("2024-02-29T01:02-03:30"),
                Duration.ofMillis(-1500),
                "\uD83D\uDE00")) {
            scope.set("value", value);
            same(value, scope.run("assert not hasattr(value, 'getClass')\nvalue"));
        }
    }

    static void scripts(PythonRuntime python) throws Exception {
        Script script = python.compile("total = sum(range(n))\ntotal");
        inParallel(4, number -> {
            for (int n = 0; n < 100; n++) {
                Scope scope = python.newScope();
                scope.set("n", n + number);
                same((n + number) * (n + number - 1) / 2, script.run(scope, int.class));
            }
        });
        Path file = Files.write(
                Path.of("latin.py"),
                "# coding: latin-1\nif __name__ == '__main__': word = '\u00e9'\n"
                        .getBytes(StandardCharsets.ISO_8859_1));
        Scope scope = python.newScope();
        scope.run(file);
        same("\u00e9", scope.get("word"));
        same(file.toAbsolutePath().toString(), scope.get("__file__"));
        fails(IOException.class, () -> scope.run(Path.of("absent.py")), "absent.py");
        scope.run("open('dropped.txt', 'w').write('kept')");
        same("kept", Files.readString(Path.of("dropped.txt")));
    }

    static void isolation(PythonRuntime python) {
        String change =
                "import builtins, json, os, sys\njson.mark = builtins.mark = sys.mark = os.environ['MARK'] = 'x'";
        try (PythonRuntime other = PythonRuntime.create()) {
            other.newScope().run(change);
            same(
                    false,
                    python.newScope()
                            .run(
                                    "import builtins, json, os, sys\n"
                                            + "any(hasattr(m, 'mark') for m in (builtins, json, sys)) or 'MARK' in os.environ"));
            fails(IllegalArgumentException.class, () -> python.compile("1").run(other.newScope()), "another runtime");
            Scope scope = python.newScope();
            scope.set("foreign", other.newScope().run("lambda: __import__('sys').mark"));
            same("x", scope.run("foreign.call()"));
        }
    }

    static void streams() throws Exception {
        try (PythonRuntime python = PythonRuntime.create()) {
            Scope scope = python.newScope();
            StringWriter text = new StringWriter();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            scope.run("import os, sys, threading\nheld = sys.stdout");
            inParallel(1, number -> {
                python.setOutput(text);
                python.setError(bytes);
                python.setInput(new StringReader("\u00e9\uD83D\uDE00\nunread\n"));
            });
            scope.run("line = input('> ')\nheld.write(line)\nprint(line, end='', file=sys.stderr)");
            scope.run("os.write(1, b'\\xc3'); os.write(1, b'\\xa9')");
            scope.run("t = threading.Thread(target=held.write, args='!'); t.start(); t.join()");
            same("> \u00e9\uD83D\uDE00\u00e9!", text.toString());
            same("\u00e9\uD83D\uDE00", bytes.toString(StandardCharsets.UTF_8));
            python.setInput(new ByteArrayInputStream(new byte[] {0, -1}));
            same(new byte[] {0, -1}, scope.run("sys.stdin.buffer.read()"));
        }
        inParallel(3, number -> {
            StringWriter own = new StringWriter();
            try (PythonRuntime python = PythonRuntime.create()) {
                python.setOutput(own);
                python.newScope().run("for _ in range(200): print(" + number + ", end='')");
            }
            same(Integer.toString(number).repeat(200), own.toString());
        });
    }
}
