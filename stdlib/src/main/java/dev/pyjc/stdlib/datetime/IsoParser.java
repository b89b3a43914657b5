package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.time.LocalDate;

/** Reads the ISO 8601 forms that {@code fromisoformat} accepts. */
final class IsoParser {
    private static final int END = -1;

    /** Set when the time was 24:00, which is read as midnight of the next day. */
    boolean nextDay;

    private final PyStr text;
    private int position;
    private int limit;

    IsoParser(Object argument) {
        if (!(argument instanceof PyStr string)) {
            throw Errors.typeError("fromisoformat: argument must be str");
        }
        text = string;
        limit = text.length();
    }

    private PyError invalid() {
        return Errors.valueError("Invalid isoformat string: " + Convert.repr(text));
    }

    private int at(int index) {
        return index < limit ? text.codePointAt(index) : END;
    }

    private boolean isDigit(int index) {
        return at(index) >= '0' && at(index) <= '9';
    }

    boolean accept(char expected) {
        boolean found = at(position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private void require(boolean condition) {
        if (!condition) {
            throw invalid();
        }
    }

    private int digits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            require(isDigit(position));
            value = value * 10 + at(position++) - '0';
        }
        return value;
    }

    /** Reads a date that takes up all the rest. */
    LocalDate date() {
        int year = digits(4);
        boolean dashed = accept('-');
        boolean weekly = accept('W');
        int period = digits(2);
        int day = 1;
        if (!weekly || position < limit) {
            require(!dashed || accept('-'));
            day = digits(weekly ? 1 : 2);
        }
        require(position == limit);
        if (!weekly) {
            return PyDate.checked(year, period, day);
        }
        try {
            return PyDate.ofWeek(year, period, day);
        } catch (PyError e) {
            throw invalid();
        }
    }

    /** Reads the date at the start of a date and time. */
    LocalDate leadingDate() {
        int length = limit;
        limit = Math.min(length, dateLength());
        LocalDate date = date();
        limit = length;
        return date;
    }

    /** Any character may follow the date, a digit too, and so the end of a week date is partly a guess. */
    private int dateLength() {
        if (at(4) == '-') {
            return at(5) == 'W' && (at(8) != '-' || isDigit(10)) ? 8 : 10;
        }
        if (at(4) != 'W') {
            return 8;
        }
        int end = 7;
        while (isDigit(end)) {
            end++;
        }
        return end < 9 ? end : 7 + end % 2;
    }

    /** Reads what follows a leading date. */
    TimeOfDay trailingTime() {
        return position++ == limit ? TimeOfDay.MIDNIGHT : time();
    }

    TimeOfDay time() {
        int[] fields = clock();
        Object zone = zone();
        require(position == limit);
        nextDay = fields[0] == 24;
        if (nextDay && (fields[1] | fields[2] | fields[3]) != 0) {
            throw Errors.valueError("minute, second, and microsecond must be 0 when hour is 24");
        }
        return TimeOfDay.checked(nextDay ? 0 : fields[0], fields[1], fields[2], fields[3], zone, 0);
    }

    private int[] clock() {
        int[] fields = {digits(2), 0, 0, 0};
        boolean colons = at(position) == ':';
        int count = 1;
        while (count < 3 && (colons ? accept(':') : isDigit(position))) {
            fields[count++] = digits(2);
        }
        if (count == 3 && (accept('.') || accept(','))) {
            require(isDigit(position));
            for (int scale = 100_000; isDigit(position); scale /= 10) {
                fields[3] += scale * digits(1);
            }
        }
        return fields;
    }

    private Object zone() {
        if (accept('Z')) {
            return PyTimeZone.UTC;
        }
        boolean negative = accept('-');
        if (!negative && !accept('+')) {
            return Py.NONE;
        }
        int[] fields = clock();
        require(position == limit);
        long micros = (fields[0] * 3600L + fields[1] * 60L + fields[2]) * PyTimeDelta.SECOND + fields[3];
        return PyTimeZone.create(PyTimeZone.TYPE, PyTimeDelta.of(0, negative ? -micros : micros), null);
    }
}
