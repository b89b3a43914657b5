package dev.pyjc.interop.imports;

import dev.pyjc.interop.types.JavaArrayMethods;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaTypes;
import dev.pyjc.interop.values.Primitive;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Tools for using Java from Python: references, arrays, and markers that force a primitive type. */
@NativeModule("jvm")
final class JvmModule {
    private JvmModule() {}

    @Init
    static void init(PyModule module) {
        for (Class<?> type : List.of(
                boolean.class, byte.class, char.class, short.class, int.class, long.class, float.class, double.class)) {
            module.add("j" + type.getName(), new Primitive(type));
        }
    }

    /** Makes the classes of a JAR file or a folder importable. */
    @Export("path")
    static void add_reference(Object path) {
        Object paths = Attributes.get(Imports.module("os"), "path");
        Object absolute = Calls.method(Imports.module("os"), "fsdecode", Calls.method(paths, "abspath", path));
        Calls.method(Imports.module("os"), "stat", absolute);
        try {
            JavaPackages packages = JavaPackages.current();
            packages.addReference(Path.of(absolute.toString()));
            // Service providers, such as JDBC drivers, are found through this loader.
            Thread.currentThread().setContextClassLoader(packages.loader());
        } catch (IOException | UncheckedIOException | InvalidPathException failure) {
            throw Errors.of(
                    Exc.ImportError,
                    "cannot add " + Convert.repr(absolute) + " as a reference (" + failure.getMessage()
                            + "): give a JAR file or a folder of classes that lies on the disk");
        }
    }

    /** Makes a Java array of a type, with a given length or with the given items. */
    @Export("type, length_or_items")
    static Object array(Object type, Object lengthOrItems) {
        return JavaObject.wrap(JavaArrayMethods.create(JavaTypes.classOf(type), lengthOrItems));
    }

    /** The class of arrays of a type, for choosing an overload or for making an array of arrays. */
    @Export("type")
    static Object array_type(Object type) {
        return JavaTypes.of(JavaTypes.classOf(type).arrayType());
    }
}
