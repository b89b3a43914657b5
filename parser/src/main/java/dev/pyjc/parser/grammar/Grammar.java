package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.lexer.Cursor;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import dev.pyjc.parser.lexer.Tokenizer;
import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Source;
import dev.pyjc.parser.source.SyntaxException;
import java.util.ArrayList;
import java.util.List;

/** One run of the parser: it joins the groups of rules, has the start rules, and chooses the error to report. */
public final class Grammar {
    final TokenStream in;
    final ExpressionRules expressions;
    final AtomRules atoms;
    final ArgumentRules arguments;
    final TargetRules targets;
    final StringRules strings;
    final ParameterRules parameters;
    final SimpleStatementRules simple;
    final StatementRules statements;

    /** The rules for mistakes in expressions; null during the first pass. */
    ExpressionMistakes mistakes;

    /** The last compound statement that parsed during the second pass, or null. */
    Span lastStatement;

    public Grammar(Source source, ParseOptions options) {
        in = new TokenStream(source, options);
        expressions = new ExpressionRules(this);
        atoms = new AtomRules(this);
        arguments = new ArgumentRules(this);
        targets = new TargetRules(this);
        strings = new StringRules(this);
        parameters = new ParameterRules(this);
        simple = new SimpleStatementRules(this);
        statements = new StatementRules(this);
    }

    /**
     * Parses the whole text.
     *
     * @throws SyntaxException if it is not Python, or nests too deeply
     */
    public Mod parse() {
        try {
            return parseOrExplain();
        } catch (StackOverflowError overflow) {
            throw in.tooComplex();
        } catch (SyntaxException error) {
            if (lastStatement != null) {
                error.setLastStatement(lastStatement.line(), lastStatement.column());
            }
            throw error;
        }
    }

    private Mod parseOrExplain() {
        Mod tree;
        try {
            tree = start();
        } catch (SyntaxException error) {
            rejectIncompleteInput();
            throw preferTokenizerError(error);
        }
        if (tree == null) {
            rejectIncompleteInput();
            throw explain();
        }
        if (tree instanceof Mod.Interactive && !in.tokenizer.cursor().restIsBlank()) {
            throw in.errorAtFurthest("multiple statements found while compiling a single statement");
        }
        return tree;
    }

    private void rejectIncompleteInput() {
        Cursor cursor = in.tokenizer.cursor();
        if (in.options.has(CompileFlags.ALLOW_INCOMPLETE_INPUT) && cursor.isExhausted()) {
            Token end = new Token();
            end.line = cursor.line();
            end.endLine = cursor.line();
            end.column = -1;
            throw in.errorAt(SyntaxException.Kind.INCOMPLETE_INPUT, end, "incomplete input");
        }
    }

    /** Parses again with the rules for mistakes, and falls back on pointing at the token where the first pass ended. */
    private SyntaxException explain() {
        Token last = in.furthest();
        in.position = 0;
        in.diagnosing = true;
        mistakes = new ExpressionMistakes(this);
        try {
            start();
        } catch (SyntaxException error) {
            return preferTokenizerError(error);
        }
        if (last.type == Tok.INDENT || last.type == Tok.DEDENT) {
            String message = last.type == Tok.INDENT ? "unexpected indent" : "unexpected unindent";
            return in.errorAt(SyntaxException.Kind.INDENTATION, in.furthest(), message);
        }
        return preferTokenizerError(in.error(last.span(), "invalid syntax"));
    }

    /** A bad token further on, or a bracket left open on an earlier line, is the likelier cause of an error. */
    private SyntaxException preferTokenizerError(SyntaxException error) {
        if (in.tokenizerFailed || error.kind() == SyntaxException.Kind.TOO_COMPLEX) {
            return error;
        }
        Tokenizer tokenizer = in.tokenizer;
        try {
            Token token = tokenizer.next();
            while (token.type != Tok.ENDMARKER) {
                token = tokenizer.next();
            }
            return error;
        } catch (SyntaxException later) {
            if (tokenizer.isInsideInterpolatedString()) {
                return error;
            }
            if (!tokenizer.hasLayoutFault()) {
                return later;
            }
            Token bracket = tokenizer.openBracket();
            return bracket != null && in.furthest().line > bracket.line ? tokenizer.neverClosed() : error;
        }
    }

    private Mod start() {
        ParseOptions.Mode mode = in.options.mode();
        if (mode == ParseOptions.Mode.EXEC) {
            List<Stmt> body = statements.statements();
            return in.at(Tok.ENDMARKER) ? new Mod.Module(body, in.typeIgnores) : null;
        }
        if (mode == ParseOptions.Mode.SINGLE) {
            List<Stmt> body = statements.interactive();
            return body == null ? null : new Mod.Interactive(body);
        }
        if (mode == ParseOptions.Mode.FUNC_TYPE) {
            return functionType();
        }
        Expr body = expressions.expressions();
        return body != null && isAtEnd() ? new Mod.Expression(body) : null;
    }

    private boolean isAtEnd() {
        while (in.at(Tok.NEWLINE)) {
            in.next();
        }
        return in.at(Tok.ENDMARKER);
    }

    private Mod functionType() {
        if (!in.accept(Tok.LPAR)) {
            return null;
        }
        List<Expr> types = new ArrayList<>();
        int lastStars = 0;
        while (!in.accept(Tok.RPAR)) {
            if (!types.isEmpty() && !in.accept(Tok.COMMA)) {
                return null;
            }
            int stars = in.accept(Tok.STAR) ? 1 : in.accept(Tok.DOUBLESTAR) ? 2 : 0;
            Expr type = lastStars == 0 || stars > lastStars ? expressions.expression() : null;
            if (type == null) {
                return null;
            }
            types.add(type);
            lastStars = stars;
        }
        Expr returns = in.accept(Tok.RARROW) ? expressions.expression() : null;
        return returns != null && isAtEnd() ? new Mod.FunctionType(types, returns) : null;
    }
}
