package dev.pyjc.finder.imports;

/** An operating system, with the values by which Python code recognises it. */
public enum OsFamily {
    LINUX("linux", "posix", "Linux"),
    MACOS("darwin", "posix", "Darwin"),
    WINDOWS("win32", "nt", "Windows");

    /** The mask that holds every family. */
    public static final int ALL = 7;

    final String sysPlatform;
    final String osName;
    final String platformSystem;

    OsFamily(String sysPlatform, String osName, String platformSystem) {
        this.sysPlatform = sysPlatform;
        this.osName = osName;
        this.platformSystem = platformSystem;
    }

    /** Returns this family's bit in a mask. */
    public int bit() {
        return 1 << ordinal();
    }
}
