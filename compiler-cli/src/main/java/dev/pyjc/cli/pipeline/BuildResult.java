package dev.pyjc.cli.pipeline;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/**
 * What a build wrote.
 *
 * @param output the JAR, or the image's folder if only that was asked for
 * @param bytes the size of all the files written
 */
public record BuildResult(Path output, long bytes, int modules, Duration time) {
    /** Returns the closing line of a build, with the output's path relative to a folder if it lies below it. */
    public String summary(Path folder) {
        Path shown = output.startsWith(folder) ? folder.relativize(output) : output;
        return String.format(
                Locale.ROOT,
                "Built %s: %.1f MB, %d modules, %.1f s",
                shown,
                bytes / 1e6,
                modules,
                time.toMillis() / 1e3);
    }
}
