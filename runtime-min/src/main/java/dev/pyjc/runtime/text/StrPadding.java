package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.unicode.UnicodeData;

/** The methods of {@code str} that add or remove padding. */
public final class StrPadding {
    private StrPadding() {}

    /** A copy without leading and trailing white space, or without the given characters. */
    @Method("chars=None, /")
    public static PyStr strip(PyStr self, Object chars) {
        PyStr unwanted = unwanted(chars, "strip");
        int start = firstKept(self, unwanted);
        return self.substring(start, afterLastKept(self, unwanted, start));
    }

    /** A copy without leading white space, or without the given characters. */
    @Method("chars=None, /")
    static PyStr lstrip(PyStr self, Object chars) {
        return self.substring(firstKept(self, unwanted(chars, "lstrip")), self.length());
    }

    /** A copy without trailing white space, or without the given characters. */
    @Method("chars=None, /")
    static PyStr rstrip(PyStr self, Object chars) {
        return self.substring(0, afterLastKept(self, unwanted(chars, "rstrip"), 0));
    }

    /** The string, padded on the right to the width. */
    @Method("width, fillchar=' ', /")
    static PyStr ljust(PyStr self, long width, Object fillchar) {
        return pad(self, 0, width, fill(fillchar));
    }

    /** The string, padded on the left to the width. */
    @Method("width, fillchar=' ', /")
    static PyStr rjust(PyStr self, long width, Object fillchar) {
        return pad(self, width - self.length(), width, fill(fillchar));
    }

    /** The string, padded on both sides to the width. */
    @Method("width, fillchar=' ', /")
    static PyStr center(PyStr self, long width, Object fillchar) {
        return pad(self, Extents.leftMargin(width, self.length()), width, fill(fillchar));
    }

    /** The string, padded to the width with zeros after any sign. */
    @Method
    public static PyStr zfill(PyStr self, long width) {
        int length = self.length();
        if (width <= length) {
            return self.exact();
        }
        int sign = length > 0 && (self.codePointAt(0) == '+' || self.codePointAt(0) == '-') ? 1 : 0;
        return new StrBuilder(Extents.allocatable(width))
                .append(self, 0, sign)
                .repeat('0', (int) width - length)
                .append(self, sign, length)
                .build();
    }

    /** A copy in which spaces take the place of tabs, with a tab stop every tabsize columns. */
    @Method("tabsize=8")
    public static PyStr expandtabs(PyStr self, int tabsize) {
        if (!Substrings.contains(self, '\t')) {
            return self.exact();
        }
        StrBuilder out = new StrBuilder();
        int lineStart = 0;
        for (int i = 0; i < self.length(); i++) {
            int c = self.codePointAt(i);
            if (c != '\t') {
                out.appendCodePoint(c);
                lineStart = c == '\n' || c == '\r' ? out.length() : lineStart;
            } else if (tabsize > 0) {
                int spaces = tabsize - (out.length() - lineStart) % tabsize;
                if (spaces > Extents.MAX_LENGTH - out.length()) {
                    throw Errors.overflowError("new string is too long");
                }
                out.repeat(' ', spaces);
            }
        }
        return out.build();
    }

    private static PyStr pad(PyStr self, long left, long width, int fill) {
        if (width <= self.length()) {
            return self.exact();
        }
        return new StrBuilder(Extents.allocatable(width))
                .repeat(fill, (int) left)
                .append(self)
                .repeat(fill, (int) (width - left) - self.length())
                .build();
    }

    private static int fill(Object fillchar) {
        if (!(fillchar instanceof PyStr fill)) {
            throw Errors.typeError("The fill character must be a unicode character, not " + Types.name(fillchar));
        }
        if (fill.length() != 1) {
            throw Errors.typeError("The fill character must be exactly one character long");
        }
        return fill.codePointAt(0);
    }

    /** Null stands for white space. */
    private static PyStr unwanted(Object chars, String method) {
        if (chars instanceof PyStr characters) {
            return characters;
        }
        if (chars != Py.NONE) {
            throw Errors.typeError(method + " arg must be None or str");
        }
        return null;
    }

    private static int firstKept(PyStr self, PyStr unwanted) {
        int length = self.length();
        int start = 0;
        while (start < length && isUnwanted(self.codePointAt(start), unwanted)) {
            start++;
        }
        return start;
    }

    private static int afterLastKept(PyStr self, PyStr unwanted, int start) {
        int end = self.length();
        while (end > start && isUnwanted(self.codePointAt(end - 1), unwanted)) {
            end--;
        }
        return end;
    }

    private static boolean isUnwanted(int c, PyStr unwanted) {
        return unwanted == null ? UnicodeData.isSpace(c) : Substrings.contains(unwanted, c);
    }
}
