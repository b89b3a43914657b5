package dev.pyjc.codegen.lower;

import dev.pyjc.parser.ast.CompKind;
import dev.pyjc.parser.ast.Comprehension;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TreeWalker;
import dev.pyjc.parser.scope.Scope;

/** Visits the code that runs in one frame: inlined comprehensions, but no bodies of nested functions or classes. */
abstract class FrameWalker extends TreeWalker {
    /** Visits the body of {@code scope}, whose syntax is {@code source}. */
    final void walkFrame(Scope scope, Object source) {
        if (source instanceof Mod tree) {
            walk(tree);
        } else if (scope.kind() == Scope.Kind.FUNCTION) {
            walkStatements(((Stmt.FunctionDef) source).body());
        } else if (scope.kind() == Scope.Kind.CLASS) {
            walkStatements(((Stmt.ClassDef) source).body());
        } else if (scope.kind() == Scope.Kind.LAMBDA) {
            walk(((Expr.Lambda) source).body());
        } else if (scope.kind() == Scope.Kind.COMPREHENSION) {
            walkComprehension((Expr.Comp) source);
        } else if (source instanceof Expr value) {
            walk(value);
        }
    }

    /** Visits all of a comprehension but its outermost iterable. */
    void walkComprehension(Expr.Comp node) {
        for (int i = 0; i < node.generators().size(); i++) {
            Comprehension clause = node.generators().get(i);
            if (i > 0) {
                walk(clause.iter());
            }
            walk(clause.target());
            walkExpressions(clause.ifs());
        }
        walk(node.elt());
        walk(node.value());
    }

    @Override
    public Void visitComp(Expr.Comp node) {
        walk(node.generators().get(0).iter());
        if (node.kind() != CompKind.GENERATOR) {
            walkComprehension(node);
        }
        return null;
    }

    @Override
    public Void visitFunctionDef(Stmt.FunctionDef node) {
        walkExpressions(node.decoratorList());
        walkExpressions(node.args().defaults());
        walkExpressions(node.args().kwDefaults());
        return null;
    }

    @Override
    public Void visitLambda(Expr.Lambda node) {
        walkExpressions(node.args().defaults());
        walkExpressions(node.args().kwDefaults());
        return null;
    }

    @Override
    public Void visitClassDef(Stmt.ClassDef node) {
        walkExpressions(node.decoratorList());
        walkExpressions(node.bases());
        walkKeywords(node.keywords());
        return null;
    }
}
