package dev.pyjc.parser.source;

import dev.pyjc.parser.ast.ConstantText;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Locale;

/**
 * What the front end needs from its surroundings. This base class answers from the JDK, whose Unicode version may be
 * older than Python's, and drops warnings; the runtime has a subclass with its own tables and codecs.
 */
public class ParserHost {
    private static final int DEFAULT_MAX_DIGITS = 4300;

    /** Tells whether a code point beyond ASCII may start an identifier. */
    public boolean isIdentifierStart(int codePoint) {
        return Character.isUnicodeIdentifierStart(codePoint);
    }

    /** Tells whether a code point beyond ASCII may continue an identifier. */
    public boolean isIdentifierPart(int codePoint) {
        return Character.isUnicodeIdentifierPart(codePoint) && !Character.isIdentifierIgnorable(codePoint);
    }

    /** Tells whether a code point beyond ASCII can be shown in a message. */
    public boolean isPrintable(int codePoint) {
        return ConstantText.isPrintable(codePoint);
    }

    /** Returns an identifier in normal form KC. */
    public String normalize(String identifier) {
        return Normalizer.normalize(identifier, Normalizer.Form.NFKC);
    }

    /** Returns the code point that a named escape stands for, or -1. */
    public int codePointNamed(String name) {
        try {
            return Character.codePointOf(name);
        } catch (IllegalArgumentException unknown) {
            return -1;
        }
    }

    /**
     * Decodes a file that declares an encoding other than UTF-8 and Latin-1.
     *
     * @throws IllegalArgumentException with the user's message, if the encoding is unknown or does not fit the bytes
     */
    public String decode(byte[] bytes, String encoding) {
        try {
            return charsetNamed(encoding)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException mismatch) {
            throw new IllegalArgumentException(
                    "'" + encoding + "' codec can't decode this file; correct its coding line", mismatch);
        }
    }

    private static Charset charsetNamed(String encoding) {
        String name = encoding.toLowerCase(Locale.ROOT);
        String joined = name.replace("_", "").replace("-", "");
        for (String spelling : new String[] {name, name.replace('_', '-'), joined}) {
            if (!spelling.isEmpty() && Character.isLetterOrDigit(spelling.charAt(0)) && Charset.isSupported(spelling)) {
                return Charset.forName(spelling);
            }
        }
        throw new IllegalArgumentException("unknown encoding: " + encoding);
    }

    /** Returns the greatest number of digits in a decimal literal, or 0 for no limit. */
    public int maxIntegerDigits() {
        return DEFAULT_MAX_DIGITS;
    }

    /** Reports a {@code SyntaxWarning}, and returns true if the user's filters make it an error. */
    public boolean warn(String message, String fileName, int line) {
        return false;
    }
}
