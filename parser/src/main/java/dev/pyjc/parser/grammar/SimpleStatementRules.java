package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Alias;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TypeParam;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.source.CompileFlags;
import java.util.ArrayList;
import java.util.List;

/** The statements that fit on one line. */
final class SimpleStatementRules extends Rules {
    private static final String NO_NAMES = "Expected one or more names after 'import'";

    /** Whether inequality is spelt {@code <>} (PEP 401). */
    boolean barryAsFlufl;

    SimpleStatementRules(Grammar grammar) {
        super(grammar);
        barryAsFlufl = in.options.has(CompileFlags.FUTURE_BARRY_AS_BDFL);
    }

    /** Parses statements between semicolons and the end of their line, and adds them to a block. */
    boolean line(List<Stmt> block) {
        int mark = in.position;
        int size = block.size();
        for (Stmt next = statement(); next != null; next = in.accept(Tok.SEMI) ? statement() : null) {
            block.add(next);
        }
        if (block.size() > size && in.accept(Tok.NEWLINE)) {
            return true;
        }
        in.position = mark;
        return false;
    }

    Stmt statement() {
        int mark = in.position;
        if (in.diagnosing && in.peek(0).type != Tok.NAME && in.peek().word != null) {
            // Finds a keyword statement that is used as the first operand of a conditional.
            grammar.expressions.expression();
            in.position = mark;
        }
        Stmt statement =
                switch (in.next().type) {
                    case Tok.PASS -> new Stmt.Pass(in.spanFrom(mark));
                    case Tok.BREAK -> new Stmt.Break(in.spanFrom(mark));
                    case Tok.CONTINUE -> new Stmt.Continue(in.spanFrom(mark));
                    case Tok.RETURN -> returnStatement(mark);
                    case Tok.RAISE -> raise(mark);
                    case Tok.ASSERT -> assertion(mark);
                    case Tok.DEL -> deletion(mark);
                    case Tok.GLOBAL, Tok.NONLOCAL -> declaration(mark);
                    case Tok.IMPORT -> importModules(mark);
                    case Tok.FROM -> importFrom(mark);
                    default -> unmarkedStatement(mark);
                };
        return statement != null ? statement : in.fail(mark);
    }

    private Stmt unmarkedStatement(int mark) {
        in.position = mark;
        if (in.atSoftKeyword("type") && in.peek(1).type == Tok.NAME) {
            Stmt alias = typeAlias(mark);
            if (alias != null) {
                return alias;
            }
            in.position = mark;
        }
        Expr first = grammar.expressions.yieldOrStarExpressions();
        int afterFirst = in.position;
        Stmt assignment = first == null ? null : assignment(mark, first);
        if (assignment != null) {
            return assignment;
        }
        if (in.diagnosing) {
            in.position = mark;
            grammar.mistakes.checkAssignment();
        }
        in.position = afterFirst;
        return first == null ? null : new Stmt.ExprStmt(in.spanFrom(mark), first);
    }

    private Stmt typeAlias(int mark) {
        in.next();
        Expr name = new Expr.Name(in.peek().span(), in.name(), ExprContext.STORE);
        List<TypeParam> parameters = grammar.parameters.typeParameters();
        Expr value = expressionAfter(Tok.EQUAL);
        if (value == null) {
            return null;
        }
        in.requireVersion(12, "Type statement is");
        return new Stmt.TypeAlias(in.spanFrom(mark), name, parameters, value);
    }

    static boolean isAugmentedAssignment(int type) {
        return (type >= Tok.PLUSEQUAL && type <= Tok.DOUBLESTAREQUAL)
                || type == Tok.DOUBLESLASHEQUAL
                || type == Tok.ATEQUAL;
    }

    private Stmt assignment(int mark, Expr first) {
        int type = in.type();
        if (type == Tok.EQUAL) {
            return plainAssignment(mark, first);
        }
        Expr target = type == Tok.COLON || isAugmentedAssignment(type) ? TargetRules.convertSingle(first) : null;
        if (target == null) {
            return null;
        }
        if (type == Tok.COLON) {
            return annotatedAssignment(mark, target);
        }
        in.next();
        Expr value = grammar.expressions.yieldOrStarExpressions();
        return value == null
                ? null
                : new Stmt.AugAssign(in.spanFrom(mark), target, ExpressionRules.operatorOf(type), value);
    }

    private Stmt plainAssignment(int mark, Expr first) {
        List<Expr> targets = new ArrayList<>();
        Expr value = first;
        while (value != null && in.accept(Tok.EQUAL)) {
            Expr target = TargetRules.convert(value, ExprContext.STORE);
            targets.add(target);
            value = target == null ? null : grammar.expressions.yieldOrStarExpressions();
        }
        if (value == null) {
            return null;
        }
        String typeComment = in.typeComment();
        return new Stmt.Assign(in.spanFrom(mark), targets, value, typeComment);
    }

    private Stmt annotatedAssignment(int mark, Expr target) {
        boolean simple = in.position == mark + 1;
        Expr annotation = expressionAfter(Tok.COLON);
        if (annotation == null) {
            return null;
        }
        Expr value = null;
        if (in.accept(Tok.EQUAL)) {
            value = grammar.expressions.yieldOrStarExpressions();
            in.position -= value == null ? 1 : 0;
        }
        in.requireVersion(6, "Variable annotation syntax is");
        return new Stmt.AnnAssign(in.spanFrom(mark), target, annotation, value, simple);
    }

