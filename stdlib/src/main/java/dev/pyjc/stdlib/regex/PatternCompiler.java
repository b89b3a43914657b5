package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Compiles a pattern to {@link SreCode} in one pass. It {@linkplain PatternText.Declined declines} conditionals, named
 * characters, the locale, and case folding beyond ASCII.
 */
final class PatternCompiler extends PatternText {
    private static final int IGNORECASE = 2;
    private static final int MULTILINE = 8;
    private static final int DOTALL = 16;
    private static final int UNICODE = 32;
    private static final int VERBOSE = 64;
    private static final int ASCII = 256;
    private static final int KNOWN_FLAGS = IGNORECASE | MULTILINE | DOTALL | UNICODE | VERBOSE | ASCII;

    /** The letter of each flag, at the place of its bit. */
    private static final String FLAG_LETTERS = "\0i\0msux\0a";

    private static final int MAX_DEPTH = 50;
    private static final int UNBOUNDED = -1;
    private static final int MAX_WIDTH = 1 << 30;

    /** What is known of a part of the pattern that has been emitted. */
    private static final class Part {
        /** The fewest characters that it matches. */
        int least;

        /** Whether it never matches more. */
        boolean fixed = true;

        /** Whether it is one operation that matches one character. */
        boolean single;

        /** Those characters, if they can be joined with others in one set. */
        CharacterSet members;

        boolean repeatable = true;
    }

    private final Object source;
    private final CodeBuffer code = new CodeBuffer();
    private final PyDict groupNumbers = new PyDict();

    /** The name of each group, or None. */
    private final List<Object> groupNames = new ArrayList<>();

    private final BitSet closedGroups = new BitSet();
    private int flags;
    private int depth;
    private int lookbehinds;

    PatternCompiler(Object source, int flags) {
        super(source);
        this.source = source;
        this.flags = flags;
        groupNames.add(Py.NONE);
    }

