package dev.pyjc.cli.distribution;

import dev.pyjc.runtime.bundle.TargetPlatform;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the native libraries inside Java JARs, and tells from their paths which platform each is for. */
public final class NativeLibraries {
    private static final Map<String, String> SYSTEMS =
            Map.of("so", "linux", "dll", "windows", "dylib", "macos", "jnilib", "macos");
    private static final Pattern OTHER_UNIX =
            Pattern.compile("(?i)android|freebsd|openbsd|netbsd|sunos|solaris|\\baix\\b");
    private static final Pattern PROCESSOR = Pattern.compile("(?i)(?<![a-z0-9])"
            + "(x86[_-]64|amd64|x64|x86|i[3-6]86|aarch64|arm64|arm\\w*|ppc\\w*|riscv64|s390x|mips\\w*|loongarch64)"
            + "(?![a-z0-9])");

    private NativeLibraries() {}

    static boolean isNative(String entry) {
        return SYSTEMS.containsKey(extension(entry));
    }

    /** Tells whether an entry is a native library that the platform cannot use. */
    public static boolean isForeignTo(TargetPlatform platform, String entry) {
        if (!isNative(entry)) {
            return false;
        }
        Matcher unix = OTHER_UNIX.matcher(entry);
        Matcher processor = PROCESSOR.matcher(entry);
        String system = unix.find() ? unix.group() : SYSTEMS.get(extension(entry));
        return !platform.overlaps(TargetPlatform.of(system, processor.find() ? processor.group() : ""));
    }

    private static String extension(String entry) {
        return entry.substring(entry.lastIndexOf('.') + 1);
    }
}
