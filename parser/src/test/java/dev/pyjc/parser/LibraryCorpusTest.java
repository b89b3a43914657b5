package dev.pyjc.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.ParserHost;
import dev.pyjc.parser.source.SourceDecoder;
import dev.pyjc.parser.source.SyntaxException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The front end accepts every valid file of CPython's library and tests, and rejects the invalid ones. */
class LibraryCorpusTest {
    /** Accepts any name and character: the JDK's Unicode tables are older than Python's, and are not under test. */
    private static final class AnyUnicode extends ParserHost {
        @Override
        public int codePointNamed(String name) {
            return '?';
        }
    }

    @Test
    void acceptsExactlyTheValidFiles() throws IOException {
        List<Path> files;
        try (Stream<Path> tree = Files.walk(Library.folder())) {
            files = tree.filter(path -> path.toString().endsWith(".py")).toList();
        }
        ParseOptions options = ParseOptions.defaults().withHost(new AnyUnicode());
        List<String> wrong = new ArrayList<>();
        for (Path file : files) {
            String name = file.getFileName().toString();
            boolean invalid = name.startsWith("badsyntax_") || name.startsWith("bad_coding");
            try {
                Library.compile(SourceDecoder.decode(Files.readAllBytes(file), file.toString()), options);
                if (invalid) {
                    wrong.add("accepted " + file);
                }
            } catch (SyntaxException error) {
                if (!invalid) {
                    wrong.add(error.render());
                }
            }
        }
        assertTrue(files.size() > 1000, "the corpus includes Lib/test");
        assertEquals(List.of(), wrong);
    }
}
