package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.builtins.CallableIterator;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyMappingProxy;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.Arrays;

/** Compiled regular expression object. */
@Members({RegexReplacing.class})
final class RePattern extends PyObject {
    static final PyType TYPE =
            PyType.builtin("re.Pattern", RePattern.class).weakReferable().generic();

    private static final int LOCALE = 4;
    private static final int UNICODE = 32;
    private static final int ASCII = 256;
    /** The names of the flag bits, from the lowest up. */
    private static final String[] FLAG_NAMES = {
        null, "IGNORECASE", "LOCALE", "MULTILINE", "DOTALL", "UNICODE", "VERBOSE", "DEBUG", "ASCII"
    };

    /** The pattern string from which the RE object was compiled. */
    @Field
    final Object pattern;

    final int groupCount;
    final PyDict groupNumbers;
    final PyTuple groupNames;
    private final int flags;
    private final int[] code;
    /** Built on first use, as many patterns are compiled at import and never run. */
    private RegexProgram program;

    private final boolean isText;

    /** The ASCII characters at which no match of a str can start, as two bitmaps. Empty until the program is built. */
    private long rejectedLow;

    private long rejectedHigh;

    RePattern(Object pattern, int flags, int[] code, int groupCount, PyDict groupNumbers, PyTuple groupNames) {
        super(TYPE);
        this.pattern = pattern;
        this.flags = flags;
        this.isText = pattern instanceof PyStr;
        this.code = code;
        this.groupCount = groupCount;
        this.groupNumbers = groupNumbers;
        this.groupNames = groupNames;
    }

    RegexProgram program() {
        RegexProgram known = program;
        return known != null ? known : translate();
    }

    @OutOfLine
    private RegexProgram translate() {
        RegexProgram result = RegexTranslator.translate(code, groupCount);
        rejectedLow = isText ? ~result.first[0] : 0;
        rejectedHigh = isText ? ~result.first[1] : 0;
        program = result;
        return result;
    }

    boolean isText() {
        return isText;
    }

    boolean isBytes() {
        return !isText() && pattern != Py.NONE;
    }

    /** Matches zero or more characters at the beginning of the string. */
    @Method("string, pos=0, endpos=9223372036854775807")
    Object match(Object string, long pos, long endpos) {
        // Lexers try many patterns at each position, and most fail on the first character.
        if (string instanceof PyStr text && pos >= 0 && pos < endpos && pos < text.length()) {
            int first = text.codePointAt((int) pos);
            if (first < 2 * Long.SIZE && ((first < Long.SIZE ? rejectedLow : rejectedHigh) >>> first & 1) != 0) {
                return Py.NONE;
            }
        }
        return matchAt(string, pos, endpos);
    }

    @OutOfLine
    private Object matchAt(Object string, long pos, long endpos) {
        RegexMatcher matcher = RegexMatcher.borrow(this, string, pos, endpos);
        return result(matcher, matcher.match(matcher.pos, false));
    }

    /** Matches against all of the string. */
    @Method("string, pos=0, endpos=9223372036854775807")
    Object fullmatch(Object string, long pos, long endpos) {
        RegexMatcher matcher = RegexMatcher.borrow(this, string, pos, endpos);
        return result(matcher, matcher.fullMatch());
    }

    /** Scan through string looking for a match, and return a corresponding match object or None. */
    @Method("string, pos=0, endpos=9223372036854775807")
    Object search(Object string, long pos, long endpos) {
        RegexMatcher matcher = RegexMatcher.borrow(this, string, pos, endpos);
        return result(matcher, matcher.searchNext(true));
    }

    private Object result(RegexMatcher matcher, boolean found) {
        Object result = found ? new ReMatch(this, matcher) : Py.NONE;
        matcher.release();
        return result;
    }

