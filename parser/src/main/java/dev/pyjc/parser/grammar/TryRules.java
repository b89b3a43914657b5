package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.ExceptHandler;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import java.util.ArrayList;
import java.util.List;

/** The {@code try} statement and its clauses. */
final class TryRules extends Rules {
    TryRules(Grammar grammar) {
        super(grammar);
    }

    Stmt statement() {
        int mark = in.position;
        List<Stmt> body = grammar.statements.bareClause();
        if (body == null) {
            return null;
        }
        if (!in.atEither(Tok.EXCEPT, Tok.FINALLY)) {
            in.diagnose("expected 'except' or 'finally' block");
            return null;
        }
        boolean star = in.at(Tok.EXCEPT, Tok.STAR);
        List<ExceptHandler> handlers = new ArrayList<>();
        while (in.at(Tok.EXCEPT)) {
            ExceptHandler handler = handler(star);
            if (handler == null) {
                return null;
            }
            handlers.add(handler);
        }
        List<Stmt> orelse = handlers.isEmpty() ? List.of() : grammar.statements.elseClause();
        if (orelse == null) {
            return null;
        }
        List<Stmt> cleanup = in.at(Tok.FINALLY) ? grammar.statements.bareClause() : List.of();
        if (star) {
            in.requireVersion(11, "Except* expressions are");
        }
        return cleanup == null ? null : new Stmt.Try(in.spanFrom(mark), star, body, handlers, orelse, cleanup);
    }

    private ExceptHandler handler(boolean expectsStar) {
        int mark = in.position;
        Token keyword = in.next();
        boolean star = in.accept(Tok.STAR);
        if (star && in.atEither(Tok.NEWLINE, Tok.COLON)) {
            in.diagnose("expected one or more exception types");
            return null;
        }
        if (star != expectsStar) {
            in.diagnose(in.spanFrom(mark), "cannot have both 'except' and 'except*' on the same 'try'");
            return null;
        }
        int start = in.position;
        Expr type = grammar.expressions.expressions();
        boolean bareTuple = type instanceof Expr.TupleDisplay tuple && isBare(tuple, start);
        String name = null;
        if (type != null && in.at(Tok.AS)) {
            name = target(type, bareTuple, star);
            if (name == null) {
                return null;
            }
        }
        List<Stmt> body = grammar.statements.colon()
                ? grammar.statements.block(keyword, star ? "'except*' statement" : null)
                : null;
        if (body == null) {
            return null;
        }
        if (bareTuple) {
            in.requireVersion(14, "except expressions without parentheses are");
        }
        return new ExceptHandler(in.spanFrom(mark), type, name, body);
    }

    /** Tells whether a tuple that starts at a position and ends here has a comma outside all brackets. */
    private boolean isBare(Expr.TupleDisplay tuple, int start) {
        for (int i = start; i < in.position && !tuple.elts().isEmpty(); i++) {
            if (in.tokenAt(i).type == Tok.COMMA && in.tokenAt(i).level == 0) {
                return true;
            }
        }
        return false;
    }

    /** Parses {@code as name}. */
    private String target(Expr type, boolean bareTuple, boolean star) {
        int mark = in.position++;
        String name = in.name();
        if (name != null && bareTuple) {
            if (in.at(Tok.COLON)) {
                in.diagnoseFrom(type.span(), "multiple exception types must be parenthesized when using 'as'");
            }
            return null;
        }
        if (in.diagnosing && (name == null || !in.atEither(Tok.COLON, Tok.NEWLINE))) {
            in.position = mark;
            Expr written = expressionAfter(Tok.AS);
            if (written != null && in.at(Tok.COLON)) {
                throw in.error(
                        written.span(),
                        "cannot use except" + (star ? "*" : "") + " statement with "
                                + ExpressionNames.describe(written));
            }
            return null;
        }
        return name;
    }
}
