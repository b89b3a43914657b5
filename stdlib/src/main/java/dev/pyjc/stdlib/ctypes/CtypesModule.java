package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;

/** Create and manipulate C compatible data types in Python. */
@NativeModule("_ctypes")
final class CtypesModule {
    static final String NO_NATIVE_CODE =
            "pyjc cannot run native code through ctypes; use a pure-Python or a Java library in its place";

    private static final PyType ARGUMENT_ERROR = Exc.define("ctypes.ArgumentError", Exc.Exception);

    @Constant
    static final int RTLD_LOCAL = 0;

    @Constant
    static final int RTLD_GLOBAL = 0x100;

    @Constant
    static final int FUNCFLAG_CDECL = 1;

    @Constant
    static final int FUNCFLAG_PYTHONAPI = 4;

    @Constant
    static final int FUNCFLAG_USE_ERRNO = 8;

    @Constant
    static final int FUNCFLAG_USE_LASTERROR = 16;

    @Constant
    static final int SIZEOF_TIME_T = 8;

    /** The classes that programs derive from. They have metaclasses, and so each interpreter makes its own. */
    public static final class Roots {
        final PyType simple = root("_SimpleCData", SimpleType.TYPE, SimpleType.Instances.TYPE);
        final PyType array = root("Array", ArrayType.TYPE, ArrayMethods.TYPE);
        final PyType structure = root("Structure", RecordType.STRUCTURE, RecordType.Instances.TYPE);
        final PyType union = root("Union", RecordType.UNION, RecordType.Instances.TYPE);
        final PyType pointer = root("_Pointer", PointerType.TYPE, PointerType.Instances.TYPE);
        final PyType function = root("CFuncPtr", FunctionType.TYPE, FunctionType.Instances.TYPE);

        static Roots current() {
            return Interpreter.current().state(Roots.class);
        }

        private static PyType root(String name, PyType metaclass, PyType base) {
            PyDict namespace = new PyDict();
            namespace.putString("__module__", PyStr.of("_ctypes"));
            namespace.putString("__slots__", PyTuple.EMPTY);
            return (PyType) Calls.call(metaclass, PyStr.of(name), PyTuple.of(base), namespace);
        }
    }

    private final Map<ThreadState, Integer> errnos = new WeakHashMap<>();

    @Init
    static void init(PyModule module) {
        if (Sys.PLATFORM.equals("win32")) {
            throw Errors.importError(
                    Exc.ImportError,
                    "ctypes needs kernel32 on Windows, and " + NO_NATIVE_CODE,
                    PyStr.of("_ctypes"),
                    Py.NONE);
        }
        Roots roots = Roots.current();
        for (PyType root :
                List.of(roots.simple, roots.array, roots.structure, roots.union, roots.pointer, roots.function)) {
            module.add(root.name(), root);
        }
        for (MemoryFunction function : MemoryFunction.values()) {
            module.add("_" + function.name().toLowerCase(Locale.ROOT) + "_addr", function.address());
        }
        module.add("CField", CField.TYPE);
        module.add("ArgumentError", ARGUMENT_ERROR);
        module.add("__version__", PyStr.of("1.1.0"));
    }

    static String undefinedSymbol(Object name) {
        return "undefined symbol: " + name + " (" + NO_NATIVE_CODE + ")";
    }

    static PyError argumentError(int index, PyError cause) {
        return Errors.of(
                ARGUMENT_ERROR,
                "argument " + (index + 1) + ": " + cause.value.type().name() + ": " + Convert.str(cause.value));
    }

    /** Refuse any shared library. None gives a handle without symbols, as importing ctypes needs one. */
    @Export("name, mode=0, /")
    static long dlopen(Object name, int mode) {
        if (name != Py.NONE) {
            throw Errors.of(Exc.OSError, Convert.str(name) + ": cannot open shared object file: " + NO_NATIVE_CODE);
        }
        return 0;
    }

    private static CData instance(Object value, String function) {
        if (!(value instanceof CData data)) {
            throw Errors.typeError(function + "() argument must be a ctypes instance, not '" + Types.name(value) + "'");
        }
        return data;
    }

    private static CType described(Object value, String complaint) {
        CType info = value instanceof CData data ? data.info : CType.find(value);
        if (info == null) {
            throw Errors.typeError(complaint);
        }
        return info;
    }

    /** Return the size in bytes of a C type or instance. */
    @Export
    static int sizeof(Object obj) {
        return obj instanceof CData data ? data.size : described(obj, "this type has no size").size;
    }

    /** Return the alignment requirements of a C type or instance. */
    @Export
    static int alignment(Object obj) {
        return described(obj, "no alignment info").alignment;
    }

    /** Return the format, the number of dimensions and the shape of a C type or instance. */
    @Export
    static Object buffer_info(Object obj) {
        CType info = described(obj, "not a ctypes type or object");
        Object[] shape =
                Arrays.stream(info.dimensions()).mapToObj(Long::valueOf).toArray();
        return PyTuple.of(PyStr.of(info.format), (long) shape.length, PyTuple.of(shape));
    }

    /** Return the address of the C instance's internal buffer. */
    @Export
    static long addressof(Object obj) {
        return instance(obj, "addressof").place.address();
    }

    /** Return a pointer lookalike to a C instance, only usable as function argument. */
    @Export("obj, offset=0, /")
    static Object byref(Object obj, long offset) {
        return new ByReference(instance(obj, "byref"), offset);
    }

    /** Resize the memory buffer of a ctypes instance. */
    @Export
    static void resize(Object obj, int size) {
        CData data = instance(obj, "resize");
        if (size < data.info.size) {
            throw Errors.valueError("minimum size is " + data.info.size);
        }
        if (!data.ownsMemory) {
            throw Errors.valueError("Memory cannot be resized because this object doesn't own it");
        }
        if (size > data.place.room()) {
            Block larger = new Block(new byte[size]);
            larger.copy(0, data.place.block(), 0, data.size);
            data.place = new Place(larger, 0);
        }
        data.size = size;
    }

    @Export
    static Object _unpickle(Object type, PyTuple state) {
        Object instance = Calls.method(type, "__new__", type);
        Calls.method(instance, "__setstate__", state.items());
        return instance;
    }

    /** Return this thread's private copy of errno. */
    @Export
    synchronized int get_errno() {
        return errnos.getOrDefault(ThreadState.current(), 0);
    }

    /** Set this thread's private copy of errno, and return the old value. */
    @Export
    synchronized int set_errno(int value) {
        return Objects.requireNonNullElse(errnos.put(ThreadState.current(), value), 0);
    }
}
