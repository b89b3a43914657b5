package dev.pyjc.cli.pipeline;

import dev.pyjc.finder.Diagnostic;

/** Hears what a build has to say while it runs. */
public interface BuildListener {
    /** Receives a note, a warning or an error. */
    void diagnostic(Diagnostic diagnostic);

    /** Receives the answer to {@code /why:}, as one or more lines. */
    void answer(String text);

    /** Learns that a source file is done. This may be called from any thread. */
    void compiled(String path);
}
