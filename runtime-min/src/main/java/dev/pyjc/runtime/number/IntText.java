package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** Integers to and from text, in less than quadratic time and within {@code sys.get_int_max_str_digits()}. */
public final class IntText {
    public static final int DEFAULT_MAX_DIGITS = 4300;

    /** The lowest limit that can be set; shorter numbers are never checked. */
    public static final int CHECK_THRESHOLD = 640;

    private static final int MAX_BASE = 36;
    private static final int DIRECT_PARSE_DIGITS = 512;
    private static final String REMEDY = "; use sys.set_int_max_str_digits() to increase the limit";

    private IntText() {}

    /** One runtime's limit on decimal digits; 0 means none. */
    public static final class Limit {
        private volatile int digits = DEFAULT_MAX_DIGITS;
    }

    public static int maxDigits() {
        return Interpreter.current().state(Limit.class).digits;
    }

    public static void setMaxDigits(int digits) {
        if (digits != 0 && digits < CHECK_THRESHOLD) {
            throw Errors.valueError("maxdigits must be >= " + CHECK_THRESHOLD + " or 0");
        }
        Interpreter.current().state(Limit.class).digits = digits;
    }

    /** The decimal form of a {@code Long} or {@code BigInteger}. */
    public static String toString(Object value) {
        if (!(value instanceof BigInteger big) || big.bitLength() < 3 * CHECK_THRESHOLD) {
            return value.toString();
        }
        int limit = maxDigits();
        if (limit == 0) {
            return big.toString();
        }
        // A digit holds less than 10/3 bits, so a hopeless number is refused before any work is done.
        if (big.bitLength() * 3L / 10 <= limit) {
            String text = big.toString();
            if (text.length() - (big.signum() < 0 ? 1 : 0) <= limit) {
                return text;
            }
        }
        throw Errors.valueError(exceeds(limit) + REMEDY);
    }

    private static String exceeds(int limit) {
        return "Exceeds the limit (" + limit + " digits) for integer string conversion";
    }

    /** The lower-case digits of the magnitude in base 2, 8, 10 or 16. */
    public static String digits(Object value, int base) {
        Object magnitude = IntMath.absolute(value);
        if (magnitude instanceof Long small) {
            return Long.toString(small, base);
        }
        if (base == 10) {
            return toString(magnitude);
        }
        BigInteger big = (BigInteger) magnitude;
        int width = Integer.numberOfTrailingZeros(base);
        byte[] bytes = big.toByteArray();
        char[] out = new char[(big.bitLength() + width - 1) / width];
        int nextByte = bytes.length - 1;
        int pending = 0;
        int pendingBits = 0;
        for (int i = out.length - 1; i >= 0; i--) {
            if (pendingBits < width && nextByte >= 0) {
                pending |= (bytes[nextByte--] & 0xff) << pendingBits;
                pendingBits += Byte.SIZE;
            }
            out[i] = Character.forDigit(pending & (base - 1), base);
            pending >>>= width;
            pendingBits -= width;
        }
        return new String(out);
    }

    /** What {@code bin}, {@code oct} and {@code hex} give. */
    public static String withPrefix(Object value, int base) {
        String prefix = base == 2 ? "0b" : base == 8 ? "0o" : "0x";
        return (IntMath.signum(value) < 0 ? "-" : "") + prefix + digits(value, base);
    }

    /** Reads what {@code int(text, base)} accepts; raises {@code ValueError} for anything else. */
    public static Object parse(PyStr text, int base) {
        long value = base == 10 && text.length() > 0 && text.length() <= 18 ? 0 : -1;
        for (int i = 0; value >= 0 && i < text.length(); i++) {
            int digit = text.codePointAt(i) - '0';
            value = digit >= 0 && digit <= 9 ? 10 * value + digit : -1;
        }
        return value >= 0 ? Boxes.of(value) : parse(NumberSyntax.toAscii(text), base, text);
    }

