package dev.pyjc.parser.ast;

import java.util.List;

/** An expression. Identifiers are NFKC-normalised but not mangled. */
public sealed interface Expr extends Node {
    /** Calls the method of {@code visitor} that handles this kind of node. */
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind of {@link Expr}. */
    interface Visitor<R> {
        R visitBoolOp(BoolOp node);

        R visitNamedExpr(NamedExpr node);

        R visitBinOp(BinOp node);

        R visitUnaryOp(UnaryOp node);

        R visitLambda(Lambda node);

        R visitIfExp(IfExp node);

        R visitDictDisplay(DictDisplay node);

        R visitSetDisplay(SetDisplay node);

        R visitComp(Comp node);

        R visitAwait(Await node);

        R visitYield(Yield node);

        R visitYieldFrom(YieldFrom node);

        R visitCompare(Compare node);

        R visitCall(Call node);

        R visitFormattedValue(FormattedValue node);

        R visitInterpolation(Interpolation node);

        R visitJoinedStr(JoinedStr node);

        R visitTemplateStr(TemplateStr node);

        R visitConstant(Constant node);

        R visitAttribute(Attribute node);

        R visitSubscript(Subscript node);

        R visitStarred(Starred node);

        R visitName(Name node);

        R visitListDisplay(ListDisplay node);

        R visitTupleDisplay(TupleDisplay node);

        R visitSlice(Slice node);
    }

    /** A chain of two or more operands joined by {@code and}, or by {@code or}. */
    record BoolOp(Span span, boolean isAnd, List<Expr> values) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBoolOp(this);
        }
    }

    /** An assignment expression; {@code target} is a {@link Name}. */
    record NamedExpr(Span span, Expr target, Expr value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNamedExpr(this);
        }
    }

    /** A binary arithmetic or bitwise operation. */
    record BinOp(Span span, Expr left, Operator op, Expr right) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBinOp(this);
        }
    }

    /** A prefix operation. */
    record UnaryOp(Span span, UnaryOperator op, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitUnaryOp(this);
        }
    }

    /** A {@code lambda}. */
    record Lambda(Span span, Arguments args, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLambda(this);
        }
    }

    /** The conditional {@code body if test else orelse}. */
    record IfExp(Span span, Expr test, Expr body, Expr orelse) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitIfExp(this);
        }
    }

    /** A dict display; a null key stands for {@code **value}. */
    record DictDisplay(Span span, List<Expr> keys, List<Expr> values) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDictDisplay(this);
        }
    }

    /** A set display. */
    record SetDisplay(Span span, List<Expr> elts) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSetDisplay(this);
        }
    }

    /**
     * A comprehension or generator expression. For a dict, {@code elt} is the key; otherwise {@code value} is
     * null.
     */
    record Comp(Span span, CompKind kind, Expr elt, Expr value, List<Comprehension> generators) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitComp(this);
        }
    }

    /** An {@code await}. */
    record Await(Span span, Expr value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAwait(this);
        }
    }

    /** A {@code yield}; {@code value} may be null. */
    record Yield(Span span, Expr value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitYield(this);
        }
    }

    /** A {@code yield from}. */
    record YieldFrom(Span span, Expr value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitYieldFrom(this);
        }
    }

    /** A chain of comparisons. */
    record Compare(Span span, Expr left, List<Comparison> ops, List<Expr> comparators) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCompare(this);
        }
    }

    /** A call; {@code args} may hold {@link Starred} nodes. */
    record Call(Span span, Expr func, List<Expr> args, List<Keyword> keywords) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCall(this);
        }
    }

    /** A field of an f-string. The conversion is -1, 's', 'r' or 'a'; {@code formatSpec} may be null. */
    record FormattedValue(Span span, Expr value, int conversion, Expr formatSpec) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFormattedValue(this);
        }
    }

    /** A field of a t-string; {@code str} is the text of the expression, as a {@link Constant} value. */
    record Interpolation(Span span, Expr value, Object str, int conversion, Expr formatSpec) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitInterpolation(this);
        }
    }

    /** An f-string: string constants and {@link FormattedValue} nodes. */
    record JoinedStr(Span span, List<Expr> values) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJoinedStr(this);
        }
    }

    /** A t-string: string constants and {@link Interpolation} nodes. */
    record TemplateStr(Span span, List<Expr> values) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTemplateStr(this);
        }
    }

    /**
     * A literal. The value is a {@link Singleton}, Boolean, Long, BigInteger (only beyond 64 bits), Double, {@link
     * ComplexValue}, String, {@link CodePointString}, byte[], {@link TupleValue} or {@link FrozenSetValue}. In a
     * String a surrogate pair is one code point. {@code kind} is "u" or null.
     */
    record Constant(Span span, Object value, String kind) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstant(this);
        }
    }

    /** The attribute reference {@code value.attr}. */
    record Attribute(Span span, Expr value, String attr, ExprContext ctx) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAttribute(this);
        }
    }

    /** The subscription {@code value[slice]}. */
    record Subscript(Span span, Expr value, Expr slice, ExprContext ctx) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSubscript(this);
        }
    }

    /** The unpacking {@code *value}. */
    record Starred(Span span, Expr value, ExprContext ctx) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitStarred(this);
        }
    }

    /** A variable. */
    record Name(Span span, String id, ExprContext ctx) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitName(this);
        }
    }

    /** A list display or target. */
    record ListDisplay(Span span, List<Expr> elts, ExprContext ctx) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitListDisplay(this);
        }
    }

    /** A tuple display or target. */
    record TupleDisplay(Span span, List<Expr> elts, ExprContext ctx) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTupleDisplay(this);
        }
    }

    /** A slice within a subscription; each child may be null. */
    record Slice(Span span, Expr lower, Expr upper, Expr step) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSlice(this);
        }
    }
}
