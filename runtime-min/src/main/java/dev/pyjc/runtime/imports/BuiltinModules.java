package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.bind.NativeModules;
import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;

/** The native modules as the import system sees them. */
public final class BuiltinModules {
    private static final String FOLDER = "dev/pyjc/modules/";
    private static final String PREFIX = "Native_";
    private static final String SUFFIX = ".class";

    /** The name under which sysconfig imports the data of the build. */
    private static final String CONFIGURATION = "_sysconfigdata__" + Sys.PLATFORM + "_";

    private BuiltinModules() {}

    static boolean exists(String name) {
        return name.equals("sys") || (isForThisSystem(name) && NativeModules.exists(implementationOf(name)));
    }

    private static String implementationOf(String name) {
        return name.equals(CONFIGURATION) ? "_sysconfig" : name;
    }

    /** A new module, or null if there is none of this name. There is only one {@code sys} and one {@code builtins}. */
    static PyModule create(String name) {
        if (name.equals("sys") || name.equals("builtins")) {
            return name.equals("sys") ? Interpreter.current().sys : Interpreter.current().builtins;
        }
        return isForThisSystem(name) ? NativeModules.create(implementationOf(name)) : null;
    }

    private static boolean isForThisSystem(String name) {
        return switch (name) {
            case "nt", "_winapi", "winreg", "msvcrt", "_overlapped" ->
                FileSpace.current().isWindows();
            case "posix", "_posixsubprocess", "pwd", "grp", "fcntl", "termios", "resource" ->
                !FileSpace.current().isWindows();
            default -> true;
        };
    }

    /** {@code sys.builtin_module_names}. */
    public static PyTuple names() {
        Set<String> names = new TreeSet<>(Bundles.current().nativeModules());
        if (names.isEmpty()) {
            scanClassPath(names);
        }
        if (names.contains(implementationOf(CONFIGURATION))) {
            names.add(CONFIGURATION);
        }
        names.add("sys");
        names.add("builtins");
        PyList result = new PyList();
        for (String name : names) {
            if (isForThisSystem(name)) {
                result.append(PyStr.intern(name));
            }
        }
        return Iteration.toTuple(result);
    }

    private static void scanClassPath(Set<String> names) {
        try {
            for (URL url :
                    Collections.list(BuiltinModules.class.getClassLoader().getResources(FOLDER))) {
                if (url.openConnection() instanceof JarURLConnection archive) {
                    for (JarEntry entry : Collections.list(archive.getJarFile().entries())) {
                        addModule(entry.getName(), names);
                    }
                } else if (url.getProtocol().equals("file")) {
                    for (String file : Objects.requireNonNull(new File(url.toURI()).list())) {
                        addModule(FOLDER + file, names);
                    }
                }
            }
        } catch (IOException | URISyntaxException failure) {
            throw Errors.of(Exc.ImportError, "cannot list the built-in modules on the class path: " + failure);
        }
    }

    private static void addModule(String resource, Set<String> names) {
        if (resource.startsWith(FOLDER + PREFIX) && resource.endsWith(SUFFIX) && resource.indexOf('$') < 0) {
            names.add(resource.substring(FOLDER.length() + PREFIX.length(), resource.length() - SUFFIX.length()));
        }
    }

    /** {@code sys.stdlib_module_names}: the top-level names of the library, whether bundled or not. */
    public static Object libraryNames() {
        PyList names = Iteration.toList(names());
        for (String name : Bundles.current().leftOutModules()) {
            addLibraryName(name, names);
        }
        String library = SourceFiles.standardLibrary();
        try {
            for (String file :
                    library == null ? List.<String>of() : FileSpace.current().list(library)) {
                addLibraryName(file.endsWith(".py") ? file.substring(0, file.length() - ".py".length()) : file, names);
            }
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, PyStr.of(library));
        }
        return Calls.call(PyFrozenSet.TYPE, names);
    }

    private static void addLibraryName(String name, PyList names) {
        boolean hidden = name.equals("test") || (name.startsWith("__") && !name.equals("__future__"));
        if (!hidden && name.indexOf('.') < 0 && name.indexOf('-') < 0) {
            names.append(PyStr.of(name));
        }
    }
}
