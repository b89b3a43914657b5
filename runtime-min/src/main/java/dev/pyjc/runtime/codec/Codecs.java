package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;

/** Encoding and decoding by the name of a codec. A null encoding means UTF-8, and null errors mean strict. */
public final class Codecs {
    private static final int UTF_8 = 0;
    private static final int OTHER = -1;

    private Codecs() {}

    /** What {@code str.encode} returns. The array may belong to a bytes object, so it must not be changed. */
    public static byte[] encode(PyStr text, String encoding, String errors) {
        int kind = kindOf(encoding, errors);
        if (kind != OTHER) {
            return kind == UTF_8 ? Utf8.encode(text, errors) : SingleByte.encode(text, kind, errors);
        }
        Object result = run(lookupText(encoding, "codecs.encode()"), true, text, encoding, errors);
        if (result instanceof PyByteArray) {
            Warnings.warn(
                    Exc.RuntimeWarning,
                    "encoder " + encoding + " returned bytearray instead of bytes; "
                            + "use codecs.encode() to encode to arbitrary types",
                    1);
        } else if (!(result instanceof PyBytes)) {
            throw Errors.typeError("'" + encoding + "' encoder returned '" + Types.name(result)
                    + "' instead of 'bytes'; use codecs.encode() to encode to arbitrary types");
        }
        return result instanceof PyBytes bytes
                ? bytes.bytes()
                : Buffers.read(result).toBytes();
    }

    /** What {@code bytes.decode} returns. */
    public static PyStr decode(Buffer data, String encoding, String errors) {
        int kind = kindOf(encoding, errors);
        if (data.length == 0) {
            return PyStr.EMPTY;
        }
        if (kind != OTHER) {
            return kind == UTF_8 ? Utf8.decode(data, errors) : SingleByte.decode(data, kind, errors);
        }
        Object view = PyMemoryView.of(PyBytes.of(data.toBytes()));
        Object result = run(lookupText(encoding, "codecs.decode()"), false, view, encoding, errors);
        if (result instanceof PyStr text) {
            return text;
        }
        throw Errors.typeError("'" + encoding + "' decoder returned '" + Types.name(result)
                + "' instead of 'str'; use codecs.decode() to decode to arbitrary types");
    }

    /** The {@code CodecInfo} of an encoding. */
    public static PyTuple lookup(String encoding) {
        return CodecRegistry.current().lookup(encoding);
    }

    /** The {@code CodecInfo} of a text encoding; for any other codec, the error recommends {@code alternative}. */
    public static PyTuple lookupText(String encoding, String alternative) {
        PyTuple info = lookup(encoding);
        Object isText = Attributes.find(info, "_is_text_encoding");
        if (isText != null && !Convert.truth(isText)) {
            String advice = alternative == null ? "" : "; use " + alternative + " to handle arbitrary codecs";
            throw Errors.of(Exc.LookupError, "'" + encoding + "' is not a text encoding" + advice);
        }
        return info;
    }

    /** Calls the encoder or the decoder of a codec, on an object of any type. */
    public static Object run(PyTuple info, boolean encode, Object input, String encoding, String errors) {
        Object function = info.get(encode ? 0 : 1);
        Object result;
        try {
            result = errors == null ? Calls.call(function, input) : Calls.call(function, input, PyStr.of(errors));
        } catch (PyError error) {
            String note = (encode ? "encoding" : "decoding") + " with '" + encoding + "' codec failed";
            Calls.call(Attributes.get(Exc.BaseException, "add_note"), error.value, PyStr.of(note));
            throw error;
        }
        if (result instanceof PyTuple pair && pair.size() == 2) {
            return pair.get(0);
        }
        throw Errors.typeError(
                encode
                        ? "encoder must return a tuple (object, integer)"
                        : "decoder must return a tuple (object,integer)");
    }

    /** Rejects a name of a codec or handler that CPython could not pass on as a C string. */
    public static String checkName(String name) {
        if (name != null && name.indexOf('\0') >= 0) {
            throw Errors.valueError("embedded null character");
        }
        return name;
    }

    /** {@link #UTF_8}, the limit of a {@link SingleByte} codec, or {@link #OTHER}. */
    private static int kindOf(String encoding, String errors) {
        checkName(errors);
        int kind = encoding == null ? UTF_8 : builtInKind(encoding);
        return kind != OTHER ? kind : builtInKind(CodecRegistry.normalize(checkName(encoding)));
    }

    private static int builtInKind(String name) {
        return switch (name) {
            case "utf-8", "utf8", "utf_8", "UTF-8" -> UTF_8;
            case "ascii", "us_ascii" -> SingleByte.ASCII;
            case "latin-1", "latin1", "latin_1", "iso_8859_1", "iso8859_1" -> SingleByte.LATIN_1;
            default -> OTHER;
        };
    }
}
