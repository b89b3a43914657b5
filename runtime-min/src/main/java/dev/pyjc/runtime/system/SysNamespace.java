package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Binding;
import dev.pyjc.runtime.bind.MemberTable;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.imports.BuiltinModules;
import dev.pyjc.runtime.imports.Importlib;
import dev.pyjc.runtime.imports.SourceFiles;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The {@code sys} module object. It fills itself in steps, so that a program pays only for what it uses: the paths and
 * streams at the start, the functions and facts when it is first imported, and a few costly attributes when asked.
 */
public final class SysNamespace extends PyModule {
    private static final List<String> COSTLY = List.of(
            "executable",
            "_base_executable",
            "builtin_module_names",
            "stdlib_module_names",
            "monitoring",
            "_jit",
            "meta_path",
            "path_hooks",
            "path_importer_cache");

    private final Interpreter interpreter;
    private final Set<String> supplied = ConcurrentHashMap.newKeySet();
    private volatile boolean filled;

    SysNamespace(Interpreter interpreter) {
        super("sys");
        this.interpreter = interpreter;
    }

    void fillEssentials() {
        InterpreterOptions options = interpreter.options;
        List<String> path = new ArrayList<>(options.searchPath);
        path.addAll(SourceFiles.libraryRoots());
        add("modules", interpreter.modules);
        add("path", listOf(path));
        add("argv", listOf(options.argv.isEmpty() ? List.of("") : options.argv));
        add("dont_write_bytecode", Boolean.TRUE);
    }

    static PyList listOf(List<String> texts) {
        PyList list = new PyList();
        for (String text : texts) {
            list.append(PyStr.of(text));
        }
        return list;
    }

    /** Adds the functions and the cheap attributes, once. */
    public void fillBasics() {
        if (!filled) {
            filled = true;
            PyDict present = dict().copy();
            Binding binding = new SysFunctions_Binding();
            MemberTable.fill(this, "sys", binding);
            SysFacts.addTo(this, interpreter.options);
            for (String hook : List.of("displayhook", "excepthook", "unraisablehook", "breakpointhook")) {
                add("__" + hook + "__", dict().getString(hook));
            }
            for (DictCursor cursor = present.cursor(); cursor.advance(); ) {
                dict().put(cursor.key, cursor.value);
            }
            add(
                    "__doc__",
                    PyStr.of("Objects that the interpreter uses or keeps, and functions that work closely with it."));
        }
    }

    Object find(PyStr name) {
        Object value = dict().get(name);
        return value != null ? value : supply(name);
    }

    @Override
    protected Object supply(PyStr name) {
        fillBasics();
        String text = name.toString();
        if (Importlib.SYS_ATTRIBUTES.contains(text)) {
            interpreter.importer.importlib.start();
        } else if (COSTLY.contains(text) && !supplied.contains(text)) {
            dict().setDefault(name, compute(text));
            supplied.add(text);
        }
        return dict().get(name);
    }

    private static Object compute(String name) {
        return switch (name) {
            case "builtin_module_names" -> BuiltinModules.names();
            case "stdlib_module_names" -> BuiltinModules.libraryNames();
            case "_jit" -> JitQueries.create();
            case "monitoring" -> Monitoring.create();
            default -> PyStr.of(Executable.path());
        };
    }

    @Override
    protected void complete() {
        for (String name : COSTLY) {
            find(PyStr.intern(name));
        }
    }
}
