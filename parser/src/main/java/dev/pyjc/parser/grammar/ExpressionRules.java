package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.Comparison;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.UnaryOperator;
import dev.pyjc.parser.lexer.Tok;
import java.util.ArrayList;
import java.util.List;

/** Expressions, from lists of them down to operators. Binary operators are parsed by precedence climbing. */
final class ExpressionRules extends Rules {
    /** The kinds of item that a comma-separated list may hold. */
    static final int PLAIN = 0;

    static final int STARRED = 1;
    static final int STARRED_OR_NAMED = 2;

    private static final int SUM_PRECEDENCE = 5;

    ExpressionRules(Grammar grammar) {
        super(grammar);
    }

    Expr expressions() {
        return tupleOrItem(PLAIN);
    }

    Expr starExpressions() {
        return tupleOrItem(STARRED);
    }

    /** The right side of an assignment. */
    Expr yieldOrStarExpressions() {
        return in.at(Tok.YIELD) ? yieldExpression() : starExpressions();
    }

    Expr tupleOrItem(int kind) {
        int mark = in.position;
        Expr first = item(kind);
        if (first == null || !in.at(Tok.COMMA)) {
            return first;
        }
        List<Expr> items = itemsAfter(first, kind);
        return new Expr.TupleDisplay(in.spanFrom(mark), items, ExprContext.LOAD);
    }

    /** Parses the rest of a list whose first item has been read, with any trailing comma. */
    List<Expr> itemsAfter(Expr first, int kind) {
        List<Expr> items = new ArrayList<>();
        for (Expr item = first; item != null; item = in.accept(Tok.COMMA) ? item(kind) : null) {
            items.add(item);
        }
        return items;
    }

    Expr item(int kind) {
        int mark = in.position;
        if (kind != PLAIN && in.accept(Tok.STAR)) {
            Expr value = bitwiseOr();
            return value == null ? in.fail(mark) : new Expr.Starred(in.spanFrom(mark), value, ExprContext.LOAD);
        }
        return kind == STARRED_OR_NAMED ? namedExpression() : expression();
    }

    Expr yieldExpression() {
        int mark = in.position;
        in.next();
        Expr delegate = expressionAfter(Tok.FROM);
        if (delegate != null) {
            return new Expr.YieldFrom(in.spanFrom(mark), delegate);
        }
        Expr value = starExpressions();
        return new Expr.Yield(in.spanFrom(mark), value);
    }

    Expr namedExpression() {
        if (in.diagnosing && !in.at(Tok.NAME, Tok.COLONEQUAL)) {
            grammar.mistakes.checkNamedExpression();
        }
        return assignmentOrExpression();
    }

    Expr assignmentOrExpression() {
        int mark = in.position;
        if (in.at(Tok.NAME, Tok.COLONEQUAL)) {
            Expr target = new Expr.Name(in.peek().span(), in.name(), ExprContext.STORE);
            Expr value = expressionAfter(Tok.COLONEQUAL);
            if (value == null) {
                return in.fail(mark);
            }
            in.requireVersion(8, "Assignment expressions are");
            return new Expr.NamedExpr(in.spanFrom(mark), target, value);
        }
        Expr value = expression();
        return value == null || in.at(Tok.COLONEQUAL) ? in.fail(mark) : value;
    }

    Expr expression() {
        in.enter();
        Expr value = grammar.mistakes == null ? conditional() : grammar.mistakes.expression();
        in.leave();
        return value;
    }

    Expr conditional() {
        if (in.at(Tok.LAMBDA)) {
            return lambda();
        }
        int mark = in.position;
        Expr body = disjunction();
        int afterBody = in.position;
        if (body == null || !in.accept(Tok.IF)) {
            return body;
        }
        Expr test = disjunction();
        Expr orelse = test == null ? null : expressionAfter(Tok.ELSE);
        if (orelse == null) {
            in.position = afterBody;
            return body;
        }
        return new Expr.IfExp(in.spanFrom(mark), test, body, orelse);
    }

