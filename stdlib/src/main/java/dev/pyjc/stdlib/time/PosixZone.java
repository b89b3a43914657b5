package dev.pyjc.stdlib.time;

import java.time.Period;

/** A zone given by a POSIX rule, such as {@code CET-1CEST,M3.5.0,M10.5.0/3}. */
final class PosixZone implements TimeZoneRules {
    private static final String US_RULE = ",M3.2.0,M11.1.0";

    private String text;
    private int position;
    private final Period standard;
    private Period summer;
    private Change start;
    private Change end;

    /** A yearly change: kind 'M' has a month, week and weekday; 'J' and 'D' count days without and with leap days. */
    private record Change(char kind, int month, int week, int day, int seconds) {
        long localSeconds(long year) {
            long first = CivilTime.epochDay(year, month, 1);
            long date = first + day;
            if (kind == 'M') {
                // 1970 began on a Thursday, and the rule counts from Sunday.
                date = first + Math.floorMod(day - (first + 4), 7) + 7L * (week - 1);
                date -= date >= CivilTime.epochDay(year, month + 1L, 1) ? 7 : 0;
            } else if (kind == 'J') {
                date = day < 60 ? date - 1 : CivilTime.epochDay(year, 3, day - 59L);
            }
            return date * CivilTime.DAY_SECONDS + seconds;
        }
    }

    /** The zone, or null if the text is no such rule. */
    static PosixZone parse(String text) {
        try {
            return new PosixZone(text);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    private PosixZone(String rule) {
        text = rule;
        String name = readName();
        standard = new Period(-readTime(), false, name);
        if (position == text.length()) {
            return;
        }
        name = readName();
        boolean hasOffset = position < text.length() && text.charAt(position) != ',';
        summer = new Period(hasOffset ? -readTime() : standard.offset() + CivilTime.HOUR_SECONDS, true, name);
        if (position == text.length()) {
            text += US_RULE;
        }
        start = readChange();
        end = readChange();
    }

    private boolean accept(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException(text);
        }
    }

    private String readName() {
        boolean quoted = accept('<');
        int from = position;
        while (position < text.length()
                && (quoted ? text.charAt(position) != '>' : Character.isLetter(text.charAt(position)))) {
            position++;
        }
        String name = text.substring(from, position);
        require(name.length() >= 3 && (!quoted || accept('>')));
        return name;
    }

    private int readNumber() {
        int from = position;
        while (position < text.length() && Character.isDigit(text.charAt(position))) {
            position++;
        }
        return Integer.parseInt(text.substring(from, position));
    }

    private int readTime() {
        int sign = !accept('+') && accept('-') ? -1 : 1;
        int seconds = readNumber() * CivilTime.HOUR_SECONDS;
        for (int unit = 60; unit > 0 && accept(':'); unit /= 60) {
            seconds += readNumber() * unit;
        }
        return sign * seconds;
    }

    private Change readChange() {
        require(accept(','));
        char kind = accept('M') ? 'M' : accept('J') ? 'J' : 'D';
        int month = 1;
        int week = 0;
        if (kind == 'M') {
            month = readNumber();
            require(accept('.'));
            week = readNumber();
            require(accept('.'));
        }
        int day = readNumber();
        return new Change(kind, month, week, day, accept('/') ? readTime() : 2 * CivilTime.HOUR_SECONDS);
    }

    @Override
    public Period at(long epochSecond) {
        if (summer == null) {
            return standard;
        }
        long year = CivilTime.yearOf(epochSecond + standard.offset());
        long from = start.localSeconds(year) - standard.offset();
        long until = end.localSeconds(year) - summer.offset();
        boolean isSummer =
                from < until ? from <= epochSecond && epochSecond < until : epochSecond < until || from <= epochSecond;
        return isSummer ? summer : standard;
    }
}
