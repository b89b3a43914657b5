package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.time.LocalDate;
import java.util.List;

/** Formats dates, times and offsets. */
final class DateText {
    // How much of a time of day to show, in the order of TIMESPECS.
    static final int MINUTES = 1;
    static final int SECONDS = 2;
    static final int MICROSECONDS = 4;

    private static final List<String> TIMESPECS =
            List.of("hours", "minutes", "seconds", "milliseconds", "microseconds");

    private DateText() {}

    static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** Appends a number with zeros in front, down from the digit that counts {@code firstDigit}. */
    private static StringBuilder appendDigits(StringBuilder text, long number, int firstDigit) {
        for (int unit = firstDigit; unit > 0; unit /= 10) {
            text.append((char) ('0' + (int) number / unit % 10));
        }
        return text;
    }

    static String date(LocalDate date) {
        StringBuilder text = new StringBuilder();
        appendDigits(text, date.getYear(), 1000).append('-');
        appendDigits(text, date.getMonthValue(), 10).append('-');
        return appendDigits(text, date.getDayOfMonth(), 10).toString();
    }

    static String clock(long micros, String separator, int precision) {
        long seconds = micros / PyTimeDelta.SECOND;
        StringBuilder text = appendDigits(new StringBuilder(), seconds / 3600, 10);
        if (precision >= MINUTES) {
            appendDigits(text.append(separator), seconds / 60 % 60, 10);
        }
        if (precision >= SECONDS) {
            appendDigits(text.append(separator), seconds % 60, 10);
        }
        if (precision > SECONDS) {
            text.append('.').append(padded(micros % PyTimeDelta.SECOND, 6), 0, precision == MICROSECONDS ? 6 : 3);
        }
        return text.toString();
    }

    /** Formats an offset from UTC, or gives the empty text for null. */
    static String offset(PyTimeDelta offset, String separator) {
        if (offset == null) {
            return "";
        }
        long size = Math.abs(offset.asOffset());
        int precision = size % PyTimeDelta.SECOND != 0
                ? MICROSECONDS
                : size % (60 * PyTimeDelta.SECOND) != 0 ? SECONDS : MINUTES;
        return (offset.days < 0 ? "-" : "+") + clock(size, separator, precision);
    }

    /** Formats a time with its offset, for which its tzinfo is asked with the given argument. */
    static String isoTime(TimeOfDay time, String timespec, Object context) {
        int automatic = time.microsecond() == 0 ? SECONDS : MICROSECONDS;
        int precision = timespec.equals("auto") ? automatic : TIMESPECS.indexOf(timespec);
        if (precision < 0) {
            throw Errors.valueError("Unknown timespec value");
        }
        return clock(time.micros, ":", precision) + offset(time.offset("utcoffset", context), ":");
    }

    static String ctime(LocalDate date, long micros) {
        int weekday = 3 * date.getDayOfWeek().ordinal();
        int month = 3 * date.getMonth().ordinal();
        return "MonTueWedThuFriSatSun".substring(weekday, weekday + 3) + " "
                + "JanFebMarAprMayJunJulAugSepOctNovDec".substring(month, month + 3)
                + (date.getDayOfMonth() < 10 ? "  " : " ") + date.getDayOfMonth() + " "
                + clock(micros, ":", SECONDS) + " " + padded(date.getYear(), 4);
    }

    /** Fills in the directives that {@code time.strftime} lacks or leaves to the platform, and hands it the rest. */
    static Object strftime(PyStr format, Object timeTuple, TimeOfDay time, Object context) {
        StrBuilder rewritten = new StrBuilder();
        int length = format.length();
        for (int i = 0; i < length; i++) {
            int c = format.codePointAt(i);
            if (c != '%' || i + 1 == length) {
                rewritten.appendCodePoint(c);
                continue;
            }
            int directive = format.codePointAt(++i);
            if (directive == ':' && i + 1 < length && format.codePointAt(i + 1) == 'z') {
                rewritten.append(offset(time.offset("utcoffset", context), ":"));
                i++;
            } else if (directive == 'z') {
                rewritten.append(offset(time.offset("utcoffset", context), ""));
            } else if (directive == 'Z') {
                rewritten.append(escapedName(time.zoneName(context)));
            } else if (directive == 'f') {
                rewritten.append(padded(time.microsecond(), 6));
            } else if ("YGFC".indexOf(directive) >= 0 && Convert.toLong(Items.get(timeTuple, 0L)) < 1000) {
                String text =
                        platform(PyStr.of("%" + (char) directive), timeTuple).toString();
                int width = directive == 'C' ? 2 : directive == 'F' ? 10 : 4;
                rewritten.append("0".repeat(Math.max(0, width - text.length()))).append(text);
            } else {
                rewritten.append('%').appendCodePoint(directive);
            }
        }
        return platform(rewritten.build(), timeTuple);
    }

    private static PyStr escapedName(Object name) {
        if (name == Py.NONE) {
            return PyStr.EMPTY;
        }
        if (Calls.method(name, "replace", PyStr.of("%"), PyStr.of("%%")) instanceof PyStr escaped) {
            return escaped;
        }
        throw Errors.typeError("tzname.replace() did not return a string");
    }

    private static Object platform(PyStr format, Object timeTuple) {
        return Calls.method(Imports.module("time"), "strftime", format, timeTuple);
    }

    /** The members that dates and times share. */
    static final class Shared {
        private Shared() {}

        /** Formats self with strftime. */
        @Method("format, /")
        static Object __format__(PyObject self, PyStr format) {
            return format.isEmpty() ? Convert.str(self) : Calls.method(self, "strftime", format);
        }

        @Method
        static Object __str__(PyObject self) {
            return self instanceof PyDateTime
                    ? Calls.method(self, "isoformat", PyStr.of(" "))
                    : Calls.method(self, "isoformat");
        }

        /** The same as replace(). */
        @Method("**changes")
        static Object __replace__(PyObject self, PyDict changes) {
            return Calls.applyDict(Attributes.get(self.type().builtinBase(), "replace"), new Object[] {self}, changes);
        }
    }
}
