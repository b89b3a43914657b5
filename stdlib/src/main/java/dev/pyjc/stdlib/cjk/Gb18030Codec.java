package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.stream.IntStream;

/** GB 18030, whose four-byte codes number, in order, the characters that have no shorter code. */
final class Gb18030Codec extends TableCodec {
    private static final int[] FIRST_BYTES = {0x81, '0', 0x81, '0'};
    private static final int[] RADIXES = {126, 10, 126, 10};
    private static final int FIRST_SUPPLEMENTARY = 189_000;

    /** The characters of the BMP that take four bytes. */
    private int[] remaining;

    Gb18030Codec() {
        super("gb18030", CharacterSet.GB18030);
    }

    @Override
    int encodeStep(byte[] state, PyStr text, int position, boolean last, ByteBuilder out) {
        int used = super.encodeStep(state, text, position, last, out);
        int c = text.codePointAt(position);
        if (used > 0 || Utf8.isSurrogate(c)) {
            return used;
        }
        int number = Character.isBmpCodePoint(c)
                ? Arrays.binarySearch(remaining(), c)
                : FIRST_SUPPLEMENTARY + c - Character.MIN_SUPPLEMENTARY_CODE_POINT;
        byte[] code = new byte[RADIXES.length];
        for (int i = code.length - 1; i >= 0; i--) {
            code[i] = (byte) (FIRST_BYTES[i] + number % RADIXES[i]);
            number /= RADIXES[i];
        }
        out.append(code);
        return 1;
    }

    @Override
    int decodeStep(byte[] state, Decoding run) {
        if (run.peek(0) < 0x80 || run.remaining() < 2 || run.peek(1) < '0' || run.peek(1) > '9') {
            return super.decodeStep(state, run);
        }
        if (run.remaining() < RADIXES.length) {
            return INCOMPLETE;
        }
        int number = 0;
        for (int i = 0; i < RADIXES.length; i++) {
            int digit = run.peek(i) - FIRST_BYTES[i];
            if (digit < 0 || digit >= RADIXES[i]) {
                return ILLEGAL;
            }
            number = number * RADIXES[i] + digit;
        }
        int c = number - FIRST_SUPPLEMENTARY + Character.MIN_SUPPLEMENTARY_CODE_POINT;
        if (!Character.isSupplementaryCodePoint(c)) {
            c = number < remaining().length ? remaining()[number] : CodeTable.NONE;
        }
        return output(run, c, RADIXES.length, ILLEGAL);
    }

    private synchronized int[] remaining() {
        if (remaining == null) {
            CodeTable table = CharacterSet.GB18030.table();
            remaining = IntStream.rangeClosed(0, Character.MAX_VALUE)
                    .filter(c -> !Utf8.isSurrogate(c) && table.encode(c) == CodeTable.NONE)
                    .toArray();
        }
        return remaining;
    }
}