    /** As {@link #parse(PyStr, int)} for ASCII text; {@code source} is the object to name in the error. */
    static Object parse(String ascii, int base, Object source) {
        Object value = tryParse(ascii, base);
        if (value == null) {
            PyStr shown = Convert.repr(source instanceof PyStr ? source : PyBytes.of(Buffers.bytes(source)));
            throw Errors.valueError("invalid literal for int() with base " + base + ": "
                    + shown.substring(0, Math.min(shown.length(), 200)));
        }
        return value;
    }

    /** The integer that ASCII text spells, or null. Base 0 means that a prefix decides, as in source code. */
    public static Object tryParse(String ascii, int requestedBase) {
        String text = NumberSyntax.strip(ascii);
        int start = FloatText.skipSign(text, 0);
        int prefixBase = prefixBase(text, start);
        int base = requestedBase != 0 ? requestedBase : prefixBase != 0 ? prefixBase : 10;
        if (base == prefixBase) {
            start += text.startsWith("_", start + 2) ? 3 : 2;
        }
        boolean afterDigit = false;
        long small = 0;
        int count = 0;
        for (int i = start; i < text.length(); i++) {
            char symbol = text.charAt(i);
            int digit = digitValue(symbol);
            if (digit < base) {
                small = small * base + digit;
                count++;
            } else if (symbol != '_' || !afterDigit) {
                return null;
            }
            afterDigit = digit < base;
        }
        if (!afterDigit) {
            return null;
        }
        boolean fits = count <= (base <= 10 ? 18 : 12);
        Object magnitude =
                fits ? (Object) small : parseLarge(text.substring(start).replace("_", ""), base);
        if (requestedBase == 0 && prefixBase == 0 && text.charAt(start) == '0' && IntMath.signum(magnitude) != 0) {
            return null;
        }
        return text.charAt(0) == '-' ? IntMath.negate(magnitude) : magnitude;
    }

    private static int prefixBase(String text, int start) {
        if (start + 1 >= text.length() || text.charAt(start) != '0') {
            return 0;
        }
        return switch (text.charAt(start + 1)) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 0;
        };
    }

    /** The value of an ASCII digit or letter; for anything else, a value too large for every base. */
    static int digitValue(char symbol) {
        if (NumberSyntax.isDigit(symbol)) {
            return symbol - '0';
        }
        int lower = symbol | 0x20;
        return lower >= 'a' && lower <= 'z' ? lower - 'a' + 10 : MAX_BASE;
    }

    private static Object parseLarge(String digits, int base) {
        if (Integer.bitCount(base) != 1 && digits.length() > CHECK_THRESHOLD) {
            int limit = maxDigits();
            if (limit != 0 && digits.length() > limit) {
                throw Errors.valueError(exceeds(limit) + ": value has " + digits.length() + " digits" + REMEDY);
            }
        }
        return Ints.normalize(parseByHalves(digits, 0, digits.length(), base, new BigInteger[Integer.SIZE]));
    }

    /** Splits off a power-of-two count of digits, so that {@code powers[n]} can hold {@code base**(2**n)}. */
    private static BigInteger parseByHalves(String digits, int from, int to, int base, BigInteger[] powers) {
        if (to - from <= DIRECT_PARSE_DIGITS) {
            return new BigInteger(digits.substring(from, to), base);
        }
        int lowCount = Integer.highestOneBit(to - from - 1);
        BigInteger high = parseByHalves(digits, from, to - lowCount, base, powers);
        BigInteger low = parseByHalves(digits, to - lowCount, to, base, powers);
        if (Integer.bitCount(base) == 1) {
            return high.shiftLeft(lowCount * Integer.numberOfTrailingZeros(base))
                    .or(low);
        }
        int level = Integer.numberOfTrailingZeros(lowCount);
        if (powers[level] == null) {
            powers[level] = BigInteger.valueOf(base).pow(lowCount);
        }
        return high.multiply(powers[level]).add(low);
    }
}
