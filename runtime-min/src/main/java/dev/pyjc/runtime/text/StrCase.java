package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.unicode.CaseMapping;
import dev.pyjc.runtime.unicode.UnicodeData;
import java.util.Arrays;
import java.util.Locale;

/** The methods of {@code str} that change the case of letters. */
public final class StrCase {
    private static final int CAPITAL_SIGMA = 0x3A3;
    private static final int FINAL_SIGMA = 0x3C2;

    private final PyStr text;
    private int[] output;
    private int size;

    private StrCase(PyStr text) {
        this.text = text;
        this.output = new int[text.length() + CaseMapping.MAX_LENGTH];
    }

    /** A copy in lower case. */
    @Method
    public static PyStr lower(PyStr self) {
        return self.isLatin1()
                ? ofLatin1(self, self.narrow().toLowerCase(Locale.ROOT))
                : mapAll(self, CaseMapping.LOWER);
    }

    /** A copy in upper case. */
    @Method
    public static PyStr upper(PyStr self) {
        return self.isLatin1()
                ? ofLatin1(self, self.narrow().toUpperCase(Locale.ROOT))
                : mapAll(self, CaseMapping.UPPER);
    }

    /** A copy for comparisons that ignore case. */
    @Method
    static PyStr casefold(PyStr self) {
        return self.isAscii() ? lower(self) : mapAll(self, CaseMapping.FOLD);
    }

    /** A copy with the first character in title case and the rest in lower case. */
    @Method
    static PyStr capitalize(PyStr self) {
        StrCase result = new StrCase(self);
        for (int i = 0; i < self.length(); i++) {
            result.add(i, i == 0 ? CaseMapping.TITLE : CaseMapping.LOWER);
        }
        return result.build();
    }

    /** A copy in which each word starts in title case and goes on in lower case. */
    @Method
    static PyStr title(PyStr self) {
        StrCase result = new StrCase(self);
        boolean inWord = false;
        for (int i = 0; i < self.length(); i++) {
            result.add(i, inWord ? CaseMapping.LOWER : CaseMapping.TITLE);
            inWord = UnicodeData.isCased(self.codePointAt(i));
        }
        return result.build();
    }

    /** A copy with upper case turned to lower case, and the reverse. */
    @Method
    static PyStr swapcase(PyStr self) {
        StrCase result = new StrCase(self);
        for (int i = 0; i < self.length(); i++) {
            int c = self.codePointAt(i);
            result.add(
                    i, UnicodeData.isUpper(c) ? CaseMapping.LOWER : UnicodeData.isLower(c) ? CaseMapping.UPPER : null);
        }
        return result.build();
    }

    /** Every JDK maps these letters as Python does. If none changes, the hash already computed is kept too. */
    @SuppressWarnings("ReferenceEquality")
    private static PyStr ofLatin1(PyStr self, String mapped) {
        return mapped == self.narrow() ? self.exact() : PyStr.ofNarrow(mapped);
    }

    private static PyStr mapAll(PyStr self, CaseMapping mapping) {
        StrCase result = new StrCase(self);
        for (int i = 0; i < self.length(); i++) {
            result.add(i, mapping);
        }
        return result.build();
    }

    /** Outputs the character at an index; a null mapping leaves it as it is. */
    private void add(int index, CaseMapping mapping) {
        if (output.length - size < CaseMapping.MAX_LENGTH) {
            output = Arrays.copyOf(output, Extents.allocatable(size + size / 2L + CaseMapping.MAX_LENGTH));
        }
        int c = text.codePointAt(index);
        if (mapping == null) {
            output[size++] = c;
        } else if (c == CAPITAL_SIGMA
                && mapping == CaseMapping.LOWER
                && adjoinsCased(index, -1)
                && !adjoinsCased(index, 1)) {
            output[size++] = FINAL_SIGMA;
        } else {
            size += UnicodeData.mapCase(c, mapping, output, size);
        }
    }

    private boolean adjoinsCased(int index, int direction) {
        for (int i = index + direction; i >= 0 && i < text.length(); i += direction) {
            if (!UnicodeData.isCaseIgnorable(text.codePointAt(i))) {
                return UnicodeData.isCased(text.codePointAt(i));
            }
        }
        return false;
    }

    private PyStr build() {
        return PyStr.ofCodePoints(output, 0, size);
    }
}
