package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Method;

/** The methods of {@code bytes} and {@code bytearray} that classify ASCII characters or change their case. */
public final class BytesCase {
    private static final int LOWER = 1;
    private static final int UPPER = 2;
    private static final int LETTER = LOWER | UPPER;
    private static final int DIGIT = 4;
    private static final int SPACE = 8;
    private static final int OTHER_ASCII = 16;
    private static final int BEYOND_ASCII = 32;
    private static final int CASE_BIT = 0x20;

    private BytesCase() {}

    /** Whether a byte is one of the six white-space characters of C. */
    public static boolean isSpace(int value) {
        return value == ' ' || (value >= '\t' && value <= '\r');
    }

    /** Whether there are bytes, and all are letters. */
    @Method
    static boolean isalpha(ByteString self) {
        return consistsOf(self, LETTER);
    }

    /** Whether there are bytes, and all are letters or digits. */
    @Method
    static boolean isalnum(ByteString self) {
        return consistsOf(self, LETTER | DIGIT);
    }

    /** Whether there are bytes, and all are digits. */
    @Method
    static boolean isdigit(ByteString self) {
        return consistsOf(self, DIGIT);
    }

    /** Whether there are bytes, and all are white space. */
    @Method
    static boolean isspace(ByteString self) {
        return consistsOf(self, SPACE);
    }

    /** Whether every byte is below 128. */
    @Method
    static boolean isascii(ByteString self) {
        return classes(self, BEYOND_ASCII) < BEYOND_ASCII;
    }

    /** Whether there are letters, all of them in lower case. */
    @Method
    static boolean islower(ByteString self) {
        return (classes(self, UPPER) & LETTER) == LOWER;
    }

    /** Whether there are letters, all of them in upper case. */
    @Method
    static boolean isupper(ByteString self) {
        return (classes(self, LOWER) & LETTER) == UPPER;
    }

    /** Whether there are words, and each starts in upper case and goes on in lower case. */
    @Method
    static boolean istitle(ByteString self) {
        Buffer text = self.buffer();
        return (classes(self, LETTER) & LETTER) != 0 && text.compareContents(Buffer.of(titled(text))) == 0;
    }

    /** A copy in lower case. */
    @Method
    static Object lower(ByteString self) {
        return self.create(flipped(self, UPPER));
    }

    /** A copy in upper case. */
    @Method
    static Object upper(ByteString self) {
        return self.create(flipped(self, LOWER));
    }

    /** A copy with upper case turned to lower case, and the reverse. */
    @Method
    static Object swapcase(ByteString self) {
        return self.create(flipped(self, LETTER));
    }

    /** A copy with the first byte in upper case and the rest in lower case. */
    @Method
    static Object capitalize(ByteString self) {
        byte[] result = flipped(self, UPPER);
        if (result.length > 0) {
            flip(result, 0, LOWER);
        }
        return self.create(result);
    }

    /** A copy in which each word starts in upper case and goes on in lower case. */
    @Method
    static Object title(ByteString self) {
        return self.create(titled(self.buffer()));
    }

    private static byte[] titled(Buffer text) {
        byte[] result = text.toBytes();
        for (int i = 0; i < result.length; i++) {
            flip(result, i, i > 0 && (classOf(result[i - 1]) & LETTER) != 0 ? UPPER : LOWER);
        }
        return result;
    }

    private static byte[] flipped(ByteString self, int cases) {
        byte[] result = self.buffer().toBytes();
        for (int i = 0; i < result.length; i++) {
            flip(result, i, cases);
        }
        return result;
    }

    private static void flip(byte[] bytes, int index, int cases) {
        if ((classOf(bytes[index]) & cases) != 0) {
            bytes[index] = (byte) (bytes[index] ^ CASE_BIT);
        }
    }

    private static boolean consistsOf(ByteString self, int allowed) {
        int found = classes(self, ~allowed);
        return found != 0 && (found & ~allowed) == 0;
    }

    /** The classes of the bytes, up to the first that has one of the classes {@code decisive}. */
    private static int classes(ByteString self, int decisive) {
        Buffer text = self.buffer();
        int found = 0;
        for (int i = 0; i < text.length && (found & decisive) == 0; i++) {
            found |= classOf(text.array[text.offset + i]);
        }
        return found;
    }

    private static int classOf(byte value) {
        if (value >= 'A') {
            return value <= 'Z' ? UPPER : value >= 'a' && value <= 'z' ? LOWER : OTHER_ASCII;
        }
        if (value >= '0' && value <= '9') {
            return DIGIT;
        }
        return value < 0 ? BEYOND_ASCII : isSpace(value) ? SPACE : OTHER_ASCII;
    }
}
