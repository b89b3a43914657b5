package dev.pyjc.maven;

import dev.pyjc.cli.pipeline.BuildListener;
import dev.pyjc.finder.Diagnostic;
import org.apache.maven.plugin.logging.Log;

/** Writes a build's messages to Maven's log. */
record LogListener(Log log) implements BuildListener {
    @Override
    public void diagnostic(Diagnostic diagnostic) {
        switch (diagnostic.severity()) {
            case ERROR -> log.error(diagnostic.render());
            case WARNING -> log.warn(diagnostic.render());
            case NOTE -> log.info(diagnostic.render());
        }
    }

    @Override
    public void answer(String text) {
        log.info(text);
    }

    @Override
    public void compiled(String path) {
        log.debug("Compiled " + path);
    }
}
