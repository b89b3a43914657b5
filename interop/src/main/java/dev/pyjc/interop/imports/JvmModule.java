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
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.PathArgument;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Tools for using Java from Python: references, arrays, and markers that force a primitive type. */
@NativeModule("jvm")
final class JvmModule {
    private JvmModule() {}

    @Init
    static void init(PyModule module) {
        // Naming it here bundles the finder with this module.
        Imports.module("_jvm");
        for (Class<?> type : List.of(
                boolean.class, byte.class, char.class, short.class, int.class, long.class, float.class, double.class)) {
            module.add("j" + type.getName(), new Primitive(type));
        }
    }

    /** Makes the classes of a JAR file or a folder importable. */
    @Export("path")
    static void add_reference(Object path) {
        PathArgument given = PathArgument.of(path, "add_reference", "path");
        Path location;
        try {
            location = FileSpace.current().resolve(given.text());
            FileSpace.current().status(location, true);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, given.original());
        }
        try {
            JavaPackages packages = JavaPackages.current();
            packages.addReference(onDisk(location));
            // Service providers, such as JDBC drivers, are found through this loader.
            Thread.currentThread().setContextClassLoader(packages.loader());
        } catch (IOException | UncheckedIOException | InvalidPathException failure) {
            throw Errors.of(
                    Exc.ImportError,
                    "cannot add " + Convert.repr(given.original()) + " as a reference (" + failure.getMessage()
                            + "): give a JAR file or a folder of classes ");
        }
    }

    /** A JAR that is bundled as a resource must be a file of its own before Java can load it. */
    private static Path onDisk(Path location) throws IOException {
        if (FileSpace.current().bundled(location) == null) {
            return location;
        }
        Path copy = Files.createTempFile("pyjc", ".jar");
        copy.toFile().deleteOnExit();
        return Files.write(copy, FileSpace.current().readAll(FileSpace.current().text(location)));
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
