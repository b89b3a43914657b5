package dev.pyjc.stdlib.lzma;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.stdlib.compression.PyDecompressor;
import dev.pyjc.stdlib.compression.StreamDecoder;
import dev.pyjc.stdlib.support.Unpicklable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.UnsupportedOptionsException;
import org.tukaani.xz.XZFormatException;

/** Create a decompressor object for decompressing data incrementally. */
@Members({PyDecompressor.Shared.class, Unpicklable.class})
final class LzmaDecompressor extends PyDecompressor {
    static final PyType TYPE = PyType.builtin("_lzma.LZMADecompressor", LzmaDecompressor.class);

    private final Container container;

    private LzmaDecompressor(Container container) {
        super(TYPE, new StreamDecoder(container), "Already at end of stream");
        this.container = container;
    }

    @Constructor("format=0, memlimit=None, filters=None")
    static Object create(PyType cls, int format, Object memlimit, Object filters) {
        boolean raw = format == LzmaModule.FORMAT_RAW;
        if (raw && memlimit != Py.NONE) {
            throw Errors.valueError("Cannot specify memory limit with FORMAT_RAW");
        }
        int kibibytes = memlimit == Py.NONE ? -1 : (int) Math.min(Integer.MAX_VALUE, Convert.toLong(memlimit) >>> 10);
        if (raw == (filters == Py.NONE)) {
            throw Errors.valueError(
                    raw ? "Must specify filters for FORMAT_RAW" : "Cannot specify filters except with FORMAT_RAW");
        }
        if (format < LzmaModule.FORMAT_AUTO || format > LzmaModule.FORMAT_RAW) {
            throw Errors.valueError("Invalid container format: " + format);
        }
        return new LzmaDecompressor(new Container(format, kibibytes, raw ? LzmaFilter.parseChain(filters) : null));
    }

    /** ID of the integrity check used by the input stream. */
    @Getter
    int check() {
        return container.check;
    }

    private static final class Container implements StreamDecoder.Format {
        private static final int XZ_FIRST_BYTE = 0xFD;
        private static final int ALONE_HEADER_SIZE = 13;
        private static final int MAX_PROPERTIES = 224;
        /** More than the range decoder ever reads for one byte of output. */
        private static final int INPUT_PER_BYTE = 32;

        private final int format;
        private final int memoryLimit;
        private final LzmaFilter[] chain;
        private int check;

        Container(int format, int memoryLimit, LzmaFilter[] chain) {
            this.format = format;
            this.memoryLimit = memoryLimit;
            this.chain = chain;
            this.check = format <= LzmaModule.FORMAT_XZ ? LzmaModule.CHECK_UNKNOWN : LzmaModule.CHECK_NONE;
        }

        @Override
        public InputStream open(InputStream compressed) throws IOException {
            if (chain != null) {
                return openRaw(compressed);
            }
            PushbackInputStream input = new PushbackInputStream(compressed, ALONE_HEADER_SIZE);
            int first = input.read();
            input.unread(first);
            if (format == LzmaModule.FORMAT_XZ || (format == LzmaModule.FORMAT_AUTO && first == XZ_FIRST_BYTE)) {
                SingleXZInputStream stream = new SingleXZInputStream(input, memoryLimit);
                check = stream.getCheckType();
                return stream;
            }
            if (first > MAX_PROPERTIES || first % 9 + first / 9 % 5 > 4) {
                throw new XZFormatException();
            }
            check = LzmaModule.CHECK_NONE;
            if (format == LzmaModule.FORMAT_AUTO) {
                requirePlausibleHeader(input);
            }
            LZMAInputStream stream = new LZMAInputStream(input, memoryLimit);
            stream.enableRelaxedEndCondition();
            return stream;
        }

        /** The old format has no signature, so detection accepts only the sizes that encoders write. */
        private static void requirePlausibleHeader(PushbackInputStream input) throws IOException {
            ByteBuffer header = ByteBuffer.allocate(ALONE_HEADER_SIZE).order(ByteOrder.LITTLE_ENDIAN);
            input.readNBytes(header.array(), 0, 5);
            int dictSize = header.getInt(1);
            int leading = dictSize >>> Integer.numberOfTrailingZeros(dictSize);
            if (dictSize != -1 && leading != 1 && leading != 3) {
                throw new XZFormatException();
            }
            input.readNBytes(header.array(), 5, 8);
            if (header.getLong(5) != -1 && header.getLong(5) >>> 38 != 0) {
                throw new XZFormatException();
            }
            input.unread(header.array());
        }

        private InputStream openRaw(InputStream compressed) throws IOException {
            InputStream stream = compressed;
            for (int i = chain.length - 1; i >= 0; i--) {
                stream = chain[i].id == LzmaModule.FILTER_LZMA1 && chain[i].options instanceof LZMA2Options lzma
                        ? new LZMAInputStream(
                                stream, -1, lzma.getLc(), lzma.getLp(), lzma.getPb(), lzma.getDictSize(), null)
                        : chain[i].options.getInputStream(stream);
            }
            return stream;
        }

        @Override
        public int safeCount(InputStream decoded, int unreadInput) throws IOException {
            return Math.max(1, decoded instanceof LZMAInputStream ? unreadInput / INPUT_PER_BYTE : decoded.available());
        }

        @Override
        public PyError error(Throwable cause) {
            if (cause instanceof UnsupportedOptionsException) {
                return LzmaModule.badOptions();
            }
            if (cause instanceof MemoryLimitException) {
                return Errors.of(LzmaModule.ERROR, "Memory usage limit exceeded");
            }
            return Errors.of(
                    LzmaModule.ERROR,
                    cause instanceof XZFormatException
                            ? "Input format not supported by decoder"
                            : "Corrupt input data");
        }
    }
}
