package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.ComplexValue;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.MatchCase;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.Pattern;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.UnaryOperator;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import java.util.ArrayList;
import java.util.List;

/** The {@code match} statement and its patterns. A rule that fails leaves it to the statement to go back. */
final class PatternRules extends Rules {
    private static final String WILDCARD = "_";

    PatternRules(Grammar grammar) {
        super(grammar);
    }

    Stmt statement() {
        int mark = in.position;
        Token keyword = in.next();
        Expr subject = grammar.expressions.tupleOrItem(ExpressionRules.STARRED_OR_NAMED);
        if (subject == null || subject instanceof Expr.Starred) {
            return null;
        }
        if (!grammar.statements.colon() || !grammar.statements.indent(keyword, null)) {
            return null;
        }
        List<MatchCase> cases = new ArrayList<>();
        do {
            MatchCase clause = in.atSoftKeyword("case") ? clause() : null;
            if (clause == null) {
                return null;
            }
            cases.add(clause);
        } while (!in.accept(Tok.DEDENT));
        in.requireVersion(10, "Pattern matching is");
        return new Stmt.Match(in.spanFrom(mark), subject, cases);
    }

    private MatchCase clause() {
        Token keyword = in.next();
        int mark = in.position;
        List<Pattern> items = items();
        if (items == null || items.isEmpty()) {
            return null;
        }
        Pattern pattern = isSequence(items) ? new Pattern.MatchSequence(in.spanFrom(mark), items) : single(items);
        Expr guard = null;
        if (pattern != null && in.accept(Tok.IF)) {
            guard = grammar.expressions.namedExpression();
            if (guard == null) {
                return null;
            }
        }
        List<Stmt> body = pattern == null ? null : grammar.statements.suite(keyword);
        return body == null ? null : new MatchCase(pattern, guard, body);
    }

    /** Tells whether the items just read have a comma. */
    private boolean isSequence(List<Pattern> items) {
        return items.size() != 1 || in.previous().type == Tok.COMMA;
    }

    private static Pattern single(List<Pattern> items) {
        return items.get(0) instanceof Pattern.MatchStar ? null : items.get(0);
    }

    /** Parses patterns, starred or not, between commas. */
    private List<Pattern> items() {
        List<Pattern> items = new ArrayList<>();
        while (!in.atEither(Tok.RPAR, Tok.RSQB) && !in.atEither(Tok.COLON, Tok.IF) && !in.at(Tok.NEWLINE)) {
            Pattern item = in.at(Tok.STAR) ? star() : pattern();
            if (item == null) {
                return null;
            }
            items.add(item);
            if (!in.accept(Tok.COMMA)) {
                break;
            }
        }
        return items;
    }

    private Pattern star() {
        int mark = in.position++;
        String name = in.name();
        return name == null ? null : new Pattern.MatchStar(in.spanFrom(mark), name.equals(WILDCARD) ? null : name);
    }

    private Pattern pattern() {
        int mark = in.position;
        List<Pattern> alternatives = new ArrayList<>();
        do {
            Pattern alternative = closedPattern();
            if (alternative == null) {
                return null;
            }
            alternatives.add(alternative);
        } while (in.accept(Tok.VBAR));
        Pattern pattern =
                alternatives.size() == 1 ? alternatives.get(0) : new Pattern.MatchOr(in.spanFrom(mark), alternatives);
        if (!in.accept(Tok.AS)) {
            return pattern;
        }
        String name = captureTarget();
        if (name == null && in.diagnosing) {
            if (in.atSoftKeyword(WILDCARD)) {
                throw in.errorAtNext("cannot use '_' as a target");
            }
            Expr target = grammar.expressions.expression();
            if (target != null) {
                throw in.error(target.span(), "cannot use " + ExpressionNames.describe(target) + " as pattern target");
            }
        }
        return name == null ? null : new Pattern.MatchAs(in.spanFrom(mark), pattern, name);
    }

    private String captureTarget() {
        int mark = in.position;
        String name = in.atSoftKeyword(WILDCARD) ? null : in.name();
        return name == null || in.at(Tok.DOT) || in.atEither(Tok.LPAR, Tok.EQUAL) ? in.fail(mark) : name;
    }

    private Pattern closedPattern() {
        int mark = in.position;
        return switch (in.type()) {
            case Tok.NAME -> named(mark);
            case Tok.LPAR, Tok.LSQB -> sequence(mark);
            case Tok.LBRACE -> mapping(mark);
            case Tok.NONE, Tok.TRUE, Tok.FALSE ->
                new Pattern.MatchSingleton(in.peek().span(), ((Expr.Constant) grammar.atoms.atom()).value());
            default -> literalPattern(mark);
        };
    }

    private Pattern literalPattern(int mark) {
        Expr value = literal();
        return value == null ? null : new Pattern.MatchValue(in.spanFrom(mark), value);
    }

