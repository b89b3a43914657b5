package dev.pyjc.stdlib.lzma;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.stdlib.compression.PyCompressor;
import dev.pyjc.stdlib.support.ByteSink;
import dev.pyjc.stdlib.support.Unpicklable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.tukaani.xz.FilterOptions;
import org.tukaani.xz.FinishableOutputStream;
import org.tukaani.xz.FinishableWrapperOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;

/** Create a compressor object for compressing data incrementally. */
@Members({PyCompressor.Shared.class, Unpicklable.class})
final class LzmaCompressor extends PyCompressor {
    static final PyType TYPE = PyType.builtin("_lzma.LZMACompressor", LzmaCompressor.class);

    private LzmaCompressor(OutputStream stream, ByteSink sink) {
        super(TYPE, stream, sink);
    }

    @Constructor("format=1, check=-1, preset=None, filters=None")
    static Object create(PyType cls, int format, int check, Object preset, Object filters) {
        if (format != LzmaModule.FORMAT_XZ && check != -1 && check != LzmaModule.CHECK_NONE) {
            throw Errors.of(LzmaModule.ERROR, "Integrity checks are only supported by FORMAT_XZ");
        }
        if (preset != Py.NONE && filters != Py.NONE) {
            throw Errors.valueError("Cannot specify both preset and filter chain");
        }
        long level = preset == Py.NONE ? LzmaModule.PRESET_DEFAULT : LzmaFilter.unsigned(preset);
        if (format < LzmaModule.FORMAT_XZ || format > LzmaModule.FORMAT_RAW) {
            throw Errors.valueError("Invalid container format: " + format);
        }
        if (format == LzmaModule.FORMAT_RAW && filters == Py.NONE) {
            throw Errors.valueError("Must specify filters for FORMAT_RAW");
        }
        long usual = format == LzmaModule.FORMAT_XZ ? LzmaModule.FILTER_LZMA2 : LzmaModule.FILTER_LZMA1;
        LzmaFilter[] chain = filters == Py.NONE
                ? new LzmaFilter[] {LzmaFilter.preset(usual, level)}
                : LzmaFilter.parseChain(filters);
        ByteSink sink = new ByteSink();
        try {
            return new LzmaCompressor(
                    switch (format) {
                        case LzmaModule.FORMAT_XZ -> xz(chain, check == -1 ? LzmaModule.CHECK_CRC64 : check, sink);
                        case LzmaModule.FORMAT_ALONE -> alone(chain, sink);
                        default -> raw(chain, sink);
                    },
                    sink);
        } catch (IOException e) {
            throw LzmaModule.badOptions();
        }
    }

    private static OutputStream xz(LzmaFilter[] chain, int check, ByteSink sink) throws IOException {
        if (!LzmaModule.is_check_supported(check)) {
            throw Errors.of(LzmaModule.ERROR, "Unsupported integrity check");
        }
        if (chain[chain.length - 1].id != LzmaModule.FILTER_LZMA2) {
            throw LzmaModule.badOptions();
        }
        return new XZOutputStream(
                sink, Arrays.stream(chain).map(filter -> filter.options).toArray(FilterOptions[]::new), check);
    }

    private static OutputStream alone(LzmaFilter[] chain, ByteSink sink) throws IOException {
        if (chain[0].id != LzmaModule.FILTER_LZMA1) {
            throw Errors.valueError("Invalid filter chain for FORMAT_ALONE - must be a single LZMA1 filter");
        }
        return new LZMAOutputStream(sink, (LZMA2Options) chain[0].options, -1L);
    }

    private static OutputStream raw(LzmaFilter[] chain, ByteSink sink) throws IOException {
        FinishableOutputStream stream = new FinishableWrapperOutputStream(sink);
        for (int i = chain.length - 1; i >= 0; i--) {
            stream = chain[i].id == LzmaModule.FILTER_LZMA1
                    ? new LZMAOutputStream(stream, (LZMA2Options) chain[i].options, true)
                    : chain[i].options.getOutputStream(stream);
        }
        return stream;
    }
}
