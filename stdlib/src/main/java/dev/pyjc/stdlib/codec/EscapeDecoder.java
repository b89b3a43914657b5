package dev.pyjc.stdlib.codec;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.HexText;
import dev.pyjc.runtime.codec.Decoded;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.stdlib.unicode.UnicodeNames;

/** Reads Latin-1 text with the backslash escapes of one kind of Python literal. */
final class EscapeDecoder {
    /** The kind of literal. A raw one knows only the escapes with four and eight digits. */
    enum Syntax {
        BYTES,
        TEXT,
        RAW
    }

    private static final String SIMPLE_ESCAPES = "\\'\"abfnrtv";
    private static final String SIMPLE_VALUES = "\\'\"\007\b\f\n\r\t\013";
    private static final int MAX_OCTAL_DIGITS = 3;

    private final Decoding run;
    private final String errors;
    private final Syntax syntax;
    private final boolean last;
    private boolean suspended;
    private String firstInvalid;

    EscapeDecoder(Buffer data, String errors, Syntax syntax, boolean last) {
        this.run = new Decoding(data, errors);
        this.errors = errors == null ? "strict" : errors;
        this.syntax = syntax;
        this.last = last;
    }

    Decoded decode() {
        while (run.remaining() > 0 && !suspended) {
            if (run.peek(0) != '\\' || (syntax == Syntax.RAW && last && run.remaining() == 1)) {
                run.emit(run.peek(0), 1);
            } else if (run.remaining() > 1) {
                decodeEscape(run.peek(1));
            } else if (syntax == Syntax.BYTES) {
                throw Errors.valueError("Trailing \\ in string");
            } else {
                failIncomplete("\\ at end of string");
            }
        }
        if (firstInvalid != null) {
            String message = firstInvalid + " escape sequence. Such sequences will not work in the future. ";
            Warnings.warn(Exc.DeprecationWarning, syntax == Syntax.BYTES ? "b" + message : message, 1);
        }
        return run.result();
    }

    private void decodeEscape(int kind) {
        if (syntax != Syntax.BYTES && (kind == 'u' || kind == 'U')) {
            decodeHex(kind, kind == 'u' ? 4 : 8);
        } else if (syntax == Syntax.RAW) {
            keep(kind);
        } else if (kind == '\n') {
            run.position += 2;
        } else if (SIMPLE_ESCAPES.indexOf(kind) >= 0) {
            run.emit(SIMPLE_VALUES.charAt(SIMPLE_ESCAPES.indexOf(kind)), 2);
        } else if (kind >= '0' && kind <= '7') {
            decodeOctal();
        } else if (kind == 'x') {
            decodeHex(kind, 2);
        } else if (kind == 'N' && syntax == Syntax.TEXT) {
            decodeName();
        } else {
            noteInvalid("\"\\" + (char) kind + "\" is an invalid");
            keep(kind);
        }
    }

    private void keep(int kind) {
        run.emit('\\', 1);
        run.emit(kind, 1);
    }

    private void decodeOctal() {
        int value = 0;
        int size = 1;
        for (; size <= MAX_OCTAL_DIGITS && size < run.remaining() && (run.peek(size) & ~7) == '0'; size++) {
            value = value << 3 | (run.peek(size) & 7);
        }
        if (value > 0xFF) {
            noteInvalid("\"\\" + Integer.toOctalString(value) + "\" is an invalid octal");
        }
        run.emit(syntax == Syntax.BYTES ? value & 0xFF : value, size);
    }

    private void decodeHex(int kind, int digits) {
        long value = 0;
        int size = 2;
        for (; size < digits + 2 && size < run.remaining() && HexText.digit(run.peek(size)) >= 0; size++) {
            value = value << 4 | HexText.digit(run.peek(size));
        }
        if (size < digits + 2) {
            failTruncated("truncated \\" + (char) kind + "X".repeat(digits) + " escape", size);
        } else if (value > Character.MAX_CODE_POINT) {
            fail(syntax == Syntax.RAW ? "\\Uxxxxxxxx out of range" : "illegal Unicode character", size);
        } else {
            run.emit((int) value, size);
        }
    }

    private void decodeName() {
        boolean braced = run.remaining() > 2 && run.peek(2) == '{';
        int size = braced ? 3 : 2;
        StringBuilder name = new StringBuilder();
        while (braced && size < run.remaining() && run.peek(size) != '}') {
            name.append((char) run.peek(size++));
        }
        if (size == run.remaining() || name.isEmpty()) {
            failTruncated("malformed \\N character escape", size);
            return;
        }
        int c = UnicodeNames.lookup(name.toString());
        if (c < 0) {
            fail("unknown Unicode character name", size + 1);
        } else {
            run.emit(c, size + 1);
        }
    }

    private void failTruncated(String reason, int size) {
        if (syntax != Syntax.BYTES) {
            if (size == run.remaining()) {
                failIncomplete(reason);
            } else {
                fail(reason, size);
            }
            return;
        }
        switch (errors) {
            case "strict" -> throw Errors.valueError("invalid \\x escape at position " + run.position);
            case "replace" -> run.emit('?', size);
            case "ignore" -> run.position += size;
            default -> throw Errors.valueError("decoding error; unknown error handling code: " + errors);
        }
    }

    private void failIncomplete(String reason) {
        if (last) {
            fail(reason, run.remaining());
        } else {
            suspended = true;
        }
    }

    private void fail(String reason, int size) {
        run.fail(syntax == Syntax.RAW ? "rawunicodeescape" : "unicodeescape", reason, size);
    }

    private void noteInvalid(String description) {
        if (firstInvalid == null) {
            firstInvalid = description;
        }
    }
}
