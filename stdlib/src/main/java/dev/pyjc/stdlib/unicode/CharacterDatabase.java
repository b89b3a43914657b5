package dev.pyjc.stdlib.unicode;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.unicode.UnicodeData;
import java.util.Map;

/** One version of the Unicode Character Database. */
final class CharacterDatabase extends PyObject {
    static final PyType TYPE = PyType.builtin("unicodedata.UCD", CharacterDatabase.class);

    private static final int MAX_NAME_LENGTH = 256;

    /** Whether this is version 3.2. */
    private final boolean legacy;

    CharacterDatabase(boolean legacy) {
        super(TYPE);
        this.legacy = legacy;
    }

    @Getter("unidata_version")
    String version() {
        return legacy ? "3.2.0" : UnicodeData.VERSION;
    }

    /** The general category of a character. */
    @Method
    String category(Object chr) {
        int c = character(chr, "category() argument");
        String current = UnicodeData.category(c);
        return legacy ? formerValue(c, Unicode32.CATEGORIES, current, "Cn") : current;
    }

    /** The bidirectional class of a character, or an empty string. */
    @Method
    String bidirectional(Object chr) {
        int c = character(chr, "bidirectional() argument");
        String current = CharacterTables.BIDIRECTIONAL.label(c);
        return legacy ? formerValue(c, Unicode32.BIDIRECTIONAL, current, "") : current;
    }

    /** The East Asian width of a character. */
    @Method(name = "east_asian_width")
    String eastAsianWidth(Object chr) {
        int c = character(chr, "east_asian_width() argument");
        String current = CharacterTables.EAST_ASIAN_WIDTH.label(c);
        return legacy
                ? formerValue(
                        c,
                        Unicode32.EAST_ASIAN_WIDTHS,
                        current,
                        UnicodeData.category(c).equals("Cn") ? current : "N")
                : current;
    }

    /** 1 if a character is mirrored in right-to-left text, otherwise 0. */
    @Method
    int mirrored(Object chr) {
        int c = character(chr, "mirrored() argument");
        int current = CharacterTables.MIRRORED.value(c);
        return legacy ? Integer.parseInt(formerValue(c, Unicode32.MIRRORED, Integer.toString(current), "0")) : current;
    }

    /** The canonical combining class of a character. */
    @Method
    int combining(Object chr) {
        int c = character(chr, "combining() argument");
        return knows(c) ? Decompositions.combiningClass(c) : 0;
    }

    /** The decomposition of a character as hexadecimal code points, or an empty string. */
    @Method
    String decomposition(Object chr) {
        int c = character(chr, "decomposition() argument");
        return knows(c) ? Decompositions.describe(c) : "";
    }

    /** The value of a decimal digit; for another character, the default or else ValueError. */
    @Method("chr, default=?, /")
    Object decimal(Object chr, Object fallback) {
        int c = character(chr, "decimal() argument 1");
        boolean wasDecimal = legacy && Unicode32.FORMER_DECIMALS.containsKey(c);
        int value = wasDecimal ? UnicodeData.digitValue(c) : knows(c) ? UnicodeData.decimalValue(c) : -1;
        return value < 0 ? orFail(fallback, "not a decimal") : Long.valueOf(value);
    }

    /** The value of a digit; for another character, the default or else ValueError. */
    @Method("chr, default=?, /")
    Object digit(Object chr, Object fallback) {
        int value = UnicodeData.digitValue(character(chr, "digit() argument 1"));
        return value < 0 ? orFail(fallback, "not a digit") : Long.valueOf(value);
    }

    /** The numeric value of a character; if it has none, the default or else ValueError. */
    @Method("chr, default=?, /")
    Object numeric(Object chr, Object fallback) {
        int c = character(chr, "numeric() argument 1");
        String value = knows(c) ? CharacterTables.NUMERIC.label(c) : "";
        return value.isEmpty() ? orFail(fallback, "not a numeric character") : Double.valueOf(value);
    }

    /** The name of a character; if it has none, the default or else ValueError. */
    @Method("chr, default=?, /")
    Object name(Object chr, Object fallback) {
        int c = character(chr, "name() argument 1");
        String name = knows(c) ? UnicodeNames.name(c) : null;
        return name == null ? orFail(fallback, "no such name") : PyStr.of(name);
    }

    /** The character of this name; raises KeyError if there is none. */
    @Method
    PyStr lookup(Object name) {
        String text = (name instanceof PyStr given ? given : Utf8.decode(Buffers.read(name), "replace")).toString();
        if (text.length() > MAX_NAME_LENGTH) {
            throw Errors.of(Exc.KeyError, "name too long");
        }
        int c = UnicodeNames.lookup(text);
        if (c < 0 || (legacy && !text.equalsIgnoreCase(UnicodeNames.name(c)))) {
            throw Errors.of(Exc.KeyError, "undefined character name '" + text + "'");
        }
        return PyStr.ofCodePoint(c);
    }

    /** A string in the normal form 'NFC', 'NFKC', 'NFD' or 'NFKD'. */
    @Method("form, unistr, /")
    PyStr normalize(String form, PyStr text) {
        for (NormalForm candidate : NormalForm.values()) {
            if (candidate.name().equals(form) || text.isEmpty()) {
                return candidate.normalize(text, legacy);
            }
        }
        throw Errors.valueError("invalid normalization form");
    }

    /** Whether a string is in the normal form 'NFC', 'NFKC', 'NFD' or 'NFKD'. */
    @Method(value = "form, unistr, /", name = "is_normalized")
    boolean isNormalized(String form, PyStr text) {
        return normalize(form, text).equals(text);
    }

    private boolean knows(int c) {
        return !legacy || Unicode32.isAssigned(c);
    }

    private String formerValue(int c, Map<Integer, String> changes, String current, String ifUnassigned) {
        return knows(c) ? changes.getOrDefault(c, current) : ifUnassigned;
    }

    private static Object orFail(Object fallback, String message) {
        if (fallback == null) {
            throw Errors.valueError(message);
        }
        return fallback;
    }

    private static int character(Object argument, String what) {
        if (!(argument instanceof PyStr text)) {
            throw Errors.typeError(what + " must be a unicode character, not "
                    + (argument == Py.NONE ? "None" : Types.name(argument)));
        }
        if (text.length() != 1) {
            throw Errors.typeError(what.replace("()", "():") + " must be a unicode character, not a string of length "
                    + text.length());
        }
        return text.codePointAt(0);
    }
}
