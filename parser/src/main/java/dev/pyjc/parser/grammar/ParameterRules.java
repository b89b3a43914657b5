package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.TypeParam;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import java.util.ArrayList;
import java.util.List;

/** The parameters of functions and lambdas, and the type parameters of generic definitions. */
final class ParameterRules extends Rules {
    /** One parameter list while it is read. */
    private final class ParameterList {
        private final int closing;
        private List<Arg> positionalOnly = List.of();
        private List<Arg> positional = new ArrayList<>();
        private final List<Arg> keywordOnly = new ArrayList<>();
        private final List<Expr> defaults = new ArrayList<>();
        private final List<Expr> keywordDefaults = new ArrayList<>();
        private Arg variadic;
        private Arg keywords;
        private boolean starSeen;

        /** The default of the parameter read last, or null. */
        private Expr defaultValue;

        ParameterList(int closing) {
            this.closing = closing;
        }

        boolean readItem() {
            Token first = in.peek();
            if (keywords != null) {
                boolean parameter = in.atEither(Tok.NAME, Tok.SLASH) || in.atEither(Tok.STAR, Tok.DOUBLESTAR);
                return parameter && reject(first.span(), "arguments cannot follow var-keyword argument");
            }
            return switch (first.type) {
                case Tok.SLASH -> slash();
                case Tok.STAR -> star();
                case Tok.DOUBLESTAR -> doubleStar();
                case Tok.LPAR -> parenthesized();
                default -> named();
            };
        }

        private boolean slash() {
            Span slash = in.next().span();
            if (starSeen) {
                return reject(slash, "/ must be ahead of *");
            }
            if (!positionalOnly.isEmpty()) {
                return reject(slash, "/ may appear only once");
            }
            if (positional.isEmpty()) {
                return in.diagnosing && in.at(Tok.COMMA) && reject(slash, "at least one argument must precede /");
            }
            if (in.at(Tok.STAR)) {
                return reject(in.peek().span(), "expected comma between / and *");
            }
            in.requireVersion(8, "Positional-only parameters are");
            positionalOnly = positional;
            positional = new ArrayList<>();
            return in.accept(Tok.COMMA) || in.at(closing);
        }

        private boolean star() {
            Span star = in.next().span();
            if (starSeen) {
                return in.atEither(Tok.NAME, Tok.COMMA) && reject(star, "* argument may appear only once");
            }
            starSeen = true;
            boolean bare = in.accept(Tok.COMMA);
            if (in.at(closing) || (bare && in.at(Tok.DOUBLESTAR))) {
                return reject(closing == Tok.RPAR ? star : in.peek().span(), "named arguments must follow bare *");
            }
            if (bare) {
                return !in.at(Tok.TYPE_COMMENT) || reject(in.peek().span(), "bare * has associated type comment");
            }
            variadic = parameter("var-positional");
            return variadic != null;
        }

        private boolean doubleStar() {
            in.next();
            keywords = parameter("var-keyword");
            return keywords != null;
        }

        private boolean parenthesized() {
            int mark = in.position++;
            if (starSeen || !defaults.isEmpty() || !positionalOnly.isEmpty() || !in.diagnosing) {
                return false;
            }
            while (in.accept(Tok.NAME)) {
                in.accept(Tok.COMMA);
            }
            String owner = closing == Tok.RPAR ? "Function" : "Lambda expression";
            return in.position > mark + 1
                    && in.accept(Tok.RPAR)
                    && reject(in.spanFrom(mark), owner + " parameters cannot be parenthesized");
        }

        private boolean named() {
            Arg parameter = parameter(null);
            if (parameter == null) {
                return false;
            }
            if (starSeen) {
                keywordOnly.add(parameter);
                keywordDefaults.add(defaultValue);
                return true;
            }
            if (defaultValue != null) {
                defaults.add(defaultValue);
            } else if (!defaults.isEmpty()) {
                return reject(parameter.span(), "parameter without a default follows parameter with a default");
            }
            positional.add(parameter);
            return true;
        }

