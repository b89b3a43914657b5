package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Alias;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TupleValue;
import java.util.ArrayList;
import java.util.List;

/** Lowers the simple statements, and hands each compound one to its own class. */
final class Statements extends Lowering implements Stmt.Visitor<Void> {
    Statements(Unit unit) {
        super(unit);
    }

    void block(List<Stmt> body) {
        Outliner.Chunk chunk = null;
        for (int i = 0; i < body.size() && code().isReachable(); i++) {
            chunk = unit.outliner.nextStatement(chunk);
            body.get(i).accept(this);
        }
        unit.outliner.endSequence(chunk);
    }

    @Override
    public Void visitFunctionDef(Stmt.FunctionDef node) {
        new Definitions(unit).functionDef(node);
        return null;
    }

    @Override
    public Void visitClassDef(Stmt.ClassDef node) {
        new Definitions(unit).classDef(node);
        return null;
    }

    @Override
    public Void visitReturn(Stmt.Return node) {
        valueOrNone(node.value());
        flow().leave(Exit.RETURN);
        return null;
    }

    @Override
    public Void visitDelete(Stmt.Delete node) {
        unit.targets.deleteAll(node.targets());
        return null;
    }

    @Override
    public Void visitAssign(Stmt.Assign node) {
        int last = node.targets().size() - 1;
        if (last == 0) {
            unit.targets.assign(node.targets().get(0), node.value());
            return null;
        }
        value(node.value());
        Outliner.Chunk chunk = null;
        for (Expr target : node.targets()) {
            chunk = unit.outliner.nextStep(chunk);
            code().dup();
            unit.targets.store(target);
        }
        unit.outliner.endSequence(chunk);
        code().pop();
        return null;
    }

    @Override
    public Void visitTypeAlias(Stmt.TypeAlias node) {
        new Generics(unit).typeAlias(node);
        return null;
    }

    @Override
    public Void visitAugAssign(Stmt.AugAssign node) {
        unit.targets.update(node);
        return null;
    }

    @Override
    public Void visitAnnAssign(Stmt.AnnAssign node) {
        new Annotations(unit).assignment(node);
        return null;
    }

    @Override
    public Void visitFor(Stmt.For node) {
        new Loops(unit).forLoop(node);
        return null;
    }

    @Override
    public Void visitWhile(Stmt.While node) {
        new Loops(unit).whileLoop(node);
        return null;
    }

    @Override
    public Void visitIf(Stmt.If node) {
        Target otherwise = new Target();
        Target done = new Target();
        unit.conditions.branch(node.test(), false, otherwise);
        block(node.body());
        code().jump(done);
        code().bind(otherwise);
        block(node.orelse());
        code().bind(done);
        return null;
    }

    @Override
    public Void visitWith(Stmt.With node) {
        new WithBlocks(unit).lower(node, 0);
        return null;
    }

    @Override
    public Void visitMatch(Stmt.Match node) {
        new Matching(unit).lower(node);
        return null;
    }

    @Override
    public Void visitRaise(Stmt.Raise node) {
        if (node.exc() == null) {
            operation(Helper.EXCEPTIONS, "raiseAgain", ">T", node.span());
        } else if (node.cause() == null) {
            value(node.exc());
            operation(Helper.EXCEPTIONS, "raise", "O>T", node.span());
        } else {
            value(node.exc());
            value(node.cause());
            operation(Helper.EXCEPTIONS, "raiseFrom", "OO>T", node.span());
        }
        code().throwValue();
        return null;
    }

    @Override
    public Void visitTry(Stmt.Try node) {
        new TryBlocks(unit).lower(node);
        return null;
    }

    @Override
    public Void visitAssert(Stmt.Assert node) {
        if (unit.module.optimize > 0) {
            return null;
        }
        Target holds = new Target();
        unit.conditions.branch(node.test(), true, holds);
        if (node.msg() == null) {
            code().pushNull();
        } else {
            value(node.msg());
        }
        operation(Helper.EXCEPTIONS, "assertionFailed", "O>T", node.test().span());
        code().throwValue();
        code().bind(holds);
        return null;
    }

    @Override
    public Void visitImport(Stmt.Import node) {
        for (Alias alias : node.names()) {
            importModule(alias.name(), Singleton.NONE, 0, node.span());
            String path = alias.name();
            int dot = path.indexOf('.');
            if (alias.asname() == null) {
                unit.variables.store(dot < 0 ? path : path.substring(0, dot), node.span());
                continue;
            }
            while (dot >= 0) {
                int next = path.indexOf('.', dot + 1);
                importFrom(path.substring(dot + 1, next < 0 ? path.length() : next), node.span());
                dot = next;
            }
            unit.variables.store(alias.asname(), node.span());
        }
        return null;
    }

    @Override
    public Void visitImportFrom(Stmt.ImportFrom node) {
        List<Object> names = new ArrayList<>();
        for (Alias alias : node.names()) {
            names.add(alias.name());
        }
        importModule(node.module() == null ? "" : node.module(), new TupleValue(names), node.level(), node.span());
        if (names.get(0).equals("*")) {
            operation(Helper.IMPORTS, "importStar", "O>V", node.span());
            return null;
        }
        Outliner.Chunk chunk = null;
        for (Alias alias : node.names()) {
            chunk = unit.outliner.nextStep(chunk);
            code().dup();
            importFrom(alias.name(), node.span());
            unit.variables.store(alias.asname() != null ? alias.asname() : alias.name(), node.span());
        }
        unit.outliner.endSequence(chunk);
        code().pop();
        return null;
    }

    private void importModule(String name, Object fromList, long level, Span span) {
        TupleValue request = new TupleValue(List.of(unit.scope.mangle(name), fromList, level));
        operationWith(Helper.IMPORTS, "importModule", ">O", request, span);
    }

    private void importFrom(String name, Span span) {
        operationWith(Helper.IMPORTS, "importFrom", "O>O", unit.scope.mangle(name), span);
    }

    @Override
    public Void visitGlobal(Stmt.Global node) {
        return null;
    }

    @Override
    public Void visitNonlocal(Stmt.Nonlocal node) {
        return null;
    }

    @Override
    public Void visitExprStmt(Stmt.ExprStmt node) {
        if (unit.source instanceof Mod.Interactive) {
            value(node.value());
            operation(Helper.IMPORTS, "display", "O>V", node.span());
        } else if (!(node.value() instanceof Expr.Constant)) {
            value(node.value());
            code().pop();
        }
        return null;
    }

    @Override
    public Void visitPass(Stmt.Pass node) {
        return null;
    }

    @Override
    public Void visitBreak(Stmt.Break node) {
        flow().leave(Exit.BREAK);
        return null;
    }

    @Override
    public Void visitContinue(Stmt.Continue node) {
        flow().leave(Exit.CONTINUE);
        return null;
    }
}
