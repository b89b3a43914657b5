package dev.pyjc.runtime.text;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.FloatText;
import dev.pyjc.runtime.number.IntMethods;
import dev.pyjc.runtime.number.IntText;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import java.math.BigInteger;
import java.util.Locale;

/**
 * The {@code %} operator of strings. Bytes use it too, with their format read as Latin-1 and the conversions that differ
 * overridden.
 */
public class PercentFormat {
    private static final int DEFAULT_FLOAT_PRECISION = 6;

    private final PyStr format;
    private final StrBuilder out;
    private final Object mapping;
    private Object[] arguments;
    private int used;
    private int position;

    private boolean leftAligned;
    private boolean zeroPadded;
    private boolean alternate;
    private String positiveSign;
    private int width;
    private int precision;

    protected PercentFormat(PyStr format, Object operand) {
        this.format = format;
        this.out = new StrBuilder(format.length() + 16);
        this.arguments = operand instanceof PyTuple tuple ? tuple.items() : new Object[] {operand};
        boolean sequence = operand instanceof PyTuple || operand instanceof PyStr;
        this.mapping = sequence || Types.of(operand).slot(Slot.GETITEM) == null ? null : operand;
    }

    /** {@code format % operand}. */
    public static PyStr format(PyStr format, Object operand) {
        return new PercentFormat(format, operand).run();
    }

    /** Formats the whole string. */
    protected final PyStr run() {
        int length = format.length();
        while (position < length) {
            int start = position;
            while (position < length && format.codePointAt(position) != '%') {
                position++;
            }
            out.append(format, start, position);
            if (position < length) {
                position++;
                formatField();
            }
        }
        if (used < arguments.length && !isMapping(mapping)) {
            throw Errors.typeError("not all arguments converted during " + subject() + " formatting");
        }
        return out.build();
    }

    /** What errors call the thing being formatted. */
    protected String subject() {
        return "string";
    }

    /** Whether a subscriptable operand, or null, counts as a mapping. */
    protected boolean isMapping(Object operand) {
        return operand != null;
    }

    /** The mapping key for the text between parentheses. */
    protected Object key(PyStr name) {
        return name;
    }

    /** The result of a conversion to text, or null if {@code type} is no such conversion. */
    protected PyStr text(int type, Object value) {
        return switch (type) {
            case 's' -> Convert.str(value);
            case 'r' -> Convert.repr(value);
            case 'a' -> StrRepr.ascii(value);
            default -> null;
        };
    }

    /** The operand of {@code %c}. */
    protected int character(Object value) {
        String requirement = "%c requires an int or a unicode character, not ";
        if (value instanceof PyStr text) {
            if (text.length() != 1) {
                throw Errors.typeError(requirement + "a string of length " + text.length());
            }
            return text.codePointAt(0);
        }
        Object number = integerOrNull(value, false);
        if (number == null) {
            throw Errors.typeError(requirement + Types.of(value).displayName());
        }
        if (!(number instanceof Long code) || code < 0 || code > Character.MAX_CODE_POINT) {
            throw Errors.overflowError("%c arg not in range(0x110000)");
        }
        return code.intValue();
    }

    /** The operand of a floating-point conversion. */
    protected double real(Object value) {
        return Convert.toDouble(value);
    }

    /** The message for a precision that does not fit. */
    protected String precisionTooBig() {
        return "precision too big";
    }

    private void formatField() {
        if (accept('%')) {
            out.append('%');
            return;
        }
        if (accept('(')) {
            arguments = new Object[] {lookUpKey()};
            used = 0;
        }
        parseFlags();
        parseSizes();
        if (peek() == 'h' || peek() == 'l' || peek() == 'L') {
            position++;
        }
        if (position == format.length()) {
            throw Errors.valueError("incomplete format");
        }
        int type = format.codePointAt(position++);
        Object value = nextArgument();
        switch (type) {
            case 'd', 'i', 'u', 'o', 'x', 'X' -> writeInteger((char) type, value);
            case 'e', 'E', 'f', 'F', 'g', 'G' -> writeFloat((char) type, real(value));
            case 'c' -> writeText(PyStr.ofCodePoint(character(value)), -1);
            default -> {
                PyStr text = text(type, value);
                if (text == null) {
                    throw Errors.valueError(
                            "unsupported format character '" + (type >= 31 && type <= 126 ? (char) type : '?') + "' (0x"
                                    + Integer.toHexString(type) + ") at index " + (position - 1));
                }
                writeText(text, precision);
            }
        }
    }

