package dev.pyjc.runtime.io;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import java.math.BigInteger;

/**
 * What {@code TextIOWrapper.tell} returns: a byte position at which the decoder holds no input, and how to get from
 * there to the character that comes next. Where that is nothing, the number is the byte position itself.
 */
record TextCookie(long position, long flags, int bytesToFeed, int charactersToSkip, boolean needsEnd) {
    private static final int FLAGS_SHIFT = 64;
    private static final int FEED_SHIFT = 128;
    private static final int SKIP_SHIFT = 160;
    private static final int END_SHIFT = 192;

    static TextCookie parse(BigInteger number) {
        if (number.bitLength() > END_SHIFT + 1) {
            throw Errors.overflowError("int too big to convert");
        }
        return new TextCookie(
                number.longValue(),
                number.shiftRight(FLAGS_SHIFT).longValue(),
                number.shiftRight(FEED_SHIFT).intValue(),
                number.shiftRight(SKIP_SHIFT).intValue(),
                number.testBit(END_SHIFT));
    }

    Object toNumber() {
        if (flags == 0 && bytesToFeed == 0 && charactersToSkip == 0 && !needsEnd) {
            return position;
        }
        BigInteger number = BigInteger.valueOf(position)
                .or(new BigInteger(Long.toUnsignedString(flags)).shiftLeft(FLAGS_SHIFT))
                .or(BigInteger.valueOf(bytesToFeed).shiftLeft(FEED_SHIFT))
                .or(BigInteger.valueOf(charactersToSkip).shiftLeft(SKIP_SHIFT));
        return Ints.normalize(needsEnd ? number.setBit(END_SHIFT) : number);
    }

    boolean isStart() {
        return position == 0 && flags == 0;
    }
}
