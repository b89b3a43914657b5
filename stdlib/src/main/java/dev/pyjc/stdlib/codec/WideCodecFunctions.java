package dev.pyjc.stdlib.codec;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.codec.Decoded;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.text.PyStr;

/** The functions of {@code _codecs} for UTF-16 and UTF-32. */
final class WideCodecFunctions {
    private static final int LITTLE = -1;
    private static final int MARKED = 0;
    private static final int BIG = 1;

    private WideCodecFunctions() {}

    @Export(value = "str, errors=None, byteorder=0, /", name = "utf_16_encode")
    static Object encode16(PyStr text, String errors, int order) {
        return CodecsModule.encoded(WideCodec.UTF_16.encode(text, errors, order), text);
    }

    @Export(value = "data, errors=None, final=False, /", name = "utf_16_decode")
    static Object decode16(Buffer data, String errors, boolean last) {
        return WideCodec.UTF_16.decode(data, errors, MARKED, last).toTuple();
    }

    @Export(value = "data, errors=None, byteorder=0, final=False, /", name = "utf_16_ex_decode")
    static Object decode16WithOrder(Buffer data, String errors, int order, boolean last) {
        return decodeWithOrder(WideCodec.UTF_16, data, errors, order, last);
    }

    @Export(value = "str, errors=None, /", name = "utf_16_le_encode")
    static Object encode16Little(PyStr text, String errors) {
        return encode16(text, errors, LITTLE);
    }

    @Export(value = "data, errors=None, final=False, /", name = "utf_16_le_decode")
    static Object decode16Little(Buffer data, String errors, boolean last) {
        return WideCodec.UTF_16.decode(data, errors, LITTLE, last).toTuple();
    }

    @Export(value = "str, errors=None, /", name = "utf_16_be_encode")
    static Object encode16Big(PyStr text, String errors) {
        return encode16(text, errors, BIG);
    }

    @Export(value = "data, errors=None, final=False, /", name = "utf_16_be_decode")
    static Object decode16Big(Buffer data, String errors, boolean last) {
        return WideCodec.UTF_16.decode(data, errors, BIG, last).toTuple();
    }

    @Export(value = "str, errors=None, byteorder=0, /", name = "utf_32_encode")
    static Object encode32(PyStr text, String errors, int order) {
        return CodecsModule.encoded(WideCodec.UTF_32.encode(text, errors, order), text);
    }

    @Export(value = "data, errors=None, final=False, /", name = "utf_32_decode")
    static Object decode32(Buffer data, String errors, boolean last) {
        return WideCodec.UTF_32.decode(data, errors, MARKED, last).toTuple();
    }

    @Export(value = "data, errors=None, byteorder=0, final=False, /", name = "utf_32_ex_decode")
    static Object decode32WithOrder(Buffer data, String errors, int order, boolean last) {
        return decodeWithOrder(WideCodec.UTF_32, data, errors, order, last);
    }

    @Export(value = "str, errors=None, /", name = "utf_32_le_encode")
    static Object encode32Little(PyStr text, String errors) {
        return encode32(text, errors, LITTLE);
    }

    @Export(value = "data, errors=None, final=False, /", name = "utf_32_le_decode")
    static Object decode32Little(Buffer data, String errors, boolean last) {
        return WideCodec.UTF_32.decode(data, errors, LITTLE, last).toTuple();
    }

    @Export(value = "str, errors=None, /", name = "utf_32_be_encode")
    static Object encode32Big(PyStr text, String errors) {
        return encode32(text, errors, BIG);
    }

    @Export(value = "data, errors=None, final=False, /", name = "utf_32_be_decode")
    static Object decode32Big(Buffer data, String errors, boolean last) {
        return WideCodec.UTF_32.decode(data, errors, BIG, last).toTuple();
    }

    private static Object decodeWithOrder(WideCodec codec, Buffer data, String errors, int order, boolean last) {
        Decoded result = codec.decode(data, errors, order, last);
        return PyTuple.of(
                result.text(), (long) result.consumed(), (long) (order == MARKED ? codec.markedOrder(data) : order));
    }
}
