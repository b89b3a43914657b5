package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Keyword;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TypeParam;
import dev.pyjc.parser.ast.WithItem;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.parser.source.SyntaxException;
import java.util.ArrayList;
import java.util.List;

/** Blocks and compound statements. Within a statement, a rule that fails leaves it to its caller to go back. */
final class StatementRules extends Rules {
    private static final String EXPECTED_COLON = "expected ':'";

    /** The {@code if} or one {@code elif} of a conditional statement. */
    private record Branch(int mark, Expr test, List<Stmt> body) {}

    StatementRules(Grammar grammar) {
        super(grammar);
    }

    /** Parses statements for as long as there are any. */
    List<Stmt> statements() {
        List<Stmt> block = new ArrayList<>();
        while (!in.atEither(Tok.DEDENT, Tok.ENDMARKER)) {
            Stmt compound = compound();
            if (compound != null) {
                block.add(compound);
            } else if (!grammar.simple.line(block)) {
                break;
            }
        }
        return block;
    }

    /** Parses one input at the prompt. */
    List<Stmt> interactive() {
        Stmt compound = compound();
        if (compound != null) {
            return in.accept(Tok.NEWLINE) ? List.of(compound) : null;
        }
        if (in.at(Tok.NEWLINE)) {
            return List.of(new Stmt.Pass(in.next().span()));
        }
        List<Stmt> line = new ArrayList<>();
        return grammar.simple.line(line) ? line : null;
    }

    private Stmt compound() {
        int mark = in.position;
        boolean isAsync = in.accept(Tok.ASYNC);
        Stmt statement =
                switch (in.type()) {
                    case Tok.DEF -> function(mark, isAsync, List.of());
                    case Tok.FOR -> forLoop(mark, isAsync);
                    case Tok.WITH -> with(mark, isAsync);
                    default -> isAsync ? null : synchronous(mark);
                };
        if (statement == null) {
            return in.fail(mark);
        }
        if (in.diagnosing && (grammar.lastStatement == null || grammar.lastStatement.line() <= statement.line())) {
            grammar.lastStatement = statement.span();
        }
        return statement;
    }

    private Stmt synchronous(int mark) {
        return switch (in.type()) {
            case Tok.IF -> conditional();
            case Tok.WHILE -> whileLoop(mark);
            case Tok.CLASS -> classDefinition(List.of());
            case Tok.AT -> decorated();
            case Tok.TRY -> new TryRules(grammar).statement();
            default -> in.atSoftKeyword("match") ? new PatternRules(grammar).statement() : null;
        };
    }

    /** Consumes the colon of a clause; a line that ends without one is the usual mistake. */
    boolean colon() {
        if (in.at(Tok.NEWLINE)) {
            in.diagnose(EXPECTED_COLON);
        }
        return in.accept(Tok.COLON);
    }

    /** Parses a keyword that takes nothing but a colon, and its block. */
    List<Stmt> bareClause() {
        Token keyword = in.next();
        if (!in.accept(Tok.COLON)) {
            throw in.error(in.peek().span(), EXPECTED_COLON);
        }
        return block(keyword, null);
    }

    /** Parses a colon and the block after it. */
    List<Stmt> suite(Token keyword) {
        return colon() ? block(keyword, null) : null;
    }

    /** Parses a block; {@code owner} describes its statement where the keyword does not. */
    List<Stmt> block(Token keyword, String owner) {
        if (!in.at(Tok.NEWLINE)) {
            List<Stmt> line = new ArrayList<>();
            return grammar.simple.line(line) ? line : null;
        }
        if (!indent(keyword, owner)) {
            return null;
        }
        List<Stmt> body = statements();
        return !body.isEmpty() && in.accept(Tok.DEDENT) ? body : null;
    }

    /** Consumes the end of a header line and the indent after it. */
    boolean indent(Token keyword, String owner) {
        if (!in.accept(Tok.NEWLINE)) {
            return false;
        }
        if (in.diagnosing && !in.at(Tok.INDENT)) {
            String header = owner != null ? owner : "'" + keyword.word + "' statement";
            throw in.errorAt(
                    SyntaxException.Kind.INDENTATION,
                    in.furthest(),
                    "expected an indented block after " + header + " on line " + keyword.line);
        }
        return in.accept(Tok.INDENT);
    }

    /** Parses an {@code else} clause; returns an empty block if there is none. */
    List<Stmt> elseClause() {
        if (!in.at(Tok.ELSE)) {
            return List.of();
        }
        List<Stmt> body = bareClause();
        if (body != null && in.at(Tok.ELIF)) {
            in.diagnose("'elif' block follows an 'else' block");
        }
        return body;
    }

    private Stmt conditional() {
        List<Branch> branches = new ArrayList<>();
        do {
            int mark = in.position;
            Token keyword = in.next();
            Expr test = grammar.expressions.namedExpression();
            List<Stmt> body = test == null ? null : suite(keyword);
            if (body == null) {
                return null;
            }
            branches.add(new Branch(mark, test, body));
        } while (in.at(Tok.ELIF));
        List<Stmt> rest = elseClause();
        if (rest == null) {
            return null;
        }
        for (int i = branches.size() - 1; i >= 0; i--) {
            Branch branch = branches.get(i);
            rest = List.of(new Stmt.If(in.spanFrom(branch.mark()), branch.test(), branch.body(), rest));
        }
        return rest.get(0);
    }

    private Stmt whileLoop(int mark) {
        Token keyword = in.next();
        Expr test = grammar.expressions.namedExpression();
        List<Stmt> body = test == null ? null : suite(keyword);
        List<Stmt> orelse = body == null ? null : elseClause();
        return orelse == null ? null : new Stmt.While(in.spanFrom(mark), test, body, orelse);
    }

