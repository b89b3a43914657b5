package dev.pyjc.parser.ast;

import java.util.ArrayList;
import java.util.List;

/** A parameter list. {@code vararg}, {@code kwarg} and the items of {@code kwDefaults} may be null. */
public record Arguments(
        List<Arg> posonlyargs,
        List<Arg> args,
        Arg vararg,
        List<Arg> kwonlyargs,
        List<Expr> kwDefaults,
        Arg kwarg,
        List<Expr> defaults) {
    /** Returns every parameter in the order of {@code co_varnames}: positional, keyword-only, then the starred. */
    public List<Arg> all() {
        List<Arg> all = new ArrayList<>(posonlyargs);
        all.addAll(args);
        all.addAll(kwonlyargs);
        if (vararg != null) {
            all.add(vararg);
        }
        if (kwarg != null) {
            all.add(kwarg);
        }
        return all;
    }
}
