package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.HexText;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Conversion between binary data and ASCII, and checksums. */
@NativeModule("binascii")
@Members({Base64Codec.class, UuCodec.class, QuotedPrintable.class})
final class BinasciiModule {
    static final PyType ERROR = Exc.define("binascii.Error", Exc.ValueError);

    private static final PyType INCOMPLETE = Exc.define("binascii.Incomplete", Exc.Exception);
    private static final int CCITT_POLYNOMIAL = 0x1021;

    private BinasciiModule() {}

    @Init
    static void init(PyModule module) {
        module.add("Error", ERROR);
        module.add("Incomplete", INCOMPLETE);
    }

    /** Two hexadecimal digits per byte, with sep between groups of bytes_per_sep bytes. */
    @Export("data, sep=?, bytes_per_sep=1")
    static byte[] hexlify(Buffer data, Object sep, int bytesPerSep) {
        return Buffer.fromLatin1(HexText.encode(data, sep, bytesPerSep));
    }

    /** The same as hexlify. */
    @Export(value = "data, sep=?, bytes_per_sep=1", name = "b2a_hex")
    static byte[] encodeHex(Buffer data, Object sep, int bytesPerSep) {
        return hexlify(data, sep, bytesPerSep);
    }

    /** The bytes that an even number of hexadecimal digits stand for. */
    @Export
    static byte[] unhexlify(Object hexstr) {
        Buffer digits = ascii(hexstr);
        if (digits.length % 2 != 0) {
            throw error("Odd-length string");
        }
        byte[] bytes = new byte[digits.length / 2];
        for (int i = 0; i < bytes.length; i++) {
            int value = HexText.digit(digits.at(2 * i)) << 4 | HexText.digit(digits.at(2 * i + 1));
            if (value < 0) {
                throw error("Non-hexadecimal digit found");
            }
            bytes[i] = (byte) value;
        }
        return bytes;
    }

    /** The same as unhexlify. */
    @Export(name = "a2b_hex")
    static byte[] decodeHex(Object hexstr) {
        return unhexlify(hexstr);
    }

    /** The CRC-32 of the data, continued from an earlier value. */
    @Export("data, crc=0, /")
    static long crc32(Buffer data, Object crc) {
        return Crc32.update(lowBits(crc), data);
    }

    /** The CRC-CCITT of the data, continued from an earlier value. */
    @Export(name = "crc_hqx")
    static int crcHqx(Buffer data, Object crc) {
        int value = lowBits(crc);
        for (int i = 0; i < data.length; i++) {
            value ^= data.at(i) << Byte.SIZE;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                value = value << 1 ^ ((value & 0x8000) == 0 ? 0 : CCITT_POLYNOMIAL);
            }
        }
        return value & 0xFFFF;
    }

    /** The input of a decoder, which may also be an ASCII string. */
    static Buffer ascii(Object argument) {
        if (argument instanceof PyStr text) {
            if (!text.isAscii()) {
                throw Errors.valueError("string argument should contain only ASCII characters");
            }
            return Buffer.of(Buffer.fromLatin1(text));
        }
        if (!Buffers.supports(argument) || (argument instanceof PyMemoryView view && !view.isContiguous())) {
            throw Errors.typeError(
                    "argument should be bytes, buffer or ASCII string, not '" + Types.name(argument) + "'");
        }
        return Buffers.read(argument);
    }

    static PyError error(String message) {
        return Errors.of(ERROR, message);
    }

    private static int lowBits(Object number) {
        return ((Number) Convert.index(number)).intValue();
    }
}
