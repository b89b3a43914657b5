package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

/** Compares secrets in constant time. */
public final class DigestComparison {
    private DigestComparison() {}

    /** Compares two ASCII strings or two buffers. */
    public static boolean equal(Object left, Object right) {
        if (left instanceof PyStr first && right instanceof PyStr second) {
            return MessageDigest.isEqual(ascii(first), ascii(second));
        }
        if (!Buffers.supports(left) && !Buffers.supports(right)) {
            throw Errors.typeError("unsupported operand types(s) or combination of types: '" + Types.name(left)
                    + "' and '" + Types.name(right) + "'");
        }
        return MessageDigest.isEqual(Buffers.bytes(left), Buffers.bytes(right));
    }

    private static byte[] ascii(PyStr text) {
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        int all = 0;
        for (int i = 0; i < text.length(); i++) {
            all |= text.codePointAt(i);
        }
        if (all > 127) {
            throw Errors.typeError("comparing strings with non-ASCII characters is not supported");
        }
        return bytes;
    }
}
