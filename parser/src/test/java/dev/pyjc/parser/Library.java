package dev.pyjc.parser;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Source;
import java.nio.file.Path;

/** What the parser's tests share: CPython's library as a corpus, and the whole front end as one call. */
final class Library {
    private Library() {}

    static Path folder() {
        String folder = System.getProperty("pyjc.cpython.lib");
        assertNotNull(folder, "set pyjc.cpython.lib to CPython's Lib folder, as the Maven build does");
        return Path.of(folder);
    }

    static Program compile(Source source, ParseOptions options) {
        return Analyzer.analyze(Parser.parse(source, options), source, options);
    }

    static Program compile(String text) {
        return compile(Source.of(text, "test.py"), ParseOptions.defaults());
    }
}