    RePattern compile() {
        readGlobalFlags();
        require((flags & ~KNOWN_FLAGS) == 0 && !(has(UNICODE) && (has(ASCII) || !isText)));
        flags |= isText && !has(ASCII) ? UNICODE : 0;
        Part whole = alternatives();
        require(peek(0) == END);
        code.insert(0, SreCode.INFO, 4, 0, whole.least, UNBOUNDED);
        code.add(SreCode.SUCCESS);
        return new RePattern(
                source, flags, code.toArray(), groupNames.size() - 1, groupNumbers, PyTuple.of(groupNames.toArray()));
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private void readGlobalFlags() {
        skipComments();
        int start = position;
        int added = accept('(') && accept('?') ? flagLetters() : 0;
        if (added != 0 && accept(')')) {
            flags |= added;
        } else {
            position = start;
        }
    }

    private int flagLetters() {
        int bits = 0;
        while (isLetter(peek(0)) && FLAG_LETTERS.indexOf(peek(0)) >= 0) {
            bits |= 1 << FLAG_LETTERS.indexOf(take());
        }
        return bits;
    }

    private void skipComments() {
        while (true) {
            int c = peek(0);
            if (c == '(' && peek(1) == '?' && peek(2) == '#') {
                require(skipPast(')'));
            } else if (c == '#' && has(VERBOSE)) {
                skipPast('\n');
            } else if ((c == ' ' || (c >= '\t' && c <= '\r')) && has(VERBOSE)) {
                position++;
            } else {
                return;
            }
        }
    }

    private Part alternatives() {
        int start = code.size;
        Part whole = sequence();
        if (peek(0) != '|') {
            return whole;
        }
        code.insert(start, SreCode.BRANCH, 0);
        // The translator finds the end of a branch by itself, so the jumps there have no distance.
        code.add(SreCode.JUMP, 0);
        code.patch(start + 1);
        while (accept('|')) {
            int link = code.size;
            code.add(0);
            Part next = sequence();
            code.add(SreCode.JUMP, 0);
            code.patch(link);
            whole.fixed &= next.fixed && next.least == whole.least;
            whole.least = Math.min(whole.least, next.least);
            if (whole.members != null && next.members != null) {
                whole.members.addAll(next.members);
            } else {
                whole.members = null;
            }
        }
        code.add(SreCode.FAILURE);
        whole.single = false;
        if (whole.members == null) {
            return whole;
        }
        code.size = start;
        return oneOf(whole.members);
    }

    private Part sequence() {
        Part whole = new Part();
        skipComments();
        for (int count = 0; peek(0) != END && peek(0) != '|' && peek(0) != ')'; count++) {
            int start = code.size;
            Part item = atom();
            skipComments();
            repeat(item, start);
            skipComments();
            whole.least = width((long) whole.least + item.least);
            whole.fixed &= item.fixed;
            whole.single = count == 0 && item.single;
            whole.members = count == 0 ? item.members : null;
        }
        return whole;
    }

    private static int width(long characters) {
        require(characters < MAX_WIDTH);
        return (int) characters;
    }

    private Part atom() {
        require(peek(0) != '*' && peek(0) != '+' && peek(0) != '?' && !isAtBraces());
        int c = take();
        return switch (c) {
            case '(' -> group();
            case '[' -> oneOf(CharacterSet.read(this));
            case '\\' -> escape(take());
            case '^' -> anchor(has(MULTILINE) ? SreCode.AT_BEGINNING_LINE : SreCode.AT_BEGINNING);
            case '$' -> anchor(has(MULTILINE) ? SreCode.AT_END_LINE : SreCode.AT_END);
            case '.' -> {
                code.add(has(DOTALL) ? SreCode.ANY_ALL : SreCode.ANY);
                yield character(null);
            }
            default -> literal(c);
        };
    }

    private static Part character(CharacterSet members) {
        Part part = new Part();
        part.least = 1;
        part.single = true;
        part.members = members;
        return part;
    }

    private Part oneOf(CharacterSet set) {
        set.emit(code, has(IGNORECASE), has(UNICODE));
        return character(set.negated ? null : set);
    }

    private Part literal(int c) {
        CharacterSet set = new CharacterSet();
        set.add(c, c);
        return oneOf(set);
    }

    private Part anchor(int where) {
        code.add(SreCode.AT, where);
        return condition();
    }

    private static Part condition() {
        Part part = new Part();
        part.repeatable = false;
        return part;
    }

    private Part escape(int letter) {
        int category = categoryOf(letter);
        if (category >= 0) {
            CharacterSet set = new CharacterSet();
            set.addCategory(category);
            return oneOf(set);
        }
        if (isDigit(letter) && letter != '0') {
            require(!isDigit(peek(0)));
            return reference(letter - '0');
        }
        return switch (letter) {
            case 'A' -> anchor(SreCode.AT_BEGINNING_STRING);
            case 'Z', 'z' -> anchor(SreCode.AT_END_STRING);
            case 'b' -> anchor(has(UNICODE) ? SreCode.AT_UNI_BOUNDARY : SreCode.AT_BOUNDARY);
            case 'B' -> anchor(has(UNICODE) ? SreCode.AT_UNI_NON_BOUNDARY : SreCode.AT_NON_BOUNDARY);
            default -> literal(escaped(letter));
        };
    }

    private Part reference(int group) {
        require(closedGroups.get(group) && lookbehinds == 0);
        int folding = has(UNICODE) ? SreCode.GROUPREF_UNI_IGNORE : SreCode.GROUPREF_IGNORE;
        code.add(has(IGNORECASE) ? folding : SreCode.GROUPREF, group - 1);
        Part part = new Part();
        part.fixed = false;
        return part;
    }

    /** Reads a group from just after its parenthesis. */
    private Part group() {
        if (!accept('?')) {
            return capture(Py.NONE);
        }
        if (accept('P')) {
            if (accept('<')) {
                return capture(name('>'));
            }
            require(accept('='));
            return reference(groupNumbers.get(name(')')) instanceof Long number ? number.intValue() : 0);
        }
        if (accept('>')) {
            int start = code.size;
            code.add(SreCode.ATOMIC_GROUP, 0);
            return endBody(start, enclosed());
        }
        return peek(0) == '<' || peek(0) == '=' || peek(0) == '!' ? assertion() : scope();
    }

    /** Reads what is in a group, and its closing parenthesis. */
    private Part enclosed() {
        require(++depth < MAX_DEPTH);
        Part part = alternatives();
        require(accept(')'));
        depth--;
        return part;
    }

    private static Part compound(Part part) {
        part.single = false;
        part.members = null;
        return part;
    }

    /** Ends an operation whose body is matched by itself. */
    private Part endBody(int start, Part body) {
        code.add(SreCode.SUCCESS);
        code.patch(start + 1);
        return compound(body);
    }

    private Part capture(Object name) {
        int group = groupNames.size();
        groupNames.add(name);
        if (name != Py.NONE) {
            require(!groupNumbers.containsKey(name));
            groupNumbers.put(name, (long) group);
        }
        code.add(SreCode.MARK, 2 * group - 2);
        Part part = enclosed();
        code.add(SreCode.MARK, 2 * group - 1);
        closedGroups.set(group);
        return compound(part);
    }

    private Part assertion() {
        int behind = accept('<') ? 1 : 0;
        boolean positive = accept('=');
        require(positive || accept('!'));
        int start = code.size;
        lookbehinds += behind;
        Part body = enclosed();
        lookbehinds -= behind;
        require(behind == 0 || body.fixed);
        code.insert(start, positive ? SreCode.ASSERT : SreCode.ASSERT_NOT, 0, behind * body.least);
        endBody(start, body);
        return condition();
    }

    /** Reads a group that captures nothing, and may have flags of its own. */
    private Part scope() {
        int added = flagLetters();
        boolean removes = accept('-');
        int removed = flagLetters();
        require(accept(':') && removes == (removed != 0) && (added & removed) == 0);
        require(((added | removed) & (ASCII | UNICODE)) == 0);
        int outer = flags;
        flags = (flags | added) & ~removed;
        Part part = enclosed();
        part.members = flags == outer ? part.members : null;
        flags = outer;
        return part;
    }

    /** Tells whether a brace starts the bounds of a repetition. Otherwise it stands for itself. */
    private boolean isAtBraces() {
        if (peek(0) != '{') {
            return false;
        }
        int at = 1;
        for (boolean comma = false; isDigit(peek(at)) || (peek(at) == ',' && !comma); at++) {
            comma |= peek(at) == ',';
        }
        return at > 1 && peek(at) == '}';
    }

    /** Applies a quantifier, if one comes next, to the item whose code begins at {@code start}. */
    private void repeat(Part item, int start) {
        int symbol = peek(0);
        if (symbol != '*' && symbol != '+' && symbol != '?' && !isAtBraces()) {
            return;
        }
        position++;
        int min = symbol == '+' ? 1 : 0;
        int max = symbol == '?' ? 1 : UNBOUNDED;
        if (symbol == '{') {
            min = count(0);
            max = accept(',') ? count(UNBOUNDED) : min;
            position++;
        }
        require(item.repeatable && (max == UNBOUNDED || max >= min));
        emitRepeat(item.single, start, min, max);
        item.least = width((long) item.least * min);
        item.fixed &= min == max;
        compound(item);
    }

    private void emitRepeat(boolean single, int start, int min, int max) {
        boolean lazy = accept('?');
        boolean possessive = !lazy && accept('+');
        if (single) {
            int kind = lazy ? SreCode.MIN_REPEAT_ONE : possessive ? SreCode.POSSESSIVE_REPEAT_ONE : SreCode.REPEAT_ONE;
            code.insert(start, kind, 0, min, max);
            code.add(SreCode.SUCCESS);
            code.patch(start + 1);
        } else {
            code.insert(start, possessive ? SreCode.POSSESSIVE_REPEAT : SreCode.REPEAT, 0, min, max);
            code.patch(start + 1);
            code.add(lazy ? SreCode.MIN_UNTIL : possessive ? SreCode.SUCCESS : SreCode.MAX_UNTIL);
        }
    }
}
