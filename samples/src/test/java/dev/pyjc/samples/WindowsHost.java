package dev.pyjc.samples;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.io.StandardStreams;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.InterpreterOptions;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A {@code python} command that takes itself to be on Windows, with a file system in memory that has its rules. */
public final class WindowsHost {
    /** The library's folder is not on the file system in memory, so importlib must not remember it as missing. */
    private static final String KEEP_LIBRARY = """
            import sys
            class Forgetful(dict):
                def __setitem__(self, folder, finder):
                    pass
            sys.path_importer_cache = Forgetful()
            """;

    private WindowsHost() {}

    /** With {@code -c CODE} it runs the code, and otherwise the program that the property {@code script} names. */
    public static void main(String[] args) throws IOException {
        // Only pyjc is to be misled. The JDK picks its own native code by the same property.
        String trueName = System.setProperty("os.name", "Windows 11");
        if (!Sys.WINDOWS) {
            throw new IllegalStateException("pyjc has already looked at os.name");
        }
        System.setProperty("os.name", trueName);
        FileSystem files = Jimfs.newFileSystem(
                Configuration.windows().toBuilder().setAttributeViews("dos").build());
        String script = "C:\\main.py";
        Files.write(files.getPath(script), Files.readAllBytes(Path.of(System.getProperty("script"))));
        InterpreterOptions options = new InterpreterOptions();
        int code = List.of(args).indexOf("-c") + 1;
        options.argv.add(code == 0 ? script : "-c");
        options.argv.addAll(List.of(args).subList(code == 0 ? 0 : code + 1, args.length));
        options.ownsProcess = true;
        try (Interpreter interpreter = Interpreter.open(options)) {
            FileSpace.of(interpreter).mount(files);
            StandardStreams.install(interpreter);
            Sys.set("executable", PyStr.of(System.getProperty("launcher")));
            Sys.set("_base_executable", Sys.get("executable"));
            Calls.method(interpreter.builtins, "exec", PyStr.of(KEEP_LIBRARY), new PyDict());
            PyDict globals = interpreter.mainModule().dict();
            if (code == 0) {
                globals.putString("__file__", PyStr.of(script));
            }
            try {
                Calls.method(
                        interpreter.builtins,
                        "exec",
                        PyStr.of(code == 0 ? Files.readString(files.getPath(script)) : args[code]),
                        globals);
            } catch (PyError error) {
                if (!error.matches(Exc.SystemExit)) {
                    Calls.method(Imports.module("traceback"), "print_exception", error.value);
                }
            }
        }
    }
}