    private Object lookUpKey() {
        if (!isMapping(mapping)) {
            throw Errors.typeError("format requires a mapping");
        }
        int start = position;
        for (int depth = 1; depth > 0; position++) {
            if (position == format.length()) {
                throw Errors.valueError("incomplete format key");
            }
            depth += peek() == '(' ? 1 : peek() == ')' ? -1 : 0;
        }
        return Items.get(mapping, key(format.substring(start, position - 1)));
    }

    private void parseFlags() {
        leftAligned = false;
        zeroPadded = false;
        alternate = false;
        positiveSign = "";
        for (; ; position++) {
            switch (peek()) {
                case '-' -> leftAligned = true;
                case '0' -> zeroPadded = true;
                case '#' -> alternate = true;
                case '+' -> positiveSign = "+";
                case ' ' -> positiveSign = positiveSign.isEmpty() ? " " : positiveSign;
                default -> {
                    return;
                }
            }
        }
    }

    private void parseSizes() {
        long requested = accept('*') ? Convert.toLong(starArgument()) : parseNumber(Long.MAX_VALUE, "width too big");
        leftAligned |= requested < 0;
        width = requested == Long.MIN_VALUE ? 0 : Extents.allocatable(Math.abs(requested));
        precision = -1;
        if (accept('.')) {
            precision = accept('*')
                    ? Math.max(0, Convert.toInt(starArgument()))
                    : (int) parseNumber(Integer.MAX_VALUE, precisionTooBig());
        }
    }

    private long parseNumber(long limit, String tooBig) {
        long number = 0;
        for (int digit = peek() - '0'; digit >= 0 && digit <= 9; digit = peek() - '0') {
            if (number > (limit - digit) / 10) {
                throw Errors.valueError(tooBig);
            }
            number = number * 10 + digit;
            position++;
        }
        return number;
    }

    private Object starArgument() {
        Object value = Ints.unwrap(nextArgument());
        if (value == null) {
            throw Errors.typeError("* wants int");
        }
        return value;
    }

    private Object nextArgument() {
        if (used == arguments.length) {
            throw Errors.typeError("not enough arguments for format string");
        }
        return arguments[used++];
    }

    private void writeText(PyStr text, int limit) {
        int length = limit < 0 ? text.length() : Math.min(limit, text.length());
        int padding = width - length;
        out.repeat(' ', leftAligned ? 0 : padding).append(text, 0, length).repeat(' ', leftAligned ? padding : 0);
    }

    private void writeInteger(char type, Object value) {
        int base = type == 'o' ? 8 : type == 'x' || type == 'X' ? 16 : 10;
        if (value instanceof Long small && base == 10 && width == 0 && precision < 0 && positiveSign.isEmpty()) {
            out.append((long) small);
            return;
        }
        Object number = integerOrNull(value, base == 10);
        if (number == null) {
            throw Errors.typeError("%" + type + " format: " + (base == 10 ? "a real number" : "an integer")
                    + " is required, not " + Types.name(value));
        }
        if (precision > Integer.MAX_VALUE - 3) {
            throw Errors.overflowError("precision too large");
        }
        boolean negative = number instanceof Long small ? small < 0 : ((BigInteger) number).signum() < 0;
        String prefix = negative ? "-" : positiveSign;
        String digits = IntText.digits(number, base);
        writeNumber(
                alternate && base != 10 ? prefix + '0' + type : prefix,
                Math.max(0, precision - digits.length()),
                type == 'X' ? digits.toUpperCase(Locale.ROOT) : digits);
    }

    /** The value as an integer, or null if it is none; {@code truncate} also admits real numbers. */
    private static Object integerOrNull(Object value, boolean truncate) {
        Object number = Ints.unwrap(value);
        if (number != null) {
            return number;
        }
        try {
            if (truncate && Types.of(value).slot(Slot.INT) != null) {
                return Ints.unwrap(IntMethods.convert(value));
            }
            return Convert.hasIndex(value) ? Convert.index(value) : null;
        } catch (PyError error) {
            if (error.matches(Exc.TypeError)) {
                return null;
            }
            throw error;
        }
    }

    private void writeFloat(char type, double value) {
        String text = FloatText.format(value, type, precision < 0 ? DEFAULT_FLOAT_PRECISION : precision, alternate);
        boolean negative = text.charAt(0) == '-';
        writeNumber(negative ? "-" : positiveSign, 0, negative ? text.substring(1) : text);
    }

    private void writeNumber(String prefix, int zeros, String digits) {
        int padding = Math.max(0, width - prefix.length() - zeros - digits.length());
        out.repeat(' ', leftAligned || zeroPadded ? 0 : padding)
                .append(prefix)
                .repeat('0', zeros + (zeroPadded && !leftAligned ? padding : 0))
                .append(digits)
                .repeat(' ', leftAligned ? padding : 0);
    }

    private int peek() {
        return position < format.length() ? format.codePointAt(position) : -1;
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }
}
