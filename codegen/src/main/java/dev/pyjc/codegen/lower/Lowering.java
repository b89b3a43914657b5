package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Emitter;
import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Signature;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.runtime.code.TableFormat;

/** The base of the classes that each translate one kind of construct. */
abstract class Lowering {
    final Unit unit;

    Lowering(Unit unit) {
        this.unit = unit;
    }

    /** Returns the method being written. Lowering a statement list may change it for a while. */
    final Emitter code() {
        return unit.method.code;
    }

    final ControlFlow flow() {
        return unit.method.flow;
    }

    /** Pushes the value of an expression. */
    final void value(Expr node) {
        unit.expressions.lower(node);
    }

    final void valueOrNone(Expr node) {
        if (node == null) {
            none();
        } else {
            value(node);
        }
    }

    final void none() {
        code().pushField(Helper.VALUES, "NONE");
    }

    /** Pushes a value such as {@code Expr.Constant} holds. */
    final void constant(Object value) {
        if (value instanceof Singleton singleton) {
            code().pushField(Helper.VALUES, singleton.name());
        } else if (value instanceof Boolean truth) {
            code().pushField(Helper.VALUES, truth ? "TRUE" : "FALSE");
        } else {
            atSite(Helper.VALUES, "constant", ">O", unit.sites.constant(value));
        }
    }

    /** Calls a helper that can raise or run Python code, passing also the frame and a new site for {@code span}. */
    final void operation(Helper owner, String name, String signature, Span span) {
        atSite(owner, name, signature, unit.sites.position(span));
    }

    /** Like {@link #operation}, for a site that holds a constant. */
    final void operationWith(Helper owner, String name, String signature, Object constant, Span span) {
        atSite(owner, name, signature, unit.sites.add(TableFormat.SITE_OPERAND, constant, span));
    }

    /** Calls a helper whose last two parameters, which {@code signature} leaves out, are the frame and a site. */
    final void atSite(Helper owner, String name, String signature, int site) {
        unit.method.loadFrame();
        code().pushInt(site);
        code().call(owner, name, Signature.of(signature).withSite());
    }

    /** Calls a helper whose last parameter is the frame. */
    final void withFrame(Helper owner, String name, String signature) {
        unit.method.loadFrame();
        code().call(owner, name, signature);
    }

    /** Moves the top of the stack to a temporary, which the caller must free. */
    final Storage stash() {
        Storage temporary = unit.variables.temporary(code().peek(0));
        temporary.store();
        return temporary;
    }

    /** Stores the value on the stack in the array beneath it, which stays. */
    final void putElement(int index) {
        code().pushInt(index);
        code().call(Helper.DISPLAYS, "put", "AOI>A");
    }
}
