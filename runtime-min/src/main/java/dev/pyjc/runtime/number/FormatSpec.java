package dev.pyjc.runtime.number;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import dev.pyjc.runtime.unicode.UnicodeData;

/** A parsed format specification: {@code [[fill]align][sign][z][#][0][width][grouping][.precision[grouping]][type]}. */
public final class FormatSpec {
    public int fill = ' ';

    /** One of {@code <>=^}. */
    public char align;

    /** One of {@code +}, {@code -} and space, or 0 when absent. */
    public char sign;

    public boolean noNegativeZero;
    public boolean alternate;

    /** -1 when absent. */
    public int width = -1;

    /** The separator before the point: {@code ,} or {@code _}, or 0 when absent. */
    public char grouping;

    /** -1 when absent. */
    public int precision = -1;

    /** The separator after the point, or 0 when absent. */
    public char fractionGrouping;

    /** The presentation type. */
    public int type;

    /** Specifications are mostly constants, so each is parsed once. A race only repeats the work. */
    private static final Parsed[] RECENT = new Parsed[64];

    private record Parsed(PyStr text, char defaultType, FormatSpec spec) {}

    private final PyStr text;
    private int position;

    private FormatSpec(PyStr text) {
        this.text = text;
    }

    /** Parses {@code text} as the specification for {@code value}, whose type is named in errors. The result is shared. */
    public static FormatSpec parse(PyStr text, Object value, char defaultType, char defaultAlign) {
        int place = text.hashCode() + defaultType & (RECENT.length - 1);
        Parsed known = RECENT[place];
        if (known == null || known.defaultType != defaultType || !known.text.equals(text)) {
            known = new Parsed(text, defaultType, read(text, value, defaultType, defaultAlign));
            RECENT[place] = text.shape.builtin ? known : null;
        }
        return known.spec;
    }

    @OutOfLine
    private static FormatSpec read(PyStr text, Object value, char defaultType, char defaultAlign) {

        FormatSpec spec = new FormatSpec(text);
        spec.parseLayout(defaultAlign);
        spec.parsePrecision();
        int remaining = text.length() - spec.position;
        if (remaining > 1) {
            throw Errors.valueError(
                    "Invalid format specifier '" + text + "' for object of type '" + Types.name(value) + "'");
        }
        spec.type = remaining == 1 ? spec.peek() : defaultType;
        spec.checkGrouping();
        return spec;
    }

    private void parseLayout(char defaultAlign) {
        boolean hasFill = text.length() > 1 && isAlign(text.codePointAt(1));
        if (hasFill) {
            fill = text.codePointAt(position++);
        }
        boolean hasAlign = isAlign(peek());
        align = hasAlign ? take() : defaultAlign;
        if (peek() == '+' || peek() == '-' || peek() == ' ') {
            sign = take();
        }
        noNegativeZero = accept('z');
        alternate = accept('#');
        if (!hasFill && accept('0')) {
            fill = '0';
            if (!hasAlign && defaultAlign == '>') {
                align = '=';
            }
        }
        width = parseNumber("width too big");
        grouping = parseGrouping();
    }

    private void parsePrecision() {
        if (accept('.')) {
            precision = parseNumber("precision too big");
            fractionGrouping = parseGrouping();
            if (precision < 0 && fractionGrouping == 0) {
                throw Errors.valueError("Format specifier missing precision");
            }
        }
    }

    private char parseGrouping() {
        if (peek() != ',' && peek() != '_') {
            return 0;
        }
        char separator = take();
        if (peek() == (separator == ',' ? '_' : ',')) {
            throw Errors.valueError("Cannot specify both ',' and '_'.");
        }
        return separator;
    }

    private int parseNumber(String tooBig) {
        long number = -1;
        for (int digit = peekDigit(); digit >= 0; digit = peekDigit()) {
            if (number > (Long.MAX_VALUE - digit) / 10) {
                throw Errors.valueError("Too many decimal digits in format string");
            }
            number = Math.max(number, 0) * 10 + digit;
            position++;
        }
        if (number > Integer.MAX_VALUE) {
            throw Errors.valueError(tooBig);
        }
        return (int) number;
    }

    private int peekDigit() {
        int symbol = peek();
        if (symbol >= 0x80) {
            return UnicodeData.decimalValue(symbol);
        }
        return symbol >= '0' && symbol <= '9' ? symbol - '0' : -1;
    }

    private void checkGrouping() {
        if (grouping != 0 && type != 0 && (grouping == '_' ? "deEfFgG%boxX" : "deEfFgG%").indexOf(type) < 0) {
            throw cannotGroup(grouping);
        }
        if (fractionGrouping != 0 && type == 'n') {
            throw cannotGroup(fractionGrouping);
        }
    }

    private PyError cannotGroup(char separator) {
        return Errors.valueError("Cannot specify '" + separator + "' with " + quotedType() + ".");
    }

    /** The error for a presentation type that {@code value} does not have. */
    public PyError unknownType(Object value) {
        return Errors.valueError(
                "Unknown format code " + quotedType() + " for object of type '" + Types.name(value) + "'");
    }

    private String quotedType() {
        return type > ' ' && type < 0x80 ? "'" + (char) type + "'" : "'\\x" + Integer.toHexString(type) + "'";
    }

    /** Pads {@code body} to the width. */
    public PyStr pad(PyStr body) {
        return pad("", body);
    }

    /** Pads {@code prefix + body} to the width; {@code =} alignment puts the padding between the two. */
    PyStr pad(String prefix, PyStr body) {
        int padding = Math.max(width - prefix.length() - body.length(), 0);
        if (padding == 0 && prefix.isEmpty()) {
            return body;
        }
        int before = align == '>' ? padding : align == '^' ? padding / 2 : 0;
        int between = align == '=' ? padding : 0;
        StrBuilder out = new StrBuilder(Math.min(prefix.length() + body.length() + padding, 1 << 10));
        appendFill(out, before);
        out.append(prefix);
        appendFill(out, between);
        out.append(body);
        appendFill(out, padding - before - between);
        return out.build();
    }

    private void appendFill(StrBuilder out, int count) {
        for (int i = 0; i < count; i++) {
            out.appendCodePoint(fill);
        }
    }

    private static boolean isAlign(int symbol) {
        return symbol == '<' || symbol == '>' || symbol == '=' || symbol == '^';
    }

    private int peek() {
        return position < text.length() ? text.codePointAt(position) : -1;
    }

    private char take() {
        return (char) text.codePointAt(position++);
    }

    private boolean accept(char symbol) {
        boolean found = peek() == symbol;
        if (found) {
            position++;
        }
        return found;
    }
}
