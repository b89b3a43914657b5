package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.ComplexValue;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.lexer.Token;
import java.math.BigInteger;

/** Computes the values of number tokens. */
final class NumberLiterals {
    /** No literal of this many digits overflows a long, even in base 16. */
    private static final int LONG_DIGITS = 15;

    private NumberLiterals() {}

    static Object valueOf(Token token, TokenStream in) {
        String text = in.text(token);
        if (text.indexOf('_') >= 0) {
            in.requireVersion(6, "Underscores in numeric literals are");
            text = text.replace("_", "");
        }
        int marker = text.length() > 2 ? text.charAt(1) | 0x20 : 0;
        if (marker == 'x' || marker == 'o' || marker == 'b') {
            return integer(text.substring(2), marker == 'x' ? 16 : marker == 'o' ? 8 : 2);
        }
        if ((text.charAt(text.length() - 1) | 0x20) == 'j') {
            return new ComplexValue(0, Double.parseDouble(text.substring(0, text.length() - 1)));
        }
        if (text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
            return Double.valueOf(text);
        }
        int limit = text.length() > LONG_DIGITS ? in.options.host().maxIntegerDigits() : 0;
        if (limit > 0 && text.length() > limit && text.charAt(0) != '0') {
            throw in.error(
                    new Span(token.line, -1, token.endLine, -1),
                    "Exceeds the limit (" + limit + " digits) for integer string conversion: value has " + text.length()
                            + " digits; use sys.set_int_max_str_digits() to increase the limit"
                            + " - Consider hexadecimal for huge integer literals to avoid decimal conversion limits.");
        }
        return integer(text, 10);
    }

    private static Object integer(String digits, int radix) {
        if (digits.length() <= LONG_DIGITS) {
            return Long.valueOf(digits, radix);
        }
        BigInteger value = new BigInteger(digits, radix);
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }
}
