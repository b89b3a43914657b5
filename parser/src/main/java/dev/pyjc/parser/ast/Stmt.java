package dev.pyjc.parser.ast;

import java.util.List;

/** A statement. Lists are never null; a single child is null only where its description says so. */
public sealed interface Stmt extends Node {
    /** Calls the method of {@code visitor} that handles this kind of node. */
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind of {@link Stmt}. */
    interface Visitor<R> {
        R visitFunctionDef(FunctionDef node);

        R visitClassDef(ClassDef node);

        R visitReturn(Return node);

        R visitDelete(Delete node);

        R visitAssign(Assign node);

        R visitTypeAlias(TypeAlias node);

        R visitAugAssign(AugAssign node);

        R visitAnnAssign(AnnAssign node);

        R visitFor(For node);

        R visitWhile(While node);

        R visitIf(If node);

        R visitWith(With node);

        R visitMatch(Match node);

        R visitRaise(Raise node);

        R visitTry(Try node);

        R visitAssert(Assert node);

        R visitImport(Import node);

        R visitImportFrom(ImportFrom node);

        R visitGlobal(Global node);

        R visitNonlocal(Nonlocal node);

        R visitExprStmt(ExprStmt node);

        R visitPass(Pass node);

        R visitBreak(Break node);

        R visitContinue(Continue node);
    }

    /** A {@code def} or {@code async def}; {@code returns} and {@code typeComment} may be null. */
    record FunctionDef(
            Span span,
            boolean isAsync,
            String name,
            Arguments args,
            List<Stmt> body,
            List<Expr> decoratorList,
            Expr returns,
            String typeComment,
            List<TypeParam> typeParams)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFunctionDef(this);
        }
    }

    /** A {@code class} statement. */
    record ClassDef(
            Span span,
            String name,
            List<Expr> bases,
            List<Keyword> keywords,
            List<Stmt> body,
            List<Expr> decoratorList,
            List<TypeParam> typeParams)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitClassDef(this);
        }
    }

    /** A {@code return}; {@code value} may be null. */
    record Return(Span span, Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitReturn(this);
        }
    }

    /** A {@code del} statement. */
    record Delete(Span span, List<Expr> targets) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDelete(this);
        }
    }

    /** An assignment to one or more targets: {@code a = b = value}. */
    record Assign(Span span, List<Expr> targets, Expr value, String typeComment) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAssign(this);
        }
    }

    /** A {@code type} statement; {@code name} is an {@link Expr.Name}. */
    record TypeAlias(Span span, Expr name, List<TypeParam> typeParams, Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTypeAlias(this);
        }
    }

    /** An augmented assignment such as {@code target += value}. */
    record AugAssign(Span span, Expr target, Operator op, Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAugAssign(this);
        }
    }

    /** An annotated target; {@code value} may be null, and {@code simple} marks a name without parentheses. */
    record AnnAssign(Span span, Expr target, Expr annotation, Expr value, boolean simple) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAnnAssign(this);
        }
    }

    /** A {@code for} or {@code async for} loop. */
    record For(
            Span span, boolean isAsync, Expr target, Expr iter, List<Stmt> body, List<Stmt> orelse, String typeComment)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFor(this);
        }
    }

    /** A {@code while} loop. */
    record While(Span span, Expr test, List<Stmt> body, List<Stmt> orelse) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitWhile(this);
        }
    }

    /** An {@code if}; an {@code elif} is an {@code If} alone in {@code orelse}. */
    record If(Span span, Expr test, List<Stmt> body, List<Stmt> orelse) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitIf(this);
        }
    }

    /** A {@code with} or {@code async with}. */
    record With(Span span, boolean isAsync, List<WithItem> items, List<Stmt> body, String typeComment) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitWith(this);
        }
    }

    /** A {@code match} statement. */
    record Match(Span span, Expr subject, List<MatchCase> cases) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatch(this);
        }
    }

    /** A {@code raise}; both children may be null. */
    record Raise(Span span, Expr exc, Expr cause) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRaise(this);
        }
    }

    /** A {@code try}; {@code isStar} when its handlers are {@code except*}. */
    record Try(
            Span span,
            boolean isStar,
            List<Stmt> body,
            List<ExceptHandler> handlers,
            List<Stmt> orelse,
            List<Stmt> finalbody)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTry(this);
        }
    }

    /** An {@code assert}; {@code msg} may be null. */
    record Assert(Span span, Expr test, Expr msg) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAssert(this);
        }
    }

    /** An {@code import} statement. */
    record Import(Span span, List<Alias> names) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitImport(this);
        }
    }

    /** A {@code from} import; {@code module} is null in {@code from . import x}, and {@code level} counts dots. */
    record ImportFrom(Span span, String module, List<Alias> names, int level) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitImportFrom(this);
        }
    }

    /** A {@code global} declaration. */
    record Global(Span span, List<String> names) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitGlobal(this);
        }
    }

    /** A {@code nonlocal} declaration. */
    record Nonlocal(Span span, List<String> names) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNonlocal(this);
        }
    }

    /** An expression whose value is dropped. */
    record ExprStmt(Span span, Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitExprStmt(this);
        }
    }

    /** A {@code pass}. */
    record Pass(Span span) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitPass(this);
        }
    }

    /** A {@code break}. */
    record Break(Span span) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBreak(this);
        }
    }

    /** A {@code continue}. */
    record Continue(Span span) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitContinue(this);
        }
    }
}
