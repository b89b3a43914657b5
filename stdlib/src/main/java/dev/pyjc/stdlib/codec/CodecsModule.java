package dev.pyjc.stdlib.codec;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.CodecRegistry;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.codec.SingleByte;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.text.PyStr;

/** The codec registry and the built-in codecs; use them through the codecs module. */
@NativeModule("_codecs")
@Members({WideCodecFunctions.class, EscapeCodecs.class, Charmap.class, Utf7.class})
final class CodecsModule {
    private CodecsModule() {}

    /** Adds a function that takes the name of an encoding and returns its CodecInfo or None. */
    @Export
    static void register(Object searchFunction) {
        CodecRegistry.current().register(searchFunction);
    }

    /** Removes a search function, and clears the cache of codecs. */
    @Export
    static void unregister(Object searchFunction) {
        CodecRegistry.current().unregister(searchFunction);
    }

    /** The CodecInfo of an encoding. */
    @Export
    static Object lookup(String encoding) {
        return Codecs.lookup(Codecs.checkName(encoding));
    }

    /** Encodes an object with the codec of an encoding. */
    @Export("obj, encoding='utf-8', errors=?")
    static Object encode(Object object, String encoding, String errors) {
        return Codecs.run((PyTuple) lookup(encoding), true, object, encoding, Codecs.checkName(errors));
    }

    /** Decodes an object with the codec of an encoding. */
    @Export("obj, encoding='utf-8', errors=?")
    static Object decode(Object object, String encoding, String errors) {
        return Codecs.run((PyTuple) lookup(encoding), false, object, encoding, Codecs.checkName(errors));
    }

    /** Names a function that takes a UnicodeError and returns a replacement and the position to go on from. */
    @Export(name = "register_error")
    static void registerError(String errors, Object handler) {
        CodecRegistry.current().registerHandler(errors, handler);
    }

    /** Removes an error handler that is not built in, and tells whether there was one. */
    @Export(name = "_unregister_error")
    static boolean unregisterError(String errors) {
        return CodecRegistry.current().unregisterHandler(errors);
    }

    /** The error handler of this name. */
    @Export(name = "lookup_error")
    static Object lookupError(String name) {
        return CodecRegistry.current().handler(name);
    }

    @Export(value = "str, errors=None, /", name = "utf_8_encode")
    static Object encodeUtf8(PyStr text, String errors) {
        return encoded(Utf8.encode(text, errors), text);
    }

    @Export(value = "data, errors=None, final=False, /", name = "utf_8_decode")
    static Object decodeUtf8(Buffer data, String errors, boolean last) {
        return Utf8.decode(data, errors, last).toTuple();
    }

    @Export(value = "str, errors=None, /", name = "ascii_encode")
    static Object encodeAscii(PyStr text, String errors) {
        return encoded(SingleByte.encode(text, SingleByte.ASCII, errors), text);
    }

    @Export(value = "data, errors=None, /", name = "ascii_decode")
    static Object decodeAscii(Buffer data, String errors) {
        return PyTuple.of(SingleByte.decode(data, SingleByte.ASCII, errors), (long) data.length);
    }

    @Export(value = "str, errors=None, /", name = "latin_1_encode")
    static Object encodeLatin1(PyStr text, String errors) {
        return encoded(SingleByte.encode(text, SingleByte.LATIN_1, errors), text);
    }

    @Export(value = "data, errors=None, /", name = "latin_1_decode")
    static Object decodeLatin1(Buffer data, String errors) {
        return PyTuple.of(data.toLatin1(), (long) data.length);
    }

    @Export(value = "data, errors=None, /", name = "readbuffer_encode")
    static Object readBuffer(Object data, String errors) {
        Buffer bytes = bytesOrUtf8(data);
        return PyTuple.of(PyBytes.of(bytes.toBytes()), (long) bytes.length);
    }

    /** The pair that an encoder returns. */
    static PyTuple encoded(byte[] bytes, PyStr text) {
        return PyTuple.of(PyBytes.of(bytes), (long) text.length());
    }

    static Buffer bytesOrUtf8(Object data) {
        return data instanceof PyStr text ? Buffer.of(Utf8.encode(text)) : Buffers.read(data);
    }
}
