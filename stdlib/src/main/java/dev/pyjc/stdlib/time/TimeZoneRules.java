package dev.pyjc.stdlib.time;

import java.time.ZoneId;

/** Which offset from UTC a place has at each instant. */
interface TimeZoneRules {
    /** A stretch of time with one offset, in seconds east of UTC. */
    record Period(int offset, boolean daylight, String name) implements TimeZoneRules {
        @Override
        public Period at(long epochSecond) {
            return this;
        }
    }

    Period UTC = new Period(0, false, "UTC");

    Period at(long epochSecond);

    /** The rules that the variable TZ selects; null stands for the system's own zone. */
    static TimeZoneRules select(String setting) {
        if (setting == null) {
            TimeZoneRules rules = ZoneFile.read("/etc/localtime");
            return rules != null ? rules : new JdkZone(ZoneId.systemDefault());
        }
        String name = setting.startsWith(":") ? setting.substring(1) : setting;
        TimeZoneRules rules = ZoneFile.read(name.startsWith("/") ? name : "/usr/share/zoneinfo/" + name);
        if (rules == null) {
            rules = PosixZone.parse(name);
        }
        if (rules == null && ZoneId.getAvailableZoneIds().contains(name)) {
            rules = new JdkZone(ZoneId.of(name));
        }
        return rules != null ? rules : UTC;
    }

    /** The instant at which clocks show the time. Its daylight flag, unless negative, says which offset is meant. */
    default long toInstant(CivilTime time) {
        long local = time.localSeconds();
        Period before = at(local - CivilTime.DAY_SECONDS);
        Period after = at(local + CivilTime.DAY_SECONDS);
        boolean beforeFits = at(local - before.offset()).offset() == before.offset();
        boolean afterFits = at(local - after.offset()).offset() == after.offset();
        Period chosen = afterFits && !beforeFits ? after : before;
        boolean wanted = time.daylight > 0;
        if (time.daylight < 0 || chosen.daylight() == wanted) {
            return local - chosen.offset();
        }
        for (long days = 1; days < 366; days += 6) {
            for (int sign = -1; sign <= 1; sign += 2) {
                Period near = at(local + sign * days * CivilTime.DAY_SECONDS);
                if (near.daylight() == wanted) {
                    return local - near.offset();
                }
            }
        }
        return local - chosen.offset() + (wanted ? -CivilTime.HOUR_SECONDS : CivilTime.HOUR_SECONDS);
    }
}
