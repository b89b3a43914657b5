package dev.pyjc.stdlib.time;

import java.time.Instant;
import java.time.Period;
import java.time.ZoneId;
import java.util.Locale;
import java.util.TimeZone;

/** A zone from the JDK's own database, for systems without zone files. */
final class JdkZone implements TimeZoneRules {
    /** Beyond this many seconds from 1970 the JDK's rules overflow. */
    private static final long RANGE = 1L << 50;

    private final ZoneId zone;

    JdkZone(ZoneId zone) {
        this.zone = zone;
    }

    @Override
    public Period at(long epochSecond) {
        Instant instant = Instant.ofEpochSecond(Math.max(-RANGE, Math.min(epochSecond, RANGE)));
        boolean daylight = zone.getRules().isDaylightSavings(instant);
        String name = TimeZone.getTimeZone(zone).getDisplayName(daylight, TimeZone.SHORT, Locale.US);
        return new Period(zone.getRules().getOffset(instant).getTotalSeconds(), daylight, name);
    }
}
