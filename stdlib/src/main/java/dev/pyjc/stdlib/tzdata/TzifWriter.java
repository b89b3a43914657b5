package dev.pyjc.stdlib.tzdata;

import dev.pyjc.stdlib.support.ByteSink;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/** Writes the rules of one zone in the format of RFC 8536, version 3. */
final class TzifWriter {
    private static final int HOUR = 3600;

    /** One way of keeping time. */
    private record LocalType(int offset, boolean daylight, String name) {}

    private final ZoneId zone;
    private final ZoneRules rules;
    private final List<LocalType> types = new ArrayList<>();

    TzifWriter(ZoneId zone) {
        this.zone = zone;
        this.rules = zone.getRules();
    }

    byte[] write() {
        List<ZoneOffsetTransition> transitions = rules.getTransitions();
        ByteSink body = new ByteSink();
        LocalType initial = typeAt(
                transitions.isEmpty()
                        ? Instant.EPOCH
                        : transitions.get(0).getInstant().minusSeconds(1));
        types.add(initial.offset() % 60 == 0 ? initial : new LocalType(initial.offset(), false, "LMT"));
        transitions.forEach(transition -> body.writeBigEndian(transition.toEpochSecond(), 8));
        for (ZoneOffsetTransition transition : transitions) {
            LocalType type = typeAt(transition.getInstant());
            if (!types.contains(type)) {
                types.add(type);
            }
            body.write(types.indexOf(type));
        }
        StringBuilder names = new StringBuilder();
        for (LocalType type : types) {
            body.writeBigEndian(type.offset(), 4);
            body.write(type.daylight() ? 1 : 0);
            body.write(names.length());
            names.append(type.name()).append('\0');
        }
        ByteSink file = new ByteSink();
        // The block for version 1 readers holds only one empty type.
        writeHeader(file, 0, 1, 1);
        file.write(new byte[7]);
        writeHeader(file, transitions.size(), types.size(), names.length());
        file.write(body.toBytes());
        file.write((names + "\n" + footer() + "\n").getBytes(StandardCharsets.US_ASCII));
        return file.toBytes();
    }

    private static void writeHeader(ByteSink file, int transitions, int typeCount, int nameBytes) {
        file.write(Arrays.copyOf("TZif3".getBytes(StandardCharsets.US_ASCII), 32));
        file.writeBigEndian(transitions, 4);
        file.writeBigEndian(typeCount, 4);
        file.writeBigEndian(nameBytes, 4);
    }

    private LocalType typeAt(Instant instant) {
        int offset = rules.getOffset(instant).getTotalSeconds();
        boolean daylight = rules.isDaylightSavings(instant);
        return new LocalType(offset, daylight, name(offset, daylight, rules.getStandardOffset(instant)));
    }

    /** The JDK knows only the abbreviations of today, so times under another standard offset get numeric ones. */
    private String name(int offset, boolean daylight, ZoneOffset standard) {
        TimeZone legacy = TimeZone.getTimeZone(zone);
        String name = legacy.getDisplayName(daylight, TimeZone.SHORT, Locale.US);
        if (standard.getTotalSeconds() == legacy.getRawOffset() && name.chars().allMatch(Character::isLetter)) {
            return name;
        }
        String numeric =
                offset == 0 ? "+00" : ZoneOffset.ofTotalSeconds(offset).getId().replace(":", "");
        return numeric.length() == 5 && numeric.endsWith("00") ? numeric.substring(0, 3) : numeric;
    }

    /** Returns the POSIX rule for times after the last transition, which is empty if the clock never changes again. */
    private String footer() {
        List<ZoneOffsetTransitionRule> yearly = rules.getTransitionRules();
        if (yearly.size() != 2) {
            return "";
        }
        int startIndex = yearly.get(0).getOffsetAfter().equals(yearly.get(0).getStandardOffset()) ? 1 : 0;
        ZoneOffsetTransitionRule start = yearly.get(startIndex);
        ZoneOffsetTransitionRule end = yearly.get(1 - startIndex);
        return posixZone(end, false) + posixZone(start, true) + "," + posixRule(start) + "," + posixRule(end);
    }

    private String posixZone(ZoneOffsetTransitionRule rule, boolean daylight) {
        int offset = rule.getOffsetAfter().getTotalSeconds();
        return "<" + name(offset, daylight, rule.getStandardOffset()) + ">" + posixTime(-offset);
    }

    private static String posixTime(int seconds) {
        int size = Math.abs(seconds);
        return String.format(
                Locale.ROOT, "%s%d:%02d:%02d", seconds < 0 ? "-" : "", size / HOUR, size / 60 % 60, size % 60);
    }

    /** POSIX counts whole weeks of the month, so "on or after the 23rd" is an earlier weekday and a later hour. */
    private static String posixRule(ZoneOffsetTransitionRule rule) {
        int seconds =
                rule.isMidnightEndOfDay() ? 24 * HOUR : rule.getLocalTime().toSecondOfDay();
        int wall = rule.getOffsetBefore().getTotalSeconds();
        seconds += switch (rule.getTimeDefinition()) {
            case UTC -> wall;
            case STANDARD -> wall - rule.getStandardOffset().getTotalSeconds();
            case WALL -> 0;
        };
        int monthLength = rule.getMonth().minLength();
        int indicator = rule.getDayOfMonthIndicator();
        if (rule.getDayOfWeek() == null) {
            int day = indicator > 0 ? indicator : monthLength + 1 + indicator;
            return "J" + (rule.getMonth().firstDayOfYear(false) + day - 1) + "/" + posixTime(seconds);
        }
        int earliest = indicator > 0 ? indicator : monthLength + indicator - 5;
        boolean last = earliest >= monthLength - 6;
        int shift = last ? earliest - (monthLength - 6) : (earliest - 1) % 7;
        int weekday = rule.getDayOfWeek().minus(shift).getValue() % 7;
        return "M" + rule.getMonth().getValue() + "." + (last ? 5 : (earliest + 6) / 7) + "." + weekday + "/"
                + posixTime(seconds + shift * 24 * HOUR);
    }
}
