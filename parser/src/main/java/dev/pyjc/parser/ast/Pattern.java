package dev.pyjc.parser.ast;

import java.util.List;

/** A pattern of a {@code case} clause. */
public sealed interface Pattern extends Node {
    /** Calls the method of {@code visitor} that handles this kind of node. */
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind of {@link Pattern}. */
    interface Visitor<R> {
        R visitMatchValue(MatchValue node);

        R visitMatchSingleton(MatchSingleton node);

        R visitMatchSequence(MatchSequence node);

        R visitMatchMapping(MatchMapping node);

        R visitMatchClass(MatchClass node);

        R visitMatchStar(MatchStar node);

        R visitMatchAs(MatchAs node);

        R visitMatchOr(MatchOr node);
    }

    /** A literal or dotted name, compared by equality. */
    record MatchValue(Span span, Expr value) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatchValue(this);
        }
    }

    /** {@link Singleton#NONE} or a Boolean, compared by identity. */
    record MatchSingleton(Span span, Object value) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatchSingleton(this);
        }
    }

    /** A sequence pattern, with at most one {@link MatchStar}. */
    record MatchSequence(Span span, List<Pattern> patterns) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatchSequence(this);
        }
    }

    /** A mapping pattern; {@code rest} is the name after {@code **}, or null. */
    record MatchMapping(Span span, List<Expr> keys, List<Pattern> patterns, String rest) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatchMapping(this);
        }
    }

    /** A class pattern. */
    record MatchClass(Span span, Expr cls, List<Pattern> patterns, List<String> kwdAttrs, List<Pattern> kwdPatterns)
            implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatchClass(this);
        }
    }

    /** The rest of a sequence; {@code name} is null for {@code *_}. */
    record MatchStar(Span span, String name) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatchStar(this);
        }
    }

    /** An {@code as} pattern, a capture (no pattern) or the wildcard (neither). */
    record MatchAs(Span span, Pattern pattern, String name) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatchAs(this);
        }
    }

    /** Alternatives, which all bind the same names. */
    record MatchOr(Span span, List<Pattern> patterns) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatchOr(this);
        }
    }
}
