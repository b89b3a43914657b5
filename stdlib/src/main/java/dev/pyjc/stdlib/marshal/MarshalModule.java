package dev.pyjc.stdlib.marshal;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;

/** Reads and writes simple Python values in a binary format. */
@NativeModule("marshal")
final class MarshalModule {
    @Constant("version")
    static final int VERSION = 5;

    private MarshalModule() {}

    /** Return the value as bytes. Raise ValueError if it holds something that the format lacks. */
    @Export("value, version=5, /, *, allow_code=True")
    static byte[] dumps(Object value, int version, boolean allowCode) {
        return new MarshalWriter(version, allowCode).toBytes(value);
    }

    /** Write the value to a binary file. */
    @Export("value, file, version=5, /, *, allow_code=True")
    static Object dump(Object value, Object file, int version, boolean allowCode) {
        return Calls.method(file, "write", PyBytes.of(dumps(value, version, allowCode)));
    }

    /** Return the value at the start of the bytes. */
    @Export("bytes, /, *, allow_code=True")
    static Object loads(Buffer bytes, boolean allowCode) {
        ByteBuffer input = ByteBuffer.wrap(bytes.array, bytes.offset, bytes.length);
        IntFunction<byte[]> source = count -> {
            byte[] chunk = new byte[Math.min(count, input.remaining())];
            input.get(chunk);
            return chunk;
        };
        return new MarshalReader(source, allowCode).readValue("object");
    }

    /** Read one value from a binary file. */
    @Export("file, /, *, allow_code=True")
    static Object load(Object file, boolean allowCode) {
        IntFunction<byte[]> source = count -> {
            Object chunk = Calls.method(file, "read", (long) count);
            if (!(chunk instanceof PyBytes bytes)) {
                throw Errors.typeError("file.read() returned not bytes but " + Types.name(chunk));
            }
            return bytes.bytes();
        };
        return new MarshalReader(source, allowCode).readValue("object");
    }
}
