package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;

/** An immutable sequence of Unicode code points. */
@Members({
    StrOperators.class,
    StrSearch.class,
    StrSplit.class,
    StrPadding.class,
    StrCase.class,
    StrPredicates.class,
    StrTranslate.class,
    StrFormat.class
})
public final class PyStr extends PyObject implements Comparable<PyStr> {
    // A narrow string, with no code point above U+FFFF, keeps one char per code point in a String; two surrogates side
    // by side stay two code points there. A wide string keeps an int per code point. The result of a long
    // concatenation is a prefix of a growing buffer until its text is first needed.

    public static final PyType TYPE =
            PyType.builtin("str", PyStr.class).subclassable().matchesSelf();

    private static final Shape SHAPE = TYPE.rootShape();

    private static final int SHARED_FROM = 512;
    private static final int SURVEYED_FROM = 128;
    private static final PyStr[] LATIN1 = new PyStr[256];
    private static final ConcurrentHashMap<String, PyStr> INTERNED = new ConcurrentHashMap<>(4096);

    public static final PyStr EMPTY = intern("");

    /** The text of a narrow string, once known. */
    private String text;

    /** An {@code int[]} for a wide string, a {@link Prefix}, a {@link Survey}, or null. */
    private final Object other;

    private int hash;

    /** Whether a long narrow string is ASCII. It is kept apart, so that a string fits in 32 bytes. */
    private static final class Survey {
        /** Null until asked. */
        Boolean ascii;
    }

    private PyStr(String text) {
        this(text, text.length() < SURVEYED_FROM ? null : new Survey());
    }

    private PyStr(String text, Object other) {
        super(SHAPE);
        this.text = text;
        this.other = other;
    }

    /** The same text as an instance of another class, such as a subclass of str. */
    public PyStr(PyType type, PyStr value) {
        super(type);
        text = value.text;
        other = value.other;
    }

    /** From Java text, where a surrogate pair is one code point. */
    @OutOfLine
    public static PyStr of(String text) {
        int count = text.codePointCount(0, text.length());
        if (count == text.length()) {
            return ofNarrow(text);
        }
        int[] codePoints = new int[count];
        for (int i = 0, at = 0; i < count; i++) {
            codePoints[i] = text.codePointAt(at);
            at += Character.charCount(codePoints[i]);
        }
        return new PyStr(null, codePoints);
    }

    /** From text in which each char is one code point. */
    public static PyStr ofNarrow(String text) {
        if (text.length() > 1) {
            return new PyStr(text);
        }
        return text.isEmpty() ? EMPTY : ofCodePoint(text.charAt(0));
    }

    /** From a copy of a range of code points. */
    public static PyStr ofCodePoints(int[] codePoints, int from, int to) {
        char[] chars = new char[to - from];
        for (int i = from; i < to; i++) {
            if (codePoints[i] > Character.MAX_VALUE) {
                return new PyStr(null, Arrays.copyOfRange(codePoints, from, to));
            }
            chars[i - from] = (char) codePoints[i];
        }
        return ofNarrow(new String(chars));
    }

    public static PyStr ofCodePoint(int codePoint) {
        PyStr cached = codePoint < LATIN1.length ? LATIN1[codePoint] : null;
        return cached != null ? cached : single(codePoint);
    }

    @OutOfLine
    private static PyStr single(int codePoint) {
        if (codePoint > Character.MAX_VALUE) {
            return new PyStr(null, new int[] {codePoint});
        }
        String text = String.valueOf((char) codePoint);
        if (codePoint >= LATIN1.length) {
            return new PyStr(text);
        }
        PyStr shared = intern(text);
        LATIN1[codePoint] = shared;
        return shared;
    }

    /** The one shared instance of a name. It is never collected. */
    @OutOfLine
    public static PyStr intern(String text) {
        PyStr known = INTERNED.get(text);
        if (known != null) {
            return known;
        }
        PyStr fresh = text.length() > 1 ? of(text) : new PyStr(text);
        known = INTERNED.putIfAbsent(text, fresh);
        return known != null ? known : fresh;
    }

    /** The shared instance of this text, which becomes this one if there is none yet. */
    @OutOfLine
    public PyStr intern() {
        PyStr exact = exact();
        PyStr known = INTERNED.putIfAbsent(toString(), exact);
        return known != null && known.equals(this) ? known : exact;
    }

    /** This text as an exact str. */
    public PyStr exact() {
        return type() == TYPE ? this : new PyStr(TYPE, this);
    }

    public int length() {
        String narrow = text;
        if (narrow != null) {
            return narrow.length();
        }
        return other instanceof int[] wide ? wide.length : ((Prefix) other).length;
    }

    public boolean isEmpty() {
        return length() == 0;
    }

    public int codePointAt(int index) {
        String narrow = text;
        if (narrow != null) {
            return narrow.charAt(index);
        }
        return other instanceof int[] wide ? wide[index] : ((Prefix) other).codePointAt(index);
    }

