package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** The string or buffer that a pattern is matched against, cut to the slice that the caller asked for. */
class RegexSubject {
    /** The Python object. */
    Object string;

    int length;
    int pos;
    int end;

    // Exactly one of these three holds the characters.
    String narrow;
    private int[] wide;
    private byte[] bytes;
    private int offset;

    final void open(RePattern pattern, Object string, long pos, long endpos) {
        this.string = string;
        if (string instanceof PyStr text) {
            if (pattern.isBytes()) {
                throw Errors.typeError("cannot use a bytes pattern on a string-like object");
            }
            narrow = text.isNarrow() ? text.narrow() : null;
            wide = narrow == null ? text.codePoints() : null;
            bytes = null;
            offset = 0;
            length = text.length();
        } else {
            if (!Buffers.supports(string)) {
                throw Errors.typeError("expected string or bytes-like object, got '" + Types.name(string) + "'");
            }
            if (pattern.isText()) {
                throw Errors.typeError("cannot use a string pattern on a bytes-like object");
            }
            Buffer buffer = Buffers.read(string);
            narrow = null;
            wide = null;
            bytes = buffer.array;
            offset = buffer.offset;
            length = buffer.length;
        }
        this.pos = (int) Math.max(0, Math.min(pos, length));
        this.end = (int) Math.max(0, Math.min(endpos, length));
    }

    /** Lets go of the subject. */
    final void forget() {
        string = null;
        narrow = null;
        wide = null;
        bytes = null;
    }

    final int at(int index) {
        if (narrow != null) {
            return narrow.charAt(index);
        }
        return wide != null ? wide[index] : bytes[offset + index] & 0xFF;
    }

    /** Returns the {@link Lookahead} symbol at a position. */
    final int symbol(int index) {
        return index < end ? Math.min(at(index), Lookahead.WIDE) : Lookahead.END;
    }

    /** Returns the first position in {@code from..limit} that holds no member of the class. */
    @OutOfLine
    final int span(RegexClass members, int from, int limit) {
        int index = from;
        String text = narrow;
        if (text != null) {
            while (index < limit && members.contains(text.charAt(index))) {
                index++;
            }
        } else {
            while (index < limit && members.contains(at(index))) {
                index++;
            }
        }
        return index;
    }

    /** Returns the first position in {@code from..last} whose symbol is in a set, or else {@code last}. */
    @OutOfLine
    final int skipTo(long[] symbols, int from, int last) {
        int index = from;
        while (index < last && !Lookahead.has(symbols, Math.min(at(index), Lookahead.WIDE))) {
            index++;
        }
        return index;
    }

    final boolean isAt(int position, int index) {
        return switch (position) {
            case SreCode.AT_BEGINNING, SreCode.AT_BEGINNING_STRING -> index == 0;
            case SreCode.AT_BEGINNING_LINE -> index == 0 || at(index - 1) == '\n';
            case SreCode.AT_END -> index == end || (index == end - 1 && at(index) == '\n');
            case SreCode.AT_END_LINE -> index == end || (index < length && at(index) == '\n');
            case SreCode.AT_END_STRING -> index == end;
            case SreCode.AT_BOUNDARY, SreCode.AT_LOC_BOUNDARY -> isBoundary(index, false);
            case SreCode.AT_NON_BOUNDARY, SreCode.AT_LOC_NON_BOUNDARY -> !isBoundary(index, false);
            case SreCode.AT_UNI_BOUNDARY -> isBoundary(index, true);
            case SreCode.AT_UNI_NON_BOUNDARY -> !isBoundary(index, true);
            default -> throw SreCode.invalid();
        };
    }

    private boolean isBoundary(int index, boolean unicode) {
        boolean before = index > 0 && RegexCharacters.isWord(at(index - 1), unicode);
        return before != (index < end && RegexCharacters.isWord(at(index), unicode));
    }

    /** Cuts an exact str or bytes out of a subject, which may have shrunk since it was matched. */
    static Object slice(Object string, int from, int to) {
        if (string instanceof PyStr text) {
            return text.substring(from, to);
        }
        Buffer buffer = Buffers.read(string);
        if (from == 0 && to == buffer.length && Types.of(string) == PyBytes.TYPE) {
            return string;
        }
        int first = buffer.offset + Math.min(from, buffer.length);
        return PyBytes.of(Arrays.copyOfRange(buffer.array, first, buffer.offset + Math.min(to, buffer.length)));
    }
}
