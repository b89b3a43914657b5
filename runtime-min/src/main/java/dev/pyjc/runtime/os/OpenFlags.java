package dev.pyjc.runtime.os;

/** The flags of {@code open(2)}. They have Linux's values on every system. */
public final class OpenFlags {
    public static final int READ_ONLY = 0;
    public static final int WRITE_ONLY = 1;
    public static final int READ_WRITE = 2;
    public static final int ACCESS_MASK = 3;
    public static final int CREATE = 0x40;
    public static final int EXCLUSIVE = 0x80;
    public static final int NO_CONTROLLING_TERMINAL = 0x100;
    public static final int TRUNCATE = 0x200;
    public static final int APPEND = 0x400;
    public static final int NON_BLOCKING = 0x800;
    public static final int SYNC_DATA = 0x1000;
    public static final int DIRECTORY = 0x10000;
    public static final int NO_FOLLOW = 0x20000;
    public static final int CLOSE_ON_EXEC = 0x80000;
    public static final int SYNC = 0x101000;

    /** Windows' {@code O_TEMPORARY}: the file is deleted when it is closed. */
    public static final int TEMPORARY = 0x1000000;

    /** Windows' {@code O_BINARY}. It changes nothing, as no descriptor translates line ends. */
    public static final int BINARY = 0x2000000;

    private OpenFlags() {}

    static boolean reads(int flags) {
        return (flags & ACCESS_MASK) != WRITE_ONLY;
    }

    static boolean writes(int flags) {
        return (flags & ACCESS_MASK) != READ_ONLY;
    }
}