    /** Return a list of all non-overlapping matches of pattern in string. */
    @Method("string, pos=0, endpos=9223372036854775807")
    Object findall(Object string, long pos, long endpos) {
        RegexMatcher matcher = RegexMatcher.borrow(this, string, pos, endpos);
        Object empty = string instanceof PyStr ? PyStr.EMPTY : PyBytes.EMPTY;
        PyList found = new PyList();
        while (matcher.searchNext(found.size() == 0)) {
            if (groupCount <= 1) {
                found.append(matcher.group(groupCount, empty));
            } else {
                Object[] groups = new Object[groupCount];
                for (int i = 0; i < groups.length; i++) {
                    groups[i] = matcher.group(i + 1, empty);
                }
                found.append(PyTuple.of(groups));
            }
        }
        matcher.release();
        return found;
    }

    /** Return an iterator over all non-overlapping matches for the RE pattern in string. */
    @Method("string, pos=0, endpos=9223372036854775807")
    Object finditer(Object string, long pos, long endpos) {
        return new CallableIterator(Attributes.get(scanner(string, pos, endpos), "search"), Py.NONE);
    }

    @Method("string, pos=0, endpos=9223372036854775807")
    ReScanner scanner(Object string, long pos, long endpos) {
        return new ReScanner(this, RegexMatcher.create(this, string, pos, endpos));
    }

    /** Split string by the occurrences of pattern. */
    @Method("string, maxsplit=0")
    Object split(Object string, long maxsplit) {
        RegexMatcher matcher = RegexMatcher.borrow(this, string, 0, Long.MAX_VALUE);
        PyList parts = new PyList();
        int last = 0;
        for (int count = 0; (maxsplit == 0 || count < maxsplit) && matcher.searchNext(count == 0); count++) {
            parts.append(RegexSubject.slice(string, last, matcher.registers[0]));
            for (int group = 1; group <= groupCount; group++) {
                parts.append(matcher.group(group, Py.NONE));
            }
            last = matcher.registers[1];
        }
        parts.append(RegexSubject.slice(string, last, matcher.end));
        matcher.release();
        return parts;
    }

    /** The regex matching flags. */
    @Getter
    int flags() {
        return flags;
    }

    /** The number of capturing groups in the pattern. */
    @Getter
    int groups() {
        return groupCount;
    }

    /** A dictionary mapping group names to group numbers. */
    @Getter
    Object groupindex() {
        return groupNumbers.size() == 0 ? new PyDict() : new PyMappingProxy(groupNumbers);
    }

    @Method
    Object __copy__() {
        return this;
    }

    @Method
    Object __deepcopy__(Object memo) {
        return this;
    }

    @Method
    long __hash__() {
        long hash = flags ^ Hashing.hash(pattern) ^ Arrays.hashCode(code);
        return hash == -1 ? -2 : hash;
    }

    @Method
    Object __eq__(Object other) {
        return other instanceof RePattern that ? (Object) isEquivalent(that) : Py.NOT_IMPLEMENTED;
    }

    @Method
    Object __ne__(Object other) {
        return other instanceof RePattern that ? (Object) !isEquivalent(that) : Py.NOT_IMPLEMENTED;
    }

    private boolean isEquivalent(RePattern that) {
        return flags == that.flags
                && isText() == that.isText()
                && Arrays.equals(code, that.code)
                && Comparisons.equal(pattern, that.pattern);
    }

    @Method
    Object __repr__() {
        int remaining = isText() && (flags & (LOCALE | UNICODE | ASCII)) == UNICODE ? flags & ~UNICODE : flags;
        StrBuilder text = new StrBuilder().append("re.compile(").append(truncatedRepr(pattern, 200));
        String separator = ", ";
        for (int bit = 1; bit < FLAG_NAMES.length; bit++) {
            if ((remaining & 1 << bit) != 0) {
                text.append(separator).append("re.").append(FLAG_NAMES[bit]);
                remaining &= ~(1 << bit);
                separator = "|";
            }
        }
        if (remaining != 0) {
            text.append(separator).append("0x").append(Integer.toHexString(remaining));
        }
        return text.append(')').build();
    }

    static PyStr truncatedRepr(Object value, int limit) {
        PyStr text = Convert.repr(value);
        return text.substring(0, Math.min(limit, text.length()));
    }
}