    private Stmt returnStatement(int mark) {
        Expr value = grammar.expressions.starExpressions();
        return new Stmt.Return(in.spanFrom(mark), value);
    }

    private Stmt raise(int mark) {
        Expr exception = grammar.expressions.expression();
        Expr cause = exception == null ? null : expressionAfter(Tok.FROM);
        return new Stmt.Raise(in.spanFrom(mark), exception, cause);
    }

    private Stmt assertion(int mark) {
        Expr test = grammar.expressions.expression();
        Expr message = test == null ? null : expressionAfter(Tok.COMMA);
        return test == null ? null : new Stmt.Assert(in.spanFrom(mark), test, message);
    }

    private Stmt deletion(int mark) {
        List<Expr> targets = grammar.targets.targets(ExprContext.DEL);
        if (!targets.isEmpty() && in.atEither(Tok.SEMI, Tok.NEWLINE)) {
            return new Stmt.Delete(in.spanFrom(mark), targets);
        }
        if (in.diagnosing) {
            in.position = mark + 1;
            grammar.targets.diagnose(grammar.expressions.starExpressions(), ExprContext.DEL, false);
        }
        return null;
    }

    private Stmt declaration(int mark) {
        boolean global = in.previous().type == Tok.GLOBAL;
        List<String> names = new ArrayList<>();
        do {
            String name = in.name();
            if (name == null) {
                return null;
            }
            names.add(name);
        } while (in.accept(Tok.COMMA));
        return global ? new Stmt.Global(in.spanFrom(mark), names) : new Stmt.Nonlocal(in.spanFrom(mark), names);
    }

    private Stmt importModules(int mark) {
        if (in.at(Tok.NEWLINE)) {
            in.diagnoseFrom(in.peek().span(), NO_NAMES);
        }
        List<Alias> names = aliases(true);
        if (names.isEmpty() || in.previous().type == Tok.COMMA) {
            return null;
        }
        if (in.diagnosing && in.accept(Tok.FROM) && dottedName() != null) {
            in.diagnoseFrom(in.tokenAt(mark).span(), "Did you mean to use 'from ... import ...' instead?");
        }
        return new Stmt.Import(in.spanFrom(mark), names);
    }

    private Stmt importFrom(int mark) {
        int level = 0;
        while (in.atEither(Tok.DOT, Tok.ELLIPSIS)) {
            level += in.next().type == Tok.DOT ? 1 : 3;
        }
        String module = dottedName();
        List<Alias> names = (module != null || level > 0) && in.accept(Tok.IMPORT) ? importedNames() : null;
        if (names == null || names.isEmpty()) {
            return null;
        }
        if (level == 0 && module.equals("__future__")) {
            for (Alias feature : names) {
                barryAsFlufl |= feature.name().equals("barry_as_FLUFL");
            }
        }
        return new Stmt.ImportFrom(in.spanFrom(mark), module, names, level);
    }

    private List<Alias> importedNames() {
        if (in.at(Tok.STAR)) {
            return List.of(new Alias(in.next().span(), "*", null));
        }
        if (in.at(Tok.NEWLINE)) {
            in.diagnoseFrom(in.peek().span(), NO_NAMES);
        }
        boolean parenthesized = in.accept(Tok.LPAR);
        List<Alias> names = aliases(false);
        if (parenthesized) {
            return in.accept(Tok.RPAR) ? names : null;
        }
        if (in.previous().type != Tok.COMMA) {
            return names;
        }
        if (in.at(Tok.NEWLINE)) {
            in.diagnose("trailing comma not allowed without surrounding parentheses");
        }
        return null;
    }

    private List<Alias> aliases(boolean dotted) {
        List<Alias> names = new ArrayList<>();
        for (Alias alias = alias(dotted); alias != null; alias = in.accept(Tok.COMMA) ? alias(dotted) : null) {
            names.add(alias);
        }
        return names;
    }

    private Alias alias(boolean dotted) {
        int mark = in.position;
        String name = dotted ? dottedName() : in.name();
        if (name == null) {
            return null;
        }
        if (in.diagnosing && in.at(Tok.AS)) {
            diagnoseImportTarget();
        }
        String target = null;
        if (in.at(Tok.AS, Tok.NAME)) {
            in.next();
            target = in.name();
        }
        return new Alias(in.spanFrom(mark), name, target);
    }

    private void diagnoseImportTarget() {
        int mark = in.position++;
        boolean plain = in.accept(Tok.NAME) && (in.atEither(Tok.COMMA, Tok.RPAR) || in.atEither(Tok.SEMI, Tok.NEWLINE));
        in.position = mark;
        Expr target = plain ? null : expressionAfter(Tok.AS);
        if (target != null) {
            throw in.error(target.span(), "cannot use " + ExpressionNames.describe(target) + " as import target");
        }
    }

    private String dottedName() {
        String name = in.name();
        while (name != null && in.at(Tok.DOT, Tok.NAME)) {
            in.next();
            name = name + "." + in.name();
        }
        return name;
    }
}
