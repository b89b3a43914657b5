package dev.pyjc.parser.check;

import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.ExceptHandler;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.MatchCase;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TypeParam;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.SymbolTable;
import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.parser.source.Reporter;
import java.util.List;

/** Checks where jumps, handlers, future imports and type parameter defaults stand. */
public final class StatementChecker extends ExpressionChecker {
    private static final char LOOP = 'L';
    private static final char FINALLY = 'F';
    private static final char EXCEPT_STAR = '*';

    private final FutureImports futures;
    private final boolean futureAnnotations;

    /** The blocks of the current function that matter to a jump, one character each, innermost last. */
    private String blocks = "";

    public StatementChecker(SymbolTable symbols, FutureImports futures, int flags, Reporter reporter) {
        super(symbols, reporter);
        this.futures = futures;
        this.futureAnnotations = (flags & CompileFlags.FUTURE_ANNOTATIONS) != 0;
    }

    private void walkBlock(char kind, List<Stmt> body) {
        String outer = blocks;
        blocks += kind;
        walkStatements(body);
        blocks = outer;
    }

    private Void walkBody(Stmt definition, List<Stmt> body) {
        Scope outerScope = scope;
        String outerBlocks = blocks;
        scope = symbols.scopeOf(definition);
        blocks = "";
        walkStatements(body);
        scope = outerScope;
        blocks = outerBlocks;
        return null;
    }

    @Override
    public Void visitFunctionDef(Stmt.FunctionDef node) {
        walkExpressions(node.decoratorList());
        walkTypeParams(node.typeParams());
        walkArguments(node.args());
        walkAnnotation(node.returns());
        return walkBody(node, node.body());
    }

    @Override
    public void walkArguments(Arguments arguments) {
        walkExpressions(arguments.defaults());
        walkExpressions(arguments.kwDefaults());
        for (Arg parameter : arguments.all()) {
            walkAnnotation(parameter.annotation());
        }
    }

    private void walkAnnotation(Expr annotation) {
        if (!futureAnnotations) {
            walkUnpackable(annotation);
        }
    }

    @Override
    public Void visitAnnAssign(Stmt.AnnAssign node) {
        walk(node.value());
        walk(node.target());
        walkAnnotation(scope.isFunctionLike() ? null : node.annotation());
        return null;
    }

    @Override
    public Void visitClassDef(Stmt.ClassDef node) {
        walkExpressions(node.decoratorList());
        walkTypeParams(node.typeParams());
        walkBody(node, node.body());
        walkItems(node.bases());
        walkKeywords(node.keywords());
        return null;
    }

    @Override
    public void walkTypeParams(List<TypeParam> parameters) {
        boolean defaultSeen = false;
        for (TypeParam parameter : parameters) {
            if (defaultSeen && parameter.defaultValue() == null) {
                throw reporter.error(
                        parameter.span(),
                        "non-default type parameter '" + parameter.name() + "' follows default type parameter");
            }
            defaultSeen = parameter.defaultValue() != null;
            walk(parameter.bound());
            walkUnpackable(parameter.defaultValue());
        }
    }

    @Override
    public Void visitFor(Stmt.For node) {
        walk(node.iter());
        walk(node.target());
        walkBlock(LOOP, node.body());
        walkStatements(node.orelse());
        return null;
    }

    @Override
    public Void visitWhile(Stmt.While node) {
        walk(node.test());
        walkBlock(LOOP, node.body());
        walkStatements(node.orelse());
        return null;
    }

    @Override
    public Void visitTry(Stmt.Try node) {
        walkStatements(node.body());
        for (int i = 0; i < node.handlers().size(); i++) {
            ExceptHandler handler = node.handlers().get(i);
            if (handler.type() == null && i + 1 < node.handlers().size()) {
                throw reporter.error(handler.span(), "default 'except:' must be last");
            }
            walk(handler.type());
            if (node.isStar()) {
                walkBlock(EXCEPT_STAR, handler.body());
            } else {
                walkStatements(handler.body());
            }
        }
        walkStatements(node.orelse());
        walkBlock(FINALLY, node.finalbody());
        return null;
    }

    @Override
    public Void visitReturn(Stmt.Return node) {
        checkJump(node, "return", blocks);
        if (!scope.isFunctionLike()) {
            throw reporter.error(node.span(), "'return' outside function");
        }
        if (node.value() != null && scope.isCoroutine() && scope.isGenerator()) {
            throw reporter.error(node.span(), "'return' with value in async generator");
        }
        return super.visitReturn(node);
    }

    @Override
    public Void visitBreak(Stmt.Break node) {
        return checkLoopJump(node, "break", "'break' outside loop");
    }

    @Override
    public Void visitContinue(Stmt.Continue node) {
        return checkLoopJump(node, "continue", "'continue' not properly in loop");
    }

    private Void checkLoopJump(Stmt node, String keyword, String outsideLoop) {
        int loop = blocks.lastIndexOf(LOOP);
        checkJump(node, keyword, blocks.substring(loop + 1));
        if (loop < 0) {
            throw reporter.error(node.span(), outsideLoop);
        }
        return null;
    }

    /** Checks a jump against the blocks that it leaves. */
    private void checkJump(Stmt node, String keyword, String left) {
        if (left.lastIndexOf(FINALLY) > left.lastIndexOf(LOOP)) {
            reporter.warn(node.span(), "'" + keyword + "' in a 'finally' block");
        }
        if (left.indexOf(EXCEPT_STAR) >= 0) {
            throw reporter.error(node.span(), "'break', 'continue' and 'return' cannot appear in an except* block");
        }
    }

    @Override
    public Void visitAssert(Stmt.Assert node) {
        if (node.test() instanceof Expr.TupleDisplay tuple && !tuple.elts().isEmpty()) {
            reporter.warn(node.span(), "assertion is always true, perhaps remove parentheses?");
        }
        return super.visitAssert(node);
    }

    @Override
    public Void visitImportFrom(Stmt.ImportFrom node) {
        futures.checkPlace(node);
        return null;
    }

    @Override
    public Void visitMatch(Stmt.Match node) {
        for (int i = 0; i < node.cases().size(); i++) {
            MatchCase clause = node.cases().get(i);
            boolean mayMatchAll =
                    clause.guard() != null || i + 1 == node.cases().size();
            new PatternChecker(reporter).check(clause.pattern(), mayMatchAll);
        }
        return super.visitMatch(node);
    }
}