    /** Whether no code point lies above U+FFFF. */
    public boolean isNarrow() {
        return text != null || (other instanceof Prefix prefix && prefix.narrow);
    }

    /** Whether every code point is below 128. Of a long text, only the first call looks at it. */
    public boolean isAscii() {
        if (other instanceof Prefix prefix) {
            return prefix.flatten().isAscii();
        }
        if (!(other instanceof Survey survey)) {
            return other == null && isBelow(text, 0x80);
        }
        if (survey.ascii == null) {
            survey.ascii = isBelow(text, 0x80);
        }
        return survey.ascii;
    }

    /** Whether every code point is below 256. */
    boolean isLatin1() {
        return isNarrow() && isBelow(narrow(), 0x100);
    }

    private static boolean isBelow(String text, int limit) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= limit) {
                return false;
            }
        }
        return true;
    }

    /** The text of a narrow string, one char per code point. */
    public String narrow() {
        String narrow = text;
        if (narrow == null) {
            narrow = ((Prefix) other).flatten().text;
            text = narrow;
        }
        return narrow;
    }

    /** Returns this narrow string, whose text is then known. */
    PyStr flattened() {
        narrow();
        return this;
    }

    /** The code points, not to be changed: a wide string gives its own array. */
    public int[] codePoints() {
        if (!isNarrow()) {
            return other instanceof int[] wide
                    ? wide
                    : ((Prefix) other).flatten().codePoints();
        }
        String narrow = narrow();
        int[] codePoints = new int[narrow.length()];
        for (int i = 0; i < codePoints.length; i++) {
            codePoints[i] = narrow.charAt(i);
        }
        return codePoints;
    }

    @OutOfLine
    public PyStr substring(int from, int to) {
        if (to - from == 1) {
            return ofCodePoint(codePointAt(from));
        }
        if (from == 0 && to == length()) {
            return exact();
        }
        if (text != null) {
            return ofNarrow(text.substring(from, to));
        }
        return other instanceof int[] wide ? ofCodePoints(wide, from, to) : ((Prefix) other).substring(from, to);
    }

    /** Concatenation, in which repeated appending takes linear time overall. */
    @OutOfLine
    public PyStr concat(PyStr suffix) {
        int length = length();
        if (length == 0 || suffix.isEmpty()) {
            return length == 0 ? suffix.exact() : exact();
        }
        if (other instanceof Prefix prefix) {
            Prefix longer = prefix.extend(suffix);
            if (longer != null) {
                return new PyStr(null, longer);
            }
        }
        if (length < SHARED_FROM && isNarrow() && suffix.isNarrow()) {
            return new PyStr(narrow().concat(suffix.narrow()));
        }
        StrBuilder builder =
                new StrBuilder(length + suffix.length()).append(this).append(suffix);
        return length < SHARED_FROM ? builder.build() : new PyStr(null, new Prefix(builder));
    }

    /** As Java text, with a surrogate pair for each code point above U+FFFF. */
    @Override
    public String toString() {
        return isNarrow() ? narrow() : new String(codePoints(), 0, length());
    }

    @Override
    public boolean equals(Object object) {
        return this == object || (object instanceof PyStr that && sameText(that));
    }

    private boolean sameText(PyStr that) {
        if (text != null && that.text != null) {
            return text.equals(that.text);
        }
        if (length() != that.length() || isNarrow() != that.isNarrow()) {
            return false;
        }
        return isNarrow() ? narrow().equals(that.narrow()) : Arrays.equals(codePoints(), that.codePoints());
    }

    /** Python's {@code hash()}: never -1, and 0 only for the empty string. */
    @Override
    public int hashCode() {
        int known = hash;
        return known != 0 ? known : computeHash();
    }

    @OutOfLine
    private int computeHash() {
        if (KeyedHash.ENABLED && !isEmpty()) {
            hash = KeyedHash.of(this);
            return hash;
        }
        hash = isEmpty() ? 0 : spread(isNarrow() ? narrow().hashCode() : Arrays.hashCode(codePoints()));
        return hash;
    }

    /** Mixes the bits of a polynomial hash, and avoids 0 and -1. */
    public static int spread(int polynomial) {
        int mixed = polynomial * 0x9e3779b9;
        mixed ^= mixed >>> 15;
        return mixed == 0 || mixed == -1 ? -2 : mixed;
    }

    /** Orders by code point. */
    @Override
    public int compareTo(PyStr that) {
        if (isNarrow() && that.isNarrow()) {
            return narrow().compareTo(that.narrow());
        }
        int common = Math.min(length(), that.length());
        for (int i = 0; i < common; i++) {
            if (codePointAt(i) != that.codePointAt(i)) {
                return codePointAt(i) - that.codePointAt(i);
            }
        }
        return length() - that.length();
    }

    /** The hash if it has been asked for, and otherwise 0. */
    public int knownHash() {
        return hash;
    }

    /** The interned string of this text if there is one, and otherwise this. */
    @OutOfLine
    public PyStr internedIfKnown() {
        PyStr known = INTERNED.get(toString());
        return known != null && known.equals(this) ? known : this;
    }
}
