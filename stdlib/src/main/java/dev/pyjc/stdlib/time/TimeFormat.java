package dev.pyjc.stdlib.time;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.List;
import java.util.Locale;

/** {@code strftime} in the C locale, with the flags and widths of the GNU C library. */
public final class TimeFormat {
    public static final List<String> DAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");
    public static final List<String> MONTHS = List.of(
            "January",
            "February",
            "March",
            "April",
            "May",
            "June",
            "July",
            "August",
            "September",
            "October",
            "November",
            "December");

    private static final int MAX_WIDTH = 1024;

    private final CivilTime time;
    private final TimeZoneRules zone;
    private final PyTuple zoneNames;

    /** The flag and the width of the directive being formatted. */
    private int flag;

    private int width;

    TimeFormat(CivilTime time, TimeZoneRules zone, PyTuple zoneNames) {
        this.time = time;
        this.zone = zone;
        this.zoneNames = zoneNames;
    }

    PyStr format(PyStr pattern) {
        StrBuilder out = new StrBuilder();
        int length = pattern.length();
        for (int i = 0; i < length; i++) {
            if (pattern.codePointAt(i) != '%') {
                out.appendCodePoint(pattern.codePointAt(i));
                continue;
            }
            int end = readModifiers(pattern, i + 1);
            String field = end < length ? field(pattern.codePointAt(end)) : null;
            if (field == null) {
                out.append('%');
            } else {
                out.append(field);
                i = end;
            }
        }
        return out.build();
    }

    /** Returns the position of the directive's letter. */
    private int readModifiers(PyStr pattern, int start) {
        int at = start;
        flag = 0;
        width = 0;
        for (; at < pattern.length() && "_-0^#".indexOf(pattern.codePointAt(at)) >= 0; at++) {
            flag = pattern.codePointAt(at);
        }
        for (; at < pattern.length() && "0123456789".indexOf(pattern.codePointAt(at)) >= 0; at++) {
            width = Math.min(MAX_WIDTH, width * 10 + pattern.codePointAt(at) - '0');
        }
        return at < pattern.length() && "EO".indexOf(pattern.codePointAt(at)) >= 0 ? at + 1 : at;
    }

    /** The text for a directive, or null if there is no such directive. */
    private String field(int letter) {
        return switch (letter) {
            case 'a' -> text(DAYS.get((int) time.weekday).substring(0, 3));
            case 'A' -> text(DAYS.get((int) time.weekday));
            case 'b', 'h' -> text(MONTHS.get((int) time.month - 1).substring(0, 3));
            case 'B' -> text(MONTHS.get((int) time.month - 1));
            case 'c' -> compound("%a %b %e %H:%M:%S %Y");
            case 'C' -> number(Math.floorDiv(time.year, 100), 1, '0');
            case 'd' -> number(time.day, 2, '0');
            case 'D', 'x' -> compound("%m/%d/%y");
            case 'e' -> number(time.day, 2, ' ');
            case 'F' -> compound("%Y-%m-%d");
            case 'g' -> number(Math.floorMod(isoYear(), 100), 2, '0');
            case 'G' -> number(isoYear(), 1, '0');
            case 'H' -> number(time.hour, 2, '0');
            case 'I' -> number((time.hour + 11) % 12 + 1, 2, '0');
            case 'j' -> number(time.yearDay, 3, '0');
            case 'k' -> number(time.hour, 2, ' ');
            case 'l' -> number((time.hour + 11) % 12 + 1, 2, ' ');
            case 'm' -> number(time.month, 2, '0');
            case 'M' -> number(time.minute, 2, '0');
            case 'n' -> text("\n");
            case 'p' -> text(time.hour < 12 ? "AM" : "PM");
            case 'P' -> text(time.hour < 12 ? "am" : "pm");
            case 'r' -> compound("%I:%M:%S %p");
            case 'R' -> compound("%H:%M");
            case 's' -> number(zone.toInstant(time), 1, ' ');
            case 'S' -> number(time.second, 2, '0');
            case 't' -> text("\t");
            case 'T', 'X' -> compound("%H:%M:%S");
            case 'u' -> number(time.weekday + 1, 1, '0');
            case 'U' -> number((time.yearDay + 6 - (time.weekday + 1) % 7) / 7, 2, '0');
            case 'V' -> number(isoWeek(), 2, '0');
            case 'w' -> number((time.weekday + 1) % 7, 1, '0');
            case 'W' -> number((time.yearDay + 6 - time.weekday) / 7, 2, '0');
            case 'y' -> number(Math.floorMod(time.year, 100), 2, '0');
            case 'Y' -> number(time.year, 1, '0');
            case 'z' -> time.daylight < 0 ? "" : offset();
            case 'Z' -> text(zoneName());
            case '%' -> text("%");
            default -> null;
        };
    }

    private String compound(String pattern) {
        return text(
                new TimeFormat(time, zone, zoneNames).format(PyStr.of(pattern)).toString());
    }

    private String text(String value) {
        String cased = flag == '^' || flag == '#' ? value.toUpperCase(Locale.ROOT) : value;
        return (flag == '0' ? "0" : " ").repeat(Math.max(0, width - cased.length())) + cased;
    }

    private String number(long value, int digits, char usualPad) {
        String written = Long.toString(value);
        int missing = Math.max(0, Math.max(width, flag == '-' ? 0 : digits) - written.length());
        if (flag == '_' || flag == '-' || (flag != '0' && usualPad == ' ')) {
            return " ".repeat(missing) + written;
        }
        return (value < 0 ? "-" : "") + "0".repeat(missing) + Math.abs(value);
    }

    private String offset() {
        long seconds = time.offset == Py.NONE ? 0 : Convert.toLong(time.offset);
        long minutes = Math.abs(seconds) / 60;
        return (seconds < 0 ? "-" : "+") + number(minutes / 60 * 100 + minutes % 60, 4, '0');
    }

    private String zoneName() {
        if (time.zone instanceof PyStr name && name.length() > 0) {
            return name.toString();
        }
        return time.daylight < 0 ? "" : zoneNames.get(time.daylight > 0 ? 1 : 0).toString();
    }

    /** The Thursday of the time's week, counted from 0 in the time's year; an ISO week belongs to its Thursday's year. */
    private long thursday() {
        return time.yearDay - 1 - time.weekday + 3;
    }

    private long isoYear() {
        return thursday() < 0 ? time.year - 1 : thursday() >= daysIn(time.year) ? time.year + 1 : time.year;
    }

    private long isoWeek() {
        long day = thursday() < 0 ? thursday() + daysIn(time.year - 1) : thursday() % daysIn(time.year);
        return day / 7 + 1;
    }

    private static long daysIn(long year) {
        return CivilTime.epochDay(year + 1, 1, 1) - CivilTime.epochDay(year, 1, 1);
    }
}
