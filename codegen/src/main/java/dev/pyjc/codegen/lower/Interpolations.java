package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.parser.ast.CodePointString;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import java.util.ArrayList;
import java.util.List;

/** Lowers f-strings and t-strings. */
final class Interpolations extends Lowering {
    Interpolations(Unit unit) {
        super(unit);
    }

    void formatted(Expr.JoinedStr node) {
        List<Expr> parts = node.values();
        if (parts.isEmpty()) {
            constant("");
        } else if (parts.size() == 1) {
            value(parts.get(0));
        } else {
            code().call(Helper.STRINGS, "begin", ">O");
            Outliner.Chunk chunk = null;
            for (Expr part : parts) {
                chunk = unit.outliner.nextStep(chunk);
                append(part);
            }
            unit.outliner.endSequence(chunk);
            code().call(Helper.STRINGS, "finish", "O>O");
        }
    }

    private void append(Expr part) {
        if (part instanceof Expr.FormattedValue field && field.formatSpec() == null) {
            converted(field);
            operation(Helper.STRINGS, "appendFormatted", "OO>O", part.span());
        } else if (part instanceof Expr.Constant text && CodePointString.isText(text.value())) {
            atSite(Helper.STRINGS, "appendConstant", "O>O", unit.sites.constant(text.value()));
        } else {
            value(part);
            operation(Helper.STRINGS, "appendText", "OO>O", part.span());
        }
    }

    void field(Expr.FormattedValue node) {
        converted(node);
        if (node.formatSpec() == null) {
            constant("");
        } else {
            value(node.formatSpec());
        }
        operation(Helper.STRINGS, "format", "OO>O", node.span());
    }

    private void converted(Expr.FormattedValue node) {
        value(node.value());
        int conversion = node.conversion();
        if (conversion != -1) {
            String helper = conversion == 'r' ? "repr" : conversion == 's' ? "str" : "ascii";
            operation(Helper.STRINGS, helper, "O>O", node.span());
        }
    }

    /** Pushes a Template, in which a string, perhaps empty, stands on each side of every interpolation. */
    void template(Expr.TemplateStr node) {
        List<Expr> strings = new ArrayList<>();
        List<Expr> interpolations = new ArrayList<>();
        Expr empty = new Expr.Constant(node.span(), "", null);
        for (Expr part : node.values()) {
            if (part instanceof Expr.Interpolation) {
                if (strings.size() == interpolations.size()) {
                    strings.add(empty);
                }
                interpolations.add(part);
            } else {
                strings.add(part);
            }
        }
        if (strings.size() == interpolations.size()) {
            strings.add(empty);
        }
        value(new Expr.TupleDisplay(node.span(), strings, ExprContext.LOAD));
        value(new Expr.TupleDisplay(node.span(), interpolations, ExprContext.LOAD));
        code().call(Helper.TEMPLATES, "template", "OO>O");
    }

    void interpolation(Expr.Interpolation node) {
        value(node.value());
        if (node.formatSpec() == null) {
            code().pushNull();
        } else {
            value(node.formatSpec());
        }
        constant(node.str());
        code().pushInt(node.conversion());
        code().call(Helper.STRINGS, "interpolation", "OOOI>O");
    }
}
