package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Binding;
import dev.pyjc.runtime.bind.MemberTable;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyNamespace;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.imports.ModuleSpecs;
import dev.pyjc.runtime.imports.SourceFiles;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.KeyedHash;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.util.List;
import java.util.Map;

/** The attributes of {@code sys} that describe the implementation and its options. */
public final class SysFacts {
    private static final long HEX_VERSION = 0x030E03F0;

    private static final PyType VERSION_INFO =
            StructSequence.defineSealed("sys.version_info", 5, "major", "minor", "micro", "releaselevel", "serial");
    private static final PyType FLOAT_INFO =
            define("float_info", 11, "max max_exp max_10_exp min min_exp min_10_exp dig mant_dig epsilon radix rounds");
    private static final PyType INT_INFO =
            define("int_info", 4, "bits_per_digit sizeof_digit default_max_str_digits str_digits_check_threshold");
    private static final PyType HASH_INFO =
            define("hash_info", 9, "width modulus inf nan imag algorithm hash_bits seed_bits cutoff");
    private static final PyType THREAD_INFO = define("thread_info", 3, "name lock version");
    private static final PyType FLAGS = define(
            "flags",
            18,
            "debug inspect interactive optimize dont_write_bytecode no_user_site no_site ignore_environment verbose"
                    + " bytes_warning quiet hash_randomization isolated dev_mode utf8_mode warn_default_encoding"
                    + " safe_path int_max_str_digits gil thread_inherit_context context_aware_warnings");

    private SysFacts() {}

    private static PyType define(String name, int visible, String fields) {
        return StructSequence.defineSealed("sys." + name, visible, fields.split(" "));
    }

    static void addTo(PyModule sys, InterpreterOptions options) {
        if (KeyedHash.isMisconfigured()) {
            System.err.println(
                    "pyjc: ignoring PYTHONHASHSEED, which must be \"random\" or an integer from 0 to 4294967295");
        }
        addVersion(sys);
        addNumbers(sys);
        addOptions(sys, options);
        sys.add("platform", PyStr.intern(Sys.PLATFORM));
        sys.add(
                "thread_info",
                StructSequence.of(THREAD_INFO, PyStr.of(Sys.WINDOWS ? "nt" : "pthread"), Py.NONE, Py.NONE));
        String library = SourceFiles.standardLibrary();
        String home = library == null ? null : new File(library).getParent();
        for (String name : List.of("prefix", "exec_prefix", "base_prefix", "base_exec_prefix")) {
            sys.add(name, PyStr.of(home == null ? "" : home));
        }
        sys.add("_stdlib_dir", library == null ? Py.NONE : PyStr.of(library));
        sys.add("platlibdir", PyStr.intern("lib"));
        sys.add("pycache_prefix", Py.NONE);
        sys.add("_home", Py.NONE);
        sys.add("_framework", PyStr.EMPTY);
        if (Sys.WINDOWS) {
            sys.add("winver", PyStr.of("3.14"));
            sys.add("_vpath", PyStr.EMPTY);
            MemberTable.fill(sys, "sys", Binding.load(WindowsVersion.class.getName() + "_Binding"));
        } else {
            sys.add("abiflags", PyStr.EMPTY);
        }
    }

    private static void addVersion(PyModule sys) {
        Object version = StructSequence.of(VERSION_INFO, 3L, 14L, 3L, PyStr.intern("final"), 0L);
        sys.add("version_info", version);
        sys.add("hexversion", HEX_VERSION);
        sys.add("api_version", 1013L);
        sys.add("version", PyStr.of("3.14.3 (pyjc) [Java " + System.getProperty("java.version") + "]"));
        sys.add("copyright", PyStr.of(SiteObject.COPYRIGHT));
        sys.add("_git", PyTuple.of(PyStr.of("pyjc"), PyStr.EMPTY, PyStr.EMPTY));
        sys.add(
                "implementation",
                new PyNamespace()
                        .with("name", PyStr.intern("pyjc"))
                        .with("cache_tag", PyStr.of(ModuleSpecs.CACHE_TAG))
                        .with("version", version)
                        .with("hexversion", HEX_VERSION)
                        .with("supports_isolated_interpreters", false));
    }

    private static void addNumbers(PyModule sys) {
        sys.add("maxsize", Long.MAX_VALUE);
        sys.add("maxunicode", (long) Character.MAX_CODE_POINT);
        sys.add("byteorder", PyStr.intern("little"));
        sys.add("float_repr_style", PyStr.intern("short"));
        sys.add(
                "float_info",
                StructSequence.of(
                        FLOAT_INFO,
                        Double.MAX_VALUE,
                        1024L,
                        308L,
                        Double.MIN_NORMAL,
                        -1021L,
                        -307L,
                        15L,
                        53L,
                        0x1p-52,
                        2L,
                        1L));
        sys.add("int_info", StructSequence.of(INT_INFO, 30L, 4L, 4300L, 640L));
        sys.add(
                "hash_info",
                StructSequence.of(
                        HASH_INFO,
                        64L,
                        (1L << 61) - 1,
                        314_159L,
                        0L,
                        1_000_003L,
                        PyStr.of(KeyedHash.ENABLED ? "siphash13" : "java"),
                        32L,
                        KeyedHash.ENABLED ? 128L : 0L,
                        0L));
    }

    private static void addOptions(PyModule sys, InterpreterOptions options) {
        sys.add("warnoptions", SysNamespace.listOf(options.warnOptions));
        PyList original = SysNamespace.listOf(List.of("pyjc"));
        original.extend(SysNamespace.listOf(options.originalArguments));
        sys.add("orig_argv", original);
        PyDict extended = new PyDict();
        for (Map.Entry<String, String> option : options.extended.entrySet()) {
            extended.putString(option.getKey(), option.getValue() == null ? Boolean.TRUE : PyStr.of(option.getValue()));
        }
        sys.add("_xoptions", extended);
        sys.add(
                "flags",
                StructSequence.of(
                        FLAGS,
                        0L,
                        flag(options.inspect),
                        flag(options.interactive),
                        (long) options.optimize,
                        1L,
                        flag(options.noUserSite),
                        flag(options.noSite),
                        flag(options.ignoreEnvironment),
                        (long) options.verbose,
                        (long) options.bytesWarning,
                        flag(options.quiet),
                        flag(KeyedHash.ENABLED && !"0".equals(System.getenv("PYTHONHASHSEED"))),
                        flag(options.isolated),
                        options.devMode(),
                        flag(options.isOn("utf8", "PYTHONUTF8")),
                        flag(options.isOn("warn_default_encoding", "PYTHONWARNDEFAULTENCODING")),
                        options.safePath,
                        (long) options.maxStrDigits,
                        Py.NONE,
                        flag(options.isOn("thread_inherit_context", "PYTHON_THREAD_INHERIT_CONTEXT")),
                        flag(options.isOn("context_aware_warnings", "PYTHON_CONTEXT_AWARE_WARNINGS"))));
    }

    private static long flag(boolean value) {
        return value ? 1 : 0;
    }
}