    private Expr lambda() {
        int mark = in.position;
        in.next();
        Arguments parameters = grammar.parameters.parameters(Tok.COLON);
        if (parameters == null || !in.accept(Tok.COLON)) {
            return in.fail(mark);
        }
        if (in.atEither(Tok.FSTRING_MIDDLE, Tok.TSTRING_MIDDLE)) {
            String label = in.at(Tok.FSTRING_MIDDLE) ? "f-string" : "t-string";
            in.diagnose(in.spanFrom(mark), label + ": lambda expressions are not allowed without parentheses");
        }
        Expr body = expression();
        return body == null ? in.fail(mark) : new Expr.Lambda(in.spanFrom(mark), parameters, body);
    }

    Expr disjunction() {
        return booleanChain(Tok.OR);
    }

    private Expr booleanChain(int operator) {
        int mark = in.position;
        Expr first = operator == Tok.OR ? booleanChain(Tok.AND) : inversion();
        if (first == null || !in.at(operator)) {
            return first;
        }
        List<Expr> values = new ArrayList<>();
        values.add(first);
        while (in.accept(operator)) {
            Expr value = operator == Tok.OR ? booleanChain(Tok.AND) : inversion();
            if (value == null) {
                in.position--;
                break;
            }
            values.add(value);
        }
        return values.size() == 1 ? first : new Expr.BoolOp(in.spanFrom(mark), operator == Tok.AND, values);
    }

    private Expr inversion() {
        int mark = in.position;
        if (!in.accept(Tok.NOT)) {
            return comparison();
        }
        in.enter();
        Expr operand = inversion();
        in.leave();
        return operand == null ? in.fail(mark) : new Expr.UnaryOp(in.spanFrom(mark), UnaryOperator.NOT, operand);
    }

    private Expr comparison() {
        int mark = in.position;
        Expr left = bitwiseOr();
        if (left == null) {
            return null;
        }
        List<Comparison> operators = null;
        List<Expr> operands = null;
        while (true) {
            int beforeOperator = in.position;
            Comparison operator = comparisonOperator();
            Expr operand = operator == null ? null : bitwiseOr();
            if (operand == null) {
                in.position = beforeOperator;
                return operators == null ? left : new Expr.Compare(in.spanFrom(mark), left, operators, operands);
            }
            if (operators == null) {
                operators = new ArrayList<>();
                operands = new ArrayList<>();
            }
            operators.add(operator);
            operands.add(operand);
        }
    }

    private Comparison comparisonOperator() {
        return switch (in.next().type) {
            case Tok.EQEQUAL -> Comparison.EQ;
            case Tok.NOTEQUAL -> inequality();
            case Tok.LESS -> Comparison.LT;
            case Tok.LESSEQUAL -> Comparison.LT_E;
            case Tok.GREATER -> Comparison.GT;
            case Tok.GREATEREQUAL -> Comparison.GT_E;
            case Tok.IN -> Comparison.IN;
            case Tok.IS -> in.accept(Tok.NOT) ? Comparison.IS_NOT : Comparison.IS;
            case Tok.NOT -> in.accept(Tok.IN) ? Comparison.NOT_IN : null;
            default -> null;
        };
    }

    private Comparison inequality() {
        boolean diamond = in.text(in.previous()).equals("<>");
        if (grammar.simple.barryAsFlufl && !diamond) {
            throw in.errorAtFurthest("with Barry as BDFL, use '<>' instead of '!='");
        }
        return diamond == grammar.simple.barryAsFlufl ? Comparison.NOT_EQ : null;
    }

    Expr bitwiseOr() {
        return binary(1);
    }

    private Expr binary(int minimum) {
        int mark = in.position;
        Expr left = factor();
        while (left != null) {
            int type = in.type();
            int precedence = precedenceOf(type);
            if (precedence < minimum) {
                break;
            }
            in.next();
            Expr right = binary(precedence + 1);
            if (right == null) {
                if (precedence >= SUM_PRECEDENCE) {
                    diagnoseBareNot();
                }
                in.position--;
                break;
            }
            if (type == Tok.AT) {
                in.requireVersion(5, "The '@' operator is");
            }
            left = new Expr.BinOp(in.spanFrom(mark), left, operatorOf(type), right);
        }
        return left;
    }

