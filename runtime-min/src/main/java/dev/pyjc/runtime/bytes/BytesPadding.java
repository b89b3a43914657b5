package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.StrPadding;
import java.util.Arrays;

/** The methods of {@code bytes} and {@code bytearray} that add or remove padding. */
final class BytesPadding {
    private static final Buffer WHITE_SPACE = Buffer.of(new byte[] {' ', '\n', '\r', '\t', 0x0B, '\f'});

    private BytesPadding() {}

    /** A copy without leading and trailing white space, or without the given bytes. */
    @Method("bytes=None, /")
    static Object strip(ByteString self, Buffer unwanted) {
        return trim(self, unwanted, true, true);
    }

    /** A copy without leading white space, or without the given bytes. */
    @Method("bytes=None, /")
    static Object lstrip(ByteString self, Buffer unwanted) {
        return trim(self, unwanted, true, false);
    }

    /** A copy without trailing white space, or without the given bytes. */
    @Method("bytes=None, /")
    static Object rstrip(ByteString self, Buffer unwanted) {
        return trim(self, unwanted, false, true);
    }

    /** The bytes, padded on the right to the width. */
    @Method("width, fillchar=?, /")
    static Object ljust(ByteString self, long width, Object fillchar) {
        return pad(self, self.buffer(), 0, width, fill(fillchar, "ljust"));
    }

    /** The bytes, padded on the left to the width. */
    @Method("width, fillchar=?, /")
    static Object rjust(ByteString self, long width, Object fillchar) {
        Buffer text = self.buffer();
        return pad(self, text, width - text.length, width, fill(fillchar, "rjust"));
    }

    /** The bytes, padded on both sides to the width. */
    @Method("width, fillchar=?, /")
    static Object center(ByteString self, long width, Object fillchar) {
        Buffer text = self.buffer();
        return pad(self, text, Extents.leftMargin(width, text.length), width, fill(fillchar, "center"));
    }

    /** The bytes, padded to the width with zeros after any sign. */
    @Method
    static Object zfill(ByteString self, long width) {
        return self.create(Buffer.fromLatin1(StrPadding.zfill(self.buffer().toLatin1(), width)));
    }

    /** A copy in which spaces take the place of tabs, with a tab stop every tabsize columns. */
    @Method("tabsize=8")
    static Object expandtabs(ByteString self, int tabsize) {
        return self.create(Buffer.fromLatin1(StrPadding.expandtabs(self.buffer().toLatin1(), tabsize)));
    }

    private static Object trim(ByteString self, Buffer given, boolean left, boolean right) {
        Buffer unwanted = given == null ? WHITE_SPACE : given;
        Buffer text = self.buffer();
        int start = 0;
        int end = text.length;
        while (left && start < end && unwanted.indexOf(text.at(start), 0, unwanted.length) >= 0) {
            start++;
        }
        while (right && start < end && unwanted.indexOf(text.at(end - 1), 0, unwanted.length) >= 0) {
            end--;
        }
        return self.part(text, start, end);
    }

    private static Object pad(ByteString self, Buffer text, long left, long width, int fill) {
        if (width <= text.length) {
            return self.part(text, 0, text.length);
        }
        byte[] padded = new byte[Extents.allocatable(width)];
        Arrays.fill(padded, (byte) fill);
        System.arraycopy(text.array, text.offset, padded, (int) left, text.length);
        return self.create(padded);
    }

    private static int fill(Object fillchar, String method) {
        if (fillchar == null) {
            return ' ';
        }
        String requirement = "argument 2 must be a byte string of length 1, not ";
        if (!(fillchar instanceof ByteString fill)) {
            throw Errors.typeError(
                    method + "() " + requirement + (fillchar == Py.NONE ? "None" : Types.name(fillchar)));
        }
        if (fill.length() != 1) {
            String kind = fill instanceof PyBytes ? "bytes" : "bytearray";
            throw Errors.typeError(method + "(): " + requirement + "a " + kind + " object of length " + fill.length());
        }
        return fill.byteAt(0);
    }
}
