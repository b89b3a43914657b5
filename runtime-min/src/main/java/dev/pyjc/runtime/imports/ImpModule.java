package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.code.TableFormat;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.runtime.thread.RecursiveMutex;
import java.io.File;
import java.nio.ByteBuffer;

/** The low-level parts of importing that importlib needs. */
@NativeModule("_imp")
final class ImpModule {
    /** Differs from every CPython's, and from that of a pyjc with other classes, so that none reads another's bytecode files. Ends in CR LF, as theirs do. */
    @Constant("pyc_magic_number_token")
    static final int MAGIC = 0x0A0D_4A00 + TableFormat.VERSION;

    private static final long FNV_PRIME = 0x100000001b3L;

    private ImpModule() {}

    /** The interpreter's global import lock. */
    static final class ImportLock {
        final RecursiveMutex mutex = new RecursiveMutex();
    }

    private static RecursiveMutex lock() {
        return Interpreter.current().state(ImportLock.class).mutex;
    }

    @Init
    static void init(PyModule module) {
        module.add("check_hash_based_pycs", PyStr.of("default"));
    }

    /** Take the interpreter's import lock. */
    @Export
    static void acquire_lock() {
        lock().acquire(Blocking.FOREVER);
    }

    /** Release the interpreter's import lock. */
    @Export
    static void release_lock() {
        if (!lock().release()) {
            throw Errors.runtimeError("not holding the import lock");
        }
    }

    /** Return whether any thread holds the import lock. */
    @Export
    static boolean lock_held() {
        return lock().isHeld();
    }

    /** Return 1 for a built-in module, -1 for one that cannot be made again, and 0 for any other name. */
    @Export
    static int is_builtin(String name) {
        return name.equals("sys") || name.equals("builtins") ? -1 : BuiltinModules.exists(name) ? 1 : 0;
    }

    /** Make the built-in module that the spec names, complete; return None if there is none. */
    @Export
    static Object create_builtin(Object spec) {
        Object name = Attributes.get(spec, "name");
        if (!(name instanceof PyStr)) {
            throw Errors.typeError("name must be string, not " + Types.name(name));
        }
        return BuiltinModules.create(name.toString());
    }

    /** Return 0: create_builtin() leaves nothing to do. */
    @Export
    static int exec_builtin(Object mod) {
        return 0;
    }

    /** Return the file suffixes of C extension modules: none, as those cannot be loaded. */
    @Export
    static Object extension_suffixes() {
        return new PyList();
    }

    /** Raise ImportError: C extension modules cannot be loaded. */
    @Export("spec, file=?, /")
    static void create_dynamic(Object spec, Object file) {
        throw Errors.importError(
                Exc.ImportError,
                "pyjc cannot load C extension modules; use a pure-Python version of this package",
                Attributes.get(spec, "name"),
                Attributes.get(spec, "origin"));
    }

    /** Return whether the module is frozen. */
    @Export
    static boolean is_frozen(String name) {
        return FrozenModules.originOf(name) != null;
    }

    /** Return (data, is_package, original_name) for a frozen module, else None. */
    @Export("name, /, *, withdata=False")
    static Object find_frozen(String name, boolean withdata) {
        return is_frozen(name) ? PyTuple.of(Py.NONE, false, PyStr.of(FrozenModules.originOf(name))) : null;
    }

    /** Return the code of a frozen module. */
    @Export("name, data=None, /")
    static Object get_frozen_object(String name, Object data) {
        requireFrozen(name);
        return FrozenModules.code(name);
    }

    /** Return whether a frozen module is a package, which none is. */
    @Export
    static boolean is_frozen_package(String name) {
        requireFrozen(name);
        return false;
    }

    private static void requireFrozen(String name) {
        if (!is_frozen(name)) {
            throw Errors.importError(
                    Exc.ImportError, "No such frozen object named '" + name + "'", PyStr.of(name), null);
        }
    }

    /** Return the names of the frozen modules. */
    @Export
    static Object _frozen_module_names() {
        return PyList.wrap(new Object[] {PyStr.of(FrozenModules.CORE), PyStr.of(FrozenModules.EXTERNAL)});
    }

    /** Choose between the frozen and the source form of optional modules. Every such module has only its source. */
    @Export
    static void _override_frozen_modules_for_tests(int override) {}

    /** Tell code that was read from a bytecode file where its source now is. */
    @Export
    static void _fix_co_filename(PyCode code, PyStr path) {
        code.relocate(path);
    }

    /** Return the 8 bytes by which a bytecode file recognises its source. */
    @Export("key, source")
    static byte[] source_hash(long key, Buffer source) {
        long hash = key;
        for (byte next : source.toBytes()) {
            hash = (hash ^ (next & 0xff)) * FNV_PRIME;
        }
        return ByteBuffer.allocate(Long.BYTES).putLong(hash).array();
    }

    /** The entry of sys.path_hooks for zip files. It imports zipimport only for a path that may be one. */
    @Export
    static Object _zip_path_hook(Object path) {
        if (path instanceof PyStr text && !Bundles.current().covers(text + File.separator)) {
            File file = new File(text.toString());
            if (SourceFiles.liesInArchive(
                    file.isAbsolute() ? file : new File(FileSpace.current().directory(), text.toString()))) {
                // An ordinary import would search the archive too, and so come back here.
                Object zipimport = Interpreter.current().importer.loader.loadBundled(PyStr.intern("zipimport"));
                if (zipimport != null) {
                    return Calls.method(zipimport, "zipimporter", path);
                }
            }
        }
        throw Errors.importError(Exc.ImportError, "not a Zip file", null, path);
    }
}
