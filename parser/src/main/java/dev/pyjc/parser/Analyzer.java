package dev.pyjc.parser;

import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.check.FutureImports;
import dev.pyjc.parser.check.StatementChecker;
import dev.pyjc.parser.scope.SymbolTable;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Reporter;
import dev.pyjc.parser.source.Source;

/** Runs the passes between parsing and code generation: future imports, name resolution, and the remaining checks. */
public final class Analyzer {
    private Analyzer() {}

    /**
     * Checks a tree and finds its scopes. Warnings go to the host of the options.
     *
     * @param source the text that errors quote, which is empty for a tree that was built by other means
     * @throws SyntaxException if the tree breaks a rule that the grammar does not express
     */
    public static Program analyze(Mod tree, Source source, ParseOptions options) {
        Reporter reporter = new Reporter(source, options.host());
        try {
            FutureImports futures = new FutureImports(tree, reporter);
            int flags = options.flags() | futures.flags();
            SymbolTable symbols = SymbolTable.of(tree, flags, reporter);
            new StatementChecker(symbols, futures, flags, reporter).walk(tree);
            return new Program(tree, symbols, flags);
        } catch (StackOverflowError overflow) {
            throw reporter.tooDeep();
        }
    }
}
