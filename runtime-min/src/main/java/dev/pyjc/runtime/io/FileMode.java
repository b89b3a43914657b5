package dev.pyjc.runtime.io;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.os.OpenFlags;

/** The mode string of a {@code FileIO}. */
final class FileMode {
    static final FileMode NONE = new FileMode(false, false, 0);

    final boolean reads;
    final boolean writes;
    private final int creation;

    FileMode(boolean reads, boolean writes, int creation) {
        this.reads = reads;
        this.writes = writes;
        this.creation = creation;
    }

    static FileMode parse(String mode) {
        char kind = 0;
        boolean updates = false;
        for (int i = 0; i < mode.length(); i++) {
            char letter = mode.charAt(i);
            if ("rwxa+b".indexOf(letter) < 0) {
                throw Errors.valueError(letter == 0 ? "embedded null character" : "invalid mode: " + mode);
            } else if (letter == '+' ? updates : letter != 'b' && kind != 0) {
                throw ambiguous();
            } else if (letter == '+') {
                updates = true;
            } else if (letter != 'b') {
                kind = letter;
            }
        }
        int creation =
                switch (kind) {
                    case 'r' -> 0;
                    case 'w' -> OpenFlags.CREATE | OpenFlags.TRUNCATE;
                    case 'x' -> OpenFlags.CREATE | OpenFlags.EXCLUSIVE;
                    case 'a' -> OpenFlags.CREATE | OpenFlags.APPEND;
                    default -> throw ambiguous();
                };
        return new FileMode(kind == 'r' || updates, kind != 'r' || updates, creation);
    }

    private static PyError ambiguous() {
        return Errors.valueError("Must have exactly one of create/read/write/append mode and at most one plus");
    }

    boolean appends() {
        return (creation & OpenFlags.APPEND) != 0;
    }

    int flags() {
        int access = reads && writes ? OpenFlags.READ_WRITE : reads ? OpenFlags.READ_ONLY : OpenFlags.WRITE_ONLY;
        return access | creation | OpenFlags.CLOSE_ON_EXEC;
    }

    @Override
    public String toString() {
        if ((creation & OpenFlags.EXCLUSIVE) != 0) {
            return reads ? "xb+" : "xb";
        } else if (appends()) {
            return reads ? "ab+" : "ab";
        } else if (!reads) {
            return "wb";
        }
        return writes ? "rb+" : "rb";
    }
}
