package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.ast.Constants;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Pattern;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.runtime.error.Errors;
import java.util.Set;

/** Rejects patterns that the parser would never build. */
abstract class PatternValidator extends ExpressionValidator {
    private static void requireCapture(String name) {
        require(!"_".equals(name), "can't capture name '_' in patterns");
        requireName(name);
    }

    private void checkValue(Expr value) {
        walk(value);
        if (value instanceof Expr.Constant constant) {
            require(
                    Set.of("int", "float", "complex", "str", "bytes").contains(Constants.typeName(constant.value())),
                    "unexpected constant inside of a literal pattern");
        } else {
            require(
                    value instanceof Expr.Attribute
                            || value instanceof Expr.JoinedStr
                            || value instanceof Expr.TemplateStr
                            || Constants.foldLiteral(value) != null,
                    "patterns may only match literals and attribute lookups");
        }
    }

    private static boolean isSingleton(Object constant) {
        return constant == Singleton.NONE || constant instanceof Boolean;
    }

    @Override
    public Void visitMatchValue(Pattern.MatchValue node) {
        checkValue(node.value());
        return null;
    }

    @Override
    public Void visitMatchSingleton(Pattern.MatchSingleton node) {
        require(isSingleton(node.value()), "MatchSingleton can only contain None, True and False");
        return null;
    }

    @Override
    public Void visitMatchSequence(Pattern.MatchSequence node) {
        for (Pattern item : node.patterns()) {
            if (item instanceof Pattern.MatchStar star) {
                requireCapture(star.name());
            } else {
                walk(item);
            }
        }
        return null;
    }

    @Override
    public Void visitMatchStar(Pattern.MatchStar node) {
        throw Errors.valueError("can't use MatchStar here");
    }

    @Override
    public Void visitMatchMapping(Pattern.MatchMapping node) {
        require(
                node.keys().size() == node.patterns().size(),
                "MatchMapping doesn't have the same number of keys as patterns");
        requireCapture(node.rest());
        for (Expr key : node.keys()) {
            if (!(key instanceof Expr.Constant constant && isSingleton(constant.value()))) {
                checkValue(key);
            }
        }
        walkPatterns(node.patterns());
        return null;
    }

    @Override
    public Void visitMatchClass(Pattern.MatchClass node) {
        require(
                node.kwdAttrs().size() == node.kwdPatterns().size(),
                "MatchClass doesn't have the same number of keyword attributes as patterns");
        Expr head = node.cls();
        while (head instanceof Expr.Attribute attribute) {
            head = attribute.value();
        }
        require(head instanceof Expr.Name, "MatchClass cls field can only contain Name or Attribute nodes.");
        node.kwdAttrs().forEach(ExpressionValidator::requireName);
        return super.visitMatchClass(node);
    }

    @Override
    public Void visitMatchAs(Pattern.MatchAs node) {
        requireCapture(node.name());
        require(
                node.pattern() == null || node.name() != null,
                "MatchAs must specify a target name if a pattern is given");
        return super.visitMatchAs(node);
    }

    @Override
    public Void visitMatchOr(Pattern.MatchOr node) {
        require(node.patterns().size() >= 2, "MatchOr requires at least 2 patterns");
        return super.visitMatchOr(node);
    }
}
