package dev.pyjc.parser.check;

import dev.pyjc.parser.ast.ComplexValue;
import dev.pyjc.parser.ast.ConstantText;
import dev.pyjc.parser.ast.Constants;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Pattern;
import dev.pyjc.parser.source.Reporter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks one pattern: its captures, its keys, and that it leaves later patterns reachable. */
final class PatternChecker {
    private final Reporter reporter;
    private final Set<String> captures = new LinkedHashSet<>();

    PatternChecker(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Checks a pattern; {@code mayMatchAll} tells whether nothing is tried after it. */
    void check(Pattern pattern, boolean mayMatchAll) {
        if (pattern instanceof Pattern.MatchAs capture) {
            checkCapture(capture, mayMatchAll);
        } else if (pattern instanceof Pattern.MatchOr choice) {
            checkAlternatives(choice, mayMatchAll);
        } else if (pattern instanceof Pattern.MatchStar star) {
            capture(star.name(), star);
        } else if (pattern instanceof Pattern.MatchSequence sequence) {
            if (sequence.patterns().stream()
                            .filter(Pattern.MatchStar.class::isInstance)
                            .count()
                    > 1) {
                throw reporter.error(pattern.span(), "multiple starred names in sequence pattern");
            }
            checkAll(sequence.patterns());
        } else if (pattern instanceof Pattern.MatchMapping mapping) {
            checkMapping(mapping);
        } else if (pattern instanceof Pattern.MatchClass instance) {
            checkClass(instance);
        } else if (pattern instanceof Pattern.MatchValue value && !isLiteralOrAttribute(value.value())) {
            throw reporter.error(pattern.span(), "patterns may only match literals and attribute lookups");
        }
    }

    private void checkAll(List<Pattern> patterns) {
        for (Pattern pattern : patterns) {
            check(pattern, true);
        }
    }

    private void capture(String name, Pattern pattern) {
        if (name != null && !captures.add(name)) {
            throw reporter.error(pattern.span(), "multiple assignments to name '" + name + "' in pattern");
        }
    }

    private void checkCapture(Pattern.MatchAs pattern, boolean mayMatchAll) {
        if (pattern.pattern() != null) {
            check(pattern.pattern(), mayMatchAll);
        } else if (!mayMatchAll) {
            String subject = pattern.name() == null ? "wildcard" : "name capture '" + pattern.name() + "'";
            throw reporter.error(pattern.span(), subject + " makes remaining patterns unreachable");
        }
        capture(pattern.name(), pattern);
    }

    private void checkAlternatives(Pattern.MatchOr choice, boolean mayMatchAll) {
        Set<String> expected = Set.of();
        for (int i = 0; i < choice.patterns().size(); i++) {
            PatternChecker alternative = new PatternChecker(reporter);
            alternative.check(
                    choice.patterns().get(i),
                    mayMatchAll && i + 1 == choice.patterns().size());
            if (i > 0 && !expected.equals(alternative.captures)) {
                throw reporter.error(choice.span(), "alternative patterns bind different names");
            }
            expected = alternative.captures;
        }
        for (String name : expected) {
            capture(name, choice);
        }
    }

    private static boolean isLiteralOrAttribute(Expr value) {
        return value instanceof Expr.Attribute || Constants.foldLiteral(value) != null;
    }

    private void checkMapping(Pattern.MatchMapping mapping) {
        Set<Object> seen = new HashSet<>();
        for (Expr key : mapping.keys()) {
            if (!isLiteralOrAttribute(key)) {
                throw reporter.error(
                        mapping.span(), "mapping pattern keys may only match literals and attribute lookups");
            }
            Object constant = Constants.foldLiteral(key);
            if (constant != null && !seen.add(equalityKey(constant))) {
                throw reporter.error(
                        mapping.span(), "mapping pattern checks duplicate key (" + ConstantText.repr(constant) + ")");
            }
        }
        checkAll(mapping.patterns());
        capture(mapping.rest(), mapping);
    }

    /** Returns an object that equals another's exactly when Python finds the constants equal. */
    private static Object equalityKey(Object constant) {
        if (constant instanceof Boolean truth) {
            return equalityKey(truth ? 1L : 0L);
        }
        if (constant instanceof ComplexValue complex) {
            Object real = equalityKey(complex.real());
            return complex.imag() == 0 ? real : List.of(real, equalityKey(complex.imag()));
        }
        if (constant instanceof Double number && Double.isFinite(number)) {
            return new BigDecimal(number).stripTrailingZeros();
        }
        if (constant instanceof Long || constant instanceof BigInteger) {
            return new BigDecimal(constant.toString()).stripTrailingZeros();
        }
        return ConstantText.repr(constant);
    }

    private void checkClass(Pattern.MatchClass instance) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < instance.kwdAttrs().size(); i++) {
            String attribute = instance.kwdAttrs().get(i);
            if (!seen.add(attribute)) {
                throw reporter.error(
                        instance.kwdPatterns().get(i).span(), "attribute name repeated in class pattern: " + attribute);
            }
        }
        checkAll(instance.patterns());
        checkAll(instance.kwdPatterns());
    }
}
