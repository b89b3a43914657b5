package dev.pyjc.stdlib.csv;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.util.Arrays;

/** The Dialect type records CSV parsing and generation options. */
final class CsvDialect extends PyObject {
    static final PyType TYPE = PyType.builtin("_csv.Dialect", CsvDialect.class).subclassable();

    /** Stands for a character option that is None. */
    static final int UNSET = -1;

    private static final String[] OPTIONS = {
        "delimiter", "doublequote", "escapechar", "lineterminator", "quotechar", "quoting", "skipinitialspace", "strict"
    };

    final int delimiter;
    final boolean doubleQuote;
    final int escape;
    final int quote;
    final int quoting;
    final boolean skipSpace;
    final boolean strict;

    @Field
    final PyStr lineterminator;

    /** Takes the values of {@link #OPTIONS}, with null for those not given. */
    private CsvDialect(PyType cls, Object[] given) {
        super(cls);
        delimiter = character(given, 0, ',', false);
        doubleQuote = given[1] == null || Convert.truth(given[1]);
        escape = character(given, 2, UNSET, true);
        if (given[3] != null && !(given[3] instanceof PyStr)) {
            throw Errors.typeError("\"lineterminator\" must be a string, not "
                    + Types.of(given[3]).displayName());
        }
        lineterminator = given[3] == null ? PyStr.of("\r\n") : (PyStr) given[3];
        quote = character(given, 4, '"', true);
        if (given[5] != null && !(given[5] instanceof Long || given[5] instanceof BigInteger)) {
            throw Errors.typeError("\"quoting\" must be an integer");
        }
        int implied = quote == UNSET ? CsvModule.QUOTE_NONE : CsvModule.QUOTE_MINIMAL;
        quoting = given[5] == null ? implied : Convert.toInt(given[5]);
        skipSpace = given[6] != null && Convert.truth(given[6]);
        strict = given[7] != null && Convert.truth(given[7]);
        validate();
    }

    @Constructor("dialect=?, delimiter=?, doublequote=?, escapechar=?, lineterminator=?, quotechar=?, quoting=?,"
            + " skipinitialspace=?, strict=?")
    static Object create(
            PyType cls,
            Object dialect,
            Object delimiter,
            Object doubleQuote,
            Object escape,
            Object terminator,
            Object quote,
            Object quoting,
            Object skipSpace,
            Object strict) {
        Object[] given = {delimiter, doubleQuote, escape, terminator, quote, quoting, skipSpace, strict};
        Object base = dialect instanceof PyStr ? CsvModule.get_dialect(dialect) : dialect;
        if (base instanceof CsvDialect && Arrays.equals(given, new Object[given.length])) {
            return base;
        }
        for (int i = 0; base != null && i < given.length; i++) {
            if (given[i] == null) {
                given[i] = Attributes.find(base, OPTIONS[i]);
            }
        }
        return new CsvDialect(cls, given);
    }

    private static int character(Object[] given, int option, int absent, boolean optional) {
        Object value = given[option];
        if (value == null || (optional && value == Py.NONE)) {
            return value == null ? absent : UNSET;
        }
        if (value instanceof PyStr text && text.length() == 1) {
            return text.codePointAt(0);
        }
        throw Errors.typeError("\"" + OPTIONS[option] + "\" must be a unicode character" + (optional ? " or None" : "")
                + ", not "
                + (value instanceof PyStr text
                        ? "a string of length " + text.length()
                        : Types.of(value).displayName()));
    }

    private void validate() {
        if (quoting < CsvModule.QUOTE_MINIMAL || quoting > CsvModule.QUOTE_NOTNULL) {
            throw Errors.typeError("bad \"quoting\" value");
        }
        if (quote == UNSET && quoting != CsvModule.QUOTE_NONE) {
            throw Errors.typeError("quotechar must be set if quoting enabled");
        }
        checkCharacter("delimiter", delimiter, true);
        checkCharacter("escapechar", escape, !skipSpace);
        checkCharacter("quotechar", quote, !skipSpace);
        checkDistinct("delimiter or escapechar", delimiter, escape);
        checkDistinct("delimiter or quotechar", delimiter, quote);
        checkDistinct("escapechar or quotechar", escape, quote);
    }

    private void checkCharacter(String name, int c, boolean spaceAllowed) {
        if (c == '\r' || c == '\n' || (c == ' ' && !spaceAllowed)) {
            throw Errors.valueError("bad " + name + " value");
        }
        if (isInTerminator(c)) {
            throw Errors.valueError("bad " + name + " or lineterminator value");
        }
    }

    private static void checkDistinct(String names, int first, int second) {
        if (first == second && first != UNSET) {
            throw Errors.valueError("bad " + names + " value");
        }
    }

    boolean isInTerminator(int c) {
        for (int i = 0; i < lineterminator.length(); i++) {
            if (lineterminator.codePointAt(i) == c) {
                return true;
            }
        }
        return false;
    }

    private static Object text(int c) {
        return c == UNSET ? Py.NONE : PyStr.ofCodePoint(c);
    }

    @Getter
    Object delimiter() {
        return text(delimiter);
    }

    @Getter
    Object escapechar() {
        return text(escape);
    }

    @Getter
    Object quotechar() {
        return text(quote);
    }

    @Getter
    int quoting() {
        return quoting;
    }

    @Getter
    boolean doublequote() {
        return doubleQuote;
    }

    @Getter
    boolean skipinitialspace() {
        return skipSpace;
    }

    @Getter
    boolean strict() {
        return strict;
    }

    @Method("*args")
    Object __reduce__(Object[] args) {
        throw Errors.typeError("cannot pickle '" + type().name() + "' instances");
    }

    @Method("*args")
    Object __reduce_ex__(Object[] args) {
        return __reduce__(args);
    }
}