    private Expr literal() {
        if (in.at(Tok.STRING) || in.atEither(Tok.FSTRING_START, Tok.TSTRING_START)) {
            return grammar.strings.strings();
        }
        int mark = in.position;
        boolean negative = in.accept(Tok.MINUS);
        if (!in.at(Tok.NUMBER)) {
            return null;
        }
        Expr.Constant number = (Expr.Constant) grammar.atoms.atom();
        Expr real = negative ? new Expr.UnaryOp(in.spanFrom(mark), UnaryOperator.U_SUB, number) : number;
        if (!in.atEither(Tok.PLUS, Tok.MINUS)) {
            return real;
        }
        if (number.value() instanceof ComplexValue) {
            throw in.error(number.span(), "real number required in complex literal");
        }
        Operator operator = ExpressionRules.operatorOf(in.next().type);
        if (!in.at(Tok.NUMBER)) {
            return null;
        }
        Expr.Constant imaginary = (Expr.Constant) grammar.atoms.atom();
        if (!(imaginary.value() instanceof ComplexValue)) {
            throw in.error(imaginary.span(), "imaginary number required in complex literal");
        }
        return new Expr.BinOp(in.spanFrom(mark), real, operator, imaginary);
    }

    private Expr dottedName() {
        int mark = in.position;
        Expr value = grammar.atoms.atom();
        while (in.accept(Tok.DOT)) {
            String attribute = in.name();
            if (attribute == null) {
                return null;
            }
            value = new Expr.Attribute(in.spanFrom(mark), value, attribute, ExprContext.LOAD);
        }
        return value;
    }

    private Pattern named(int mark) {
        if (in.atSoftKeyword(WILDCARD)) {
            return new Pattern.MatchAs(in.next().span(), null, null);
        }
        Expr value = dottedName();
        if (value == null || in.at(Tok.EQUAL)) {
            return null;
        }
        if (in.accept(Tok.LPAR)) {
            return classPattern(mark, value);
        }
        return value instanceof Expr.Name name
                ? new Pattern.MatchAs(name.span(), null, name.id())
                : new Pattern.MatchValue(value.span(), value);
    }

    private Pattern classPattern(int mark, Expr type) {
        List<Pattern> positional = new ArrayList<>();
        List<String> attributes = new ArrayList<>();
        List<Pattern> keywordPatterns = new ArrayList<>();
        while (!in.at(Tok.RPAR)) {
            boolean keyword = in.at(Tok.NAME, Tok.EQUAL);
            if (keyword) {
                attributes.add(in.name());
                in.next();
            } else if (!attributes.isEmpty()) {
                diagnoseLatePositionals();
                return null;
            }
            Pattern item = pattern();
            if (item == null) {
                return null;
            }
            (keyword ? keywordPatterns : positional).add(item);
            if (!in.accept(Tok.COMMA)) {
                break;
            }
        }
        return in.accept(Tok.RPAR)
                ? new Pattern.MatchClass(in.spanFrom(mark), type, positional, attributes, keywordPatterns)
                : null;
    }

    private void diagnoseLatePositionals() {
        Span span = null;
        for (Pattern item = pattern(); item != null; item = in.accept(Tok.COMMA) ? pattern() : null) {
            span = span == null ? item.span() : span.to(item.span());
        }
        if (span != null) {
            in.diagnose(span, "positional patterns follow keyword patterns");
        }
    }

    private Pattern sequence(int mark) {
        boolean round = in.next().type == Tok.LPAR;
        List<Pattern> items = items();
        if (items == null) {
            return null;
        }
        boolean group = round && !isSequence(items);
        if (!in.accept(round ? Tok.RPAR : Tok.RSQB)) {
            return null;
        }
        return group ? single(items) : new Pattern.MatchSequence(in.spanFrom(mark), items);
    }

    private Pattern mapping(int mark) {
        in.next();
        List<Expr> keys = new ArrayList<>();
        List<Pattern> values = new ArrayList<>();
        while (!in.atEither(Tok.RBRACE, Tok.DOUBLESTAR)) {
            Expr key = mappingKey();
            Pattern value = key != null && in.accept(Tok.COLON) ? pattern() : null;
            if (value == null || !(in.accept(Tok.COMMA) || in.at(Tok.RBRACE))) {
                return null;
            }
            keys.add(key);
            values.add(value);
        }
        String rest = null;
        if (in.accept(Tok.DOUBLESTAR)) {
            rest = captureTarget();
            if (rest == null) {
                return null;
            }
            in.accept(Tok.COMMA);
        }
        return in.accept(Tok.RBRACE) ? new Pattern.MatchMapping(in.spanFrom(mark), keys, values, rest) : null;
    }

    private Expr mappingKey() {
        if (in.at(Tok.NAME)) {
            return in.peek(1).type == Tok.DOT ? dottedName() : null;
        }
        return in.at(Tok.NONE) || in.atEither(Tok.TRUE, Tok.FALSE) ? grammar.atoms.atom() : literal();
    }
}
