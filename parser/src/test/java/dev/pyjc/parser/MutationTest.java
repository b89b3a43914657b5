package dev.pyjc.parser;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.SourceDecoder;
import dev.pyjc.parser.source.SyntaxException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged source gives a tree or a syntax error, and never another exception or a hang. */
class MutationTest {
    private static final long SEED = 314;
    private static final int ROUNDS = 3000;
    private static final List<String> FRAGMENTS = List.of(
            ("( ) [ ] { } , : ; = := * ** . ... -> @ ! \\ # ' \" ''' f' t\" rb' 0x 1e 0_ \n \t \r \351 \303\251 _"
                            + " if else elif for in not lambda async await yield as from import class def del try"
                            + " except finally with match case type global nonlocal return None print")
                    .split(" "));

    @ParameterizedTest
    @ValueSource(
            strings = {"grammar", "patma", "fstring", "tstring", "type_params", "except_star", "named_expressions"})
    @Timeout(120)
    void survivesDamage(String topic) throws IOException {
        List<String> lines =
                Files.readAllLines(Library.folder().resolve("test/test_" + topic + ".py"), StandardCharsets.ISO_8859_1);
        Random random = new Random(SEED);
        int accepted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = mutate(excerpt(lines, random), random);
            ParseOptions.Mode mode = ParseOptions.Mode.values()[Math.max(0, random.nextInt(12) - 8)];
            try {
                Library.compile(
                        SourceDecoder.decode(text.getBytes(StandardCharsets.ISO_8859_1), "damaged.py"),
                        ParseOptions.defaults().withMode(mode));
                accepted++;
            } catch (SyntaxException expected) {
                assertTrue(expected.render().endsWith(expected.getMessage()), text);
            } catch (RuntimeException crash) {
                throw new AssertionError("crashed on:\n" + text, crash);
            }
        }
        assertTrue(accepted > 0 && accepted < ROUNDS, "the mutants include valid and invalid programs");
    }

    /** Returns some line and those after it that are indented at least as far, moved to the margin. */
    private static String excerpt(List<String> lines, Random random) {
        int first = random.nextInt(lines.size());
        String margin = " "
                .repeat(lines.get(first).length()
                        - lines.get(first).stripLeading().length());
        StringBuilder text = new StringBuilder();
        for (int i = first;
                i < Math.min(lines.size(), first + 12) && lines.get(i).startsWith(margin);
                i++) {
            text.append(lines.get(i).substring(margin.length())).append('\n');
        }
        return text.toString();
    }

    private static String mutate(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            String fragment = FRAGMENTS.get(random.nextInt(FRAGMENTS.size()));
            String[] replacements = {"", fragment, " " + fragment + " "};
            text.replace(start, start + random.nextInt(4), replacements[random.nextInt(replacements.length)]);
        }
        return text.toString();
    }
}
