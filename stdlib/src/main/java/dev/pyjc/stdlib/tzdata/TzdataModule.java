package dev.pyjc.stdlib.tzdata;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;
import java.time.ZoneId;
import java.time.zone.ZoneRulesProvider;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The time zones that the JDK knows, as TZif files. */
@NativeModule("_tzdata")
final class TzdataModule {
    /** Zones of the IANA database that {@code java.time} leaves out, and what they are there. */
    private static final Map<String, String> ALIASES = Map.of(
            "EST", "America/Panama",
            "MST", "America/Phoenix",
            "HST", "Pacific/Honolulu",
            "ROC", "Asia/Taipei",
            "GMT+0", "Etc/GMT",
            "GMT-0", "Etc/GMT");

    private TzdataModule() {}

    /** Return the sorted list of all keys. */
    @Export
    static Object keys() {
        Set<String> keys = new TreeSet<>(ZoneId.getAvailableZoneIds());
        keys.addAll(ALIASES.keySet());
        keys.removeIf(key -> key.startsWith("SystemV/"));
        return PyList.wrap(keys.stream().map(PyStr::of).toArray());
    }

    /** Return the release of the IANA database, such as '2025a'. */
    @Export
    static String version() {
        return ZoneRulesProvider.getVersions("UTC").lastKey();
    }

    /** Return the TZif file for a key. */
    @Export
    static byte[] read(String key) {
        String id = ALIASES.getOrDefault(key, key);
        if (!ZoneId.getAvailableZoneIds().contains(id)) {
            throw Errors.keyError(PyStr.of(key));
        }
        return new TzifWriter(ZoneId.of(id)).write();
    }
}
