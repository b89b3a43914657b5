package dev.pyjc.codegen.emit;

import dev.pyjc.runtime.code.TableFormat;

/** Writes numbers and text in the {@link TableFormat}. */
public final class TableWriter {
    private final StringBuilder text = new StringBuilder();

    /** Appends a number. Small numbers that are not negative take least room. */
    public TableWriter number(int value) {
        if (value >= 0 && value < TableFormat.ESCAPE - 1) {
            text.append((char) (value + 1));
        } else {
            text.append(TableFormat.ESCAPE).append((char) (value >>> 16)).append((char) value);
        }
        return this;
    }

    /** Appends a number that is as likely to be negative as positive. */
    public TableWriter signed(int value) {
        return number((value << 1) ^ (value >> 31));
    }

    /** Appends a length and that many chars. */
    public TableWriter chars(String chars) {
        number(chars.length());
        text.append(chars);
        return this;
    }

    public int length() {
        return text.length();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