        /** Reads a parameter and the comma after it; {@code variadicKind} names a starred one, or is null. */
        private Arg parameter(String variadicKind) {
            int mark = in.position;
            String name = in.name();
            if (name == null) {
                return null;
            }
            Expr annotation = null;
            if (closing == Tok.RPAR && in.accept(Tok.COLON)) {
                boolean unpacks = "var-positional".equals(variadicKind);
                annotation = grammar.expressions.item(unpacks ? ExpressionRules.STARRED : ExpressionRules.PLAIN);
                if (annotation == null) {
                    return null;
                }
            }
            Span span = in.spanFrom(mark);
            if (!readDefault(variadicKind)) {
                return null;
            }
            boolean separated = in.accept(Tok.COMMA);
            String typeComment = closing == Tok.RPAR ? in.typeComment() : null;
            return separated || in.at(closing) ? new Arg(span, name, annotation, typeComment) : null;
        }

        private boolean readDefault(String variadicKind) {
            defaultValue = null;
            Token equals = in.peek();
            if (!in.accept(Tok.EQUAL)) {
                return true;
            }
            if (variadicKind != null) {
                return reject(equals.span(), variadicKind + " argument cannot have default value");
            }
            if (in.atEither(Tok.RPAR, Tok.COMMA)) {
                return reject(equals.span(), "expected default value expression");
            }
            defaultValue = grammar.expressions.expression();
            return defaultValue != null;
        }

        private boolean reject(Span span, String message) {
            in.diagnose(span, message);
            return false;
        }
    }

    ParameterRules(Grammar grammar) {
        super(grammar);
    }

    /** Parses a parameter list up to, but not including, the token that closes it. */
    Arguments parameters(int closing) {
        int mark = in.position;
        ParameterList list = new ParameterList(closing);
        while (!in.at(closing)) {
            if (!list.readItem()) {
                return in.fail(mark);
            }
        }
        return new Arguments(
                list.positionalOnly,
                list.positional,
                list.variadic,
                list.keywordOnly,
                list.keywordDefaults,
                list.keywords,
                list.defaults);
    }

    /** Parses a bracketed list of type parameters; returns an empty list and consumes nothing if there is none. */
    List<TypeParam> typeParameters() {
        int mark = in.position;
        if (!in.accept(Tok.LSQB)) {
            return List.of();
        }
        if (in.at(Tok.RSQB)) {
            in.diagnoseFrom(in.peek().span(), "Type parameter list cannot be empty");
        }
        List<TypeParam> parameters = new ArrayList<>();
        for (TypeParam item = typeParameter(); item != null; item = in.accept(Tok.COMMA) ? typeParameter() : null) {
            parameters.add(item);
        }
        if (parameters.isEmpty() || !in.accept(Tok.RSQB)) {
            in.position = mark;
            return List.of();
        }
        in.requireVersion(12, "Type parameter lists are");
        return parameters;
    }

    private TypeParam typeParameter() {
        int mark = in.position;
        TypeParam.Kind kind = in.accept(Tok.STAR)
                ? TypeParam.Kind.TYPE_VAR_TUPLE
                : in.accept(Tok.DOUBLESTAR) ? TypeParam.Kind.PARAM_SPEC : TypeParam.Kind.TYPE_VAR;
        String name = in.name();
        if (name == null) {
            return in.fail(mark);
        }
        Token colon = in.peek();
        Expr bound = expressionAfter(Tok.COLON);
        if (bound != null && kind != TypeParam.Kind.TYPE_VAR) {
            String limit = bound instanceof Expr.TupleDisplay ? "constraints" : "bound";
            in.diagnoseFrom(colon.span(), "cannot use " + limit + " with " + kind.className());
            return in.fail(mark);
        }
        Expr defaultValue = null;
        if (in.accept(Tok.EQUAL)) {
            defaultValue = grammar.expressions.item(
                    kind == TypeParam.Kind.TYPE_VAR_TUPLE ? ExpressionRules.STARRED : ExpressionRules.PLAIN);
            if (defaultValue == null) {
                return in.fail(mark);
            }
            in.requireVersion(13, "Type parameter defaults are");
        }
        return new TypeParam(in.spanFrom(mark), kind, name, bound, defaultValue);
    }
}
