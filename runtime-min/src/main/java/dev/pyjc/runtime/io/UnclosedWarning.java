package dev.pyjc.runtime.io;

import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.system.Warnings;

/** The {@code ResourceWarning} for a file that was dropped. It describes the file without keeping it alive. */
final class UnclosedWarning implements Runnable {
    private final Object name;
    private final FileMode fileMode;

    /** The outermost layer that {@code open} put around the file, or null. */
    PyType wrapper;

    String textMode;
    String encoding;

    UnclosedWarning(Object name, FileMode fileMode) {
        this.name = name;
        this.fileMode = fileMode;
    }

    static void issue(Object description) {
        try {
            Warnings.warn(Exc.ResourceWarning, "unclosed file " + description, 1);
        } catch (PyError error) {
            Unraisable.report(error, "Exception ignored while finalizing file " + description, null);
        }
    }

    @Override
    public void run() {
        String details = "";
        if (wrapper == null) {
            details = " mode='" + fileMode + "' closefd=True";
        } else if (textMode != null) {
            details = " mode='" + textMode + "' encoding='" + encoding + "'";
        }
        issue("<" + (wrapper == null ? PyFileIO.TYPE : wrapper).fullName() + " name=" + Convert.repr(name) + details
                + ">");
    }
}