    private static int precedenceOf(int type) {
        return switch (type) {
            case Tok.VBAR -> 1;
            case Tok.CIRCUMFLEX -> 2;
            case Tok.AMPER -> 3;
            case Tok.LEFTSHIFT, Tok.RIGHTSHIFT -> 4;
            case Tok.PLUS, Tok.MINUS -> SUM_PRECEDENCE;
            case Tok.STAR, Tok.SLASH, Tok.DOUBLESLASH, Tok.PERCENT, Tok.AT -> 6;
            default -> 0;
        };
    }

    /** Returns the operator of a binary or augmented-assignment token, or null. */
    static Operator operatorOf(int type) {
        return switch (type) {
            case Tok.VBAR, Tok.VBAREQUAL -> Operator.BIT_OR;
            case Tok.CIRCUMFLEX, Tok.CIRCUMFLEXEQUAL -> Operator.BIT_XOR;
            case Tok.AMPER, Tok.AMPEREQUAL -> Operator.BIT_AND;
            case Tok.LEFTSHIFT, Tok.LEFTSHIFTEQUAL -> Operator.L_SHIFT;
            case Tok.RIGHTSHIFT, Tok.RIGHTSHIFTEQUAL -> Operator.R_SHIFT;
            case Tok.PLUS, Tok.PLUSEQUAL -> Operator.ADD;
            case Tok.MINUS, Tok.MINEQUAL -> Operator.SUB;
            case Tok.STAR, Tok.STAREQUAL -> Operator.MULT;
            case Tok.SLASH, Tok.SLASHEQUAL -> Operator.DIV;
            case Tok.DOUBLESLASH, Tok.DOUBLESLASHEQUAL -> Operator.FLOOR_DIV;
            case Tok.PERCENT, Tok.PERCENTEQUAL -> Operator.MOD;
            case Tok.AT, Tok.ATEQUAL -> Operator.MAT_MULT;
            case Tok.DOUBLESTAR, Tok.DOUBLESTAREQUAL -> Operator.POW;
            default -> null;
        };
    }

    private void diagnoseBareNot() {
        Expr negation = in.diagnosing && in.at(Tok.NOT) ? inversion() : null;
        if (negation != null) {
            throw in.error(negation.span(), "'not' after an operator must be parenthesized");
        }
    }

    private Expr factor() {
        int type = in.type();
        if (type != Tok.MINUS && type != Tok.PLUS && type != Tok.TILDE) {
            return power();
        }
        int mark = in.position++;
        Expr operand = nestedFactor();
        if (operand == null) {
            diagnoseBareNot();
            return in.fail(mark);
        }
        UnaryOperator operator =
                type == Tok.MINUS ? UnaryOperator.U_SUB : type == Tok.PLUS ? UnaryOperator.U_ADD : UnaryOperator.INVERT;
        return new Expr.UnaryOp(in.spanFrom(mark), operator, operand);
    }

    private Expr nestedFactor() {
        in.enter();
        Expr operand = factor();
        in.leave();
        return operand;
    }

    private Expr power() {
        int mark = in.position;
        boolean awaited = in.accept(Tok.AWAIT);
        Expr base = grammar.atoms.primary();
        if (base == null) {
            return in.fail(mark);
        }
        if (awaited) {
            in.requireVersion(5, "Await expressions are");
            base = new Expr.Await(in.spanFrom(mark), base);
        }
        if (!in.accept(Tok.DOUBLESTAR)) {
            return base;
        }
        Expr exponent = nestedFactor();
        if (exponent == null) {
            in.position--;
            return base;
        }
        return new Expr.BinOp(in.spanFrom(mark), base, Operator.POW, exponent);
    }
}
