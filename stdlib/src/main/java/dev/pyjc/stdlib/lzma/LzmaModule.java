package dev.pyjc.stdlib.lzma;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;

/** Incremental XZ and LZMA compression. */
@NativeModule("_lzma")
final class LzmaModule {
    static final PyType ERROR = Exc.define("_lzma.LZMAError", Exc.Exception);

    @Constant
    static final int FORMAT_AUTO = 0;

    @Constant
    static final int FORMAT_XZ = 1;

    @Constant
    static final int FORMAT_ALONE = 2;

    @Constant
    static final int FORMAT_RAW = 3;

    @Constant
    static final int CHECK_NONE = 0;

    @Constant
    static final int CHECK_CRC32 = 1;

    @Constant
    static final int CHECK_CRC64 = 4;

    @Constant
    static final int CHECK_SHA256 = 10;

    @Constant
    static final int CHECK_ID_MAX = 15;

    @Constant
    static final int CHECK_UNKNOWN = 16;

    @Constant
    static final long FILTER_LZMA1 = 0x4000_0000_0000_0001L;

    @Constant
    static final int FILTER_LZMA2 = 33;

    @Constant
    static final int FILTER_DELTA = 3;

    @Constant
    static final int FILTER_X86 = 4;

    @Constant
    static final int FILTER_POWERPC = 5;

    @Constant
    static final int FILTER_IA64 = 6;

    @Constant
    static final int FILTER_ARM = 7;

    @Constant
    static final int FILTER_ARMTHUMB = 8;

    @Constant
    static final int FILTER_SPARC = 9;

    @Constant
    static final int MF_HC3 = 3;

    @Constant
    static final int MF_HC4 = 4;

    @Constant
    static final int MF_BT2 = 18;

    @Constant
    static final int MF_BT3 = 19;

    @Constant
    static final int MF_BT4 = 20;

    @Constant
    static final int MODE_FAST = 1;

    @Constant
    static final int MODE_NORMAL = 2;

    @Constant
    static final int PRESET_DEFAULT = 6;

    @Constant
    static final long PRESET_EXTREME = 1L << 31;

    private LzmaModule() {}

    @Init
    static void init(PyModule module) {
        module.add("LZMAError", ERROR);
        module.add("LZMACompressor", LzmaCompressor.TYPE);
        module.add("LZMADecompressor", LzmaDecompressor.TYPE);
    }

    static PyError badOptions() {
        return Errors.of(ERROR, "Invalid or unsupported options");
    }

    /** Test whether the given integrity check is supported. */
    @Export("check_id, /")
    static boolean is_check_supported(int check) {
        return check == CHECK_NONE || check == CHECK_CRC32 || check == CHECK_CRC64 || check == CHECK_SHA256;
    }

    /** Return a bytes object encoding the options (properties) of the filter specified by filter (a dict). */
    @Export
    static byte[] _encode_filter_properties(Object filter) {
        return LzmaFilter.parse(filter).properties();
    }

    /** Return a dict describing a filter with the given ID and encoded properties. */
    @Export
    static Object _decode_filter_properties(long id, Buffer properties) {
        return LzmaFilter.describe(id, properties.toBytes());
    }
}