    private Stmt forLoop(int mark, boolean isAsync) {
        Token keyword = in.next();
        Expr target = grammar.targets.loopTarget(false);
        Expr iterable = target == null ? null : grammar.expressions.starExpressions();
        if (iterable == null || !colon()) {
            return null;
        }
        String typeComment = in.typeComment();
        List<Stmt> body = block(keyword, null);
        List<Stmt> orelse = body == null ? null : elseClause();
        if (orelse == null) {
            return null;
        }
        if (isAsync) {
            in.requireVersion(5, "Async for loops are");
        }
        return new Stmt.For(in.spanFrom(mark), isAsync, target, iterable, body, orelse, typeComment);
    }

    private Stmt with(int mark, boolean isAsync) {
        Token keyword = in.next();
        int start = in.position;
        List<WithItem> items = in.accept(Tok.LPAR) ? withItems() : List.of();
        if (items.isEmpty() || !in.accept(Tok.RPAR) || !in.atEither(Tok.COLON, Tok.NEWLINE)) {
            in.position = start;
            items = withItems();
        }
        if (items.isEmpty() || in.previous().type == Tok.COMMA || !colon()) {
            return null;
        }
        String typeComment = in.typeComment();
        List<Stmt> body = block(keyword, null);
        if (body == null) {
            return null;
        }
        if (isAsync) {
            in.requireVersion(5, "Async with statements are");
        }
        return new Stmt.With(in.spanFrom(mark), isAsync, items, body, typeComment);
    }

    private List<WithItem> withItems() {
        List<WithItem> items = new ArrayList<>();
        for (WithItem item = withItem(); item != null; item = in.accept(Tok.COMMA) ? withItem() : null) {
            items.add(item);
        }
        return items;
    }

    private WithItem withItem() {
        Expr manager = grammar.expressions.expression();
        int mark = in.position;
        if (manager == null || !in.accept(Tok.AS)) {
            return manager == null ? null : new WithItem(manager, null);
        }
        Expr target = grammar.targets.target(ExprContext.STORE);
        if (target != null && (isAfterWithItem() || in.at(Tok.NEWLINE))) {
            return new WithItem(manager, target);
        }
        in.position = mark;
        Expr written = in.diagnosing ? expressionAfter(Tok.AS) : null;
        if (written != null && isAfterWithItem()) {
            grammar.targets.diagnose(written, ExprContext.STORE, false);
        }
        in.position = mark;
        return new WithItem(manager, null);
    }

    private boolean isAfterWithItem() {
        return in.at(Tok.COMMA) || in.atEither(Tok.RPAR, Tok.COLON);
    }

    private Stmt decorated() {
        List<Expr> decorators = new ArrayList<>();
        while (in.accept(Tok.AT)) {
            Expr decorator = grammar.expressions.namedExpression();
            if (decorator == null || !in.accept(Tok.NEWLINE)) {
                return null;
            }
            decorators.add(decorator);
        }
        if (in.at(Tok.CLASS)) {
            return classDefinition(decorators);
        }
        int mark = in.position;
        boolean isAsync = in.accept(Tok.ASYNC);
        return in.at(Tok.DEF) ? function(mark, isAsync, decorators) : null;
    }

    private Stmt function(int mark, boolean isAsync, List<Expr> decorators) {
        Token keyword = in.next();
        String name = in.name();
        List<TypeParam> typeParameters = name == null ? null : grammar.parameters.typeParameters();
        Arguments parameters =
                name != null && require(Tok.LPAR, "expected '('") ? grammar.parameters.parameters(Tok.RPAR) : null;
        if (parameters == null) {
            return null;
        }
        in.next();
        Expr returns = expressionAfter(Tok.RARROW);
        if (!require(Tok.COLON, EXPECTED_COLON)) {
            return null;
        }
        String typeComment = in.options.has(CompileFlags.TYPE_COMMENTS) ? signatureComment() : null;
        List<Stmt> body = block(keyword, "function definition");
        if (body == null) {
            return null;
        }
        if (isAsync) {
            in.requireVersion(5, "Async functions are");
        }
        return new Stmt.FunctionDef(
                in.spanFrom(mark), isAsync, name, parameters, body, decorators, returns, typeComment, typeParameters);
    }

    private boolean require(int type, String message) {
        if (!in.at(type)) {
            in.diagnose(in.peek().span(), message);
        }
        return in.accept(type);
    }

    /** Parses a type comment after the colon of a {@code def}, or alone on the next line. */
    private String signatureComment() {
        String comment = in.typeComment();
        if (!in.at(Tok.NEWLINE, Tok.TYPE_COMMENT)) {
            return comment;
        }
        if (comment != null) {
            throw in.errorAtFurthest("Cannot have two type comments on def");
        }
        in.next();
        return in.typeComment();
    }

    private Stmt classDefinition(List<Expr> decorators) {
        int mark = in.position;
        Token keyword = in.next();
        String name = in.name();
        if (name == null) {
            return null;
        }
        List<TypeParam> typeParameters = grammar.parameters.typeParameters();
        List<Expr> bases = List.of();
        List<Keyword> keywords = List.of();
        if (in.at(Tok.LPAR)) {
            Expr.Call call = grammar.arguments.call(mark, null, false);
            if (call == null) {
                return null;
            }
            bases = call.args();
            keywords = call.keywords();
        }
        List<Stmt> body = colon() ? block(keyword, "class definition") : null;
        return body == null
                ? null
                : new Stmt.ClassDef(in.spanFrom(mark), name, bases, keywords, body, decorators, typeParameters);
    }
}
