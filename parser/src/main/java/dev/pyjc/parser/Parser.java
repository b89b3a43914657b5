package dev.pyjc.parser;

import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.grammar.Grammar;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Source;

/** Turns source text into a syntax tree. */
public final class Parser {
    private Parser() {}

    /**
     * Parses a text. Use a thread with a large stack: a small one lowers the depth of nesting that is accepted.
     *
     * @throws SyntaxException if the text does not follow the grammar
     */
    public static Mod parse(Source source, ParseOptions options) {
        return new Grammar(source, options).parse();
    }
}
