package dev.pyjc.codegen.lower;

import dev.pyjc.parser.Program;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import dev.pyjc.parser.scope.Usage;
import dev.pyjc.runtime.bind.Spelling;
import java.util.HashSet;
import java.util.Set;

/**
 * Picks the functions whose variables other code is likely to read through their frame, although the functions do not
 * look at it themselves. Keeping variables within reach is slower, so each rule names code that is not hot.
 */
final class FrameExposure {
    /** The built-in names that begin with a small letter. */
    private static final Set<String> BUILTINS =
            Set.of(("abs aiter all anext any ascii bin bool breakpoint bytearray bytes"
                            + " callable chr classmethod compile complex copyright credits delattr dict dir divmod enumerate eval exec"
                            + " exit filter float format frozenset getattr globals hasattr hash help hex id input int isinstance"
                            + " issubclass iter len license list locals map max memoryview min next object oct open ord pow print"
                            + " property quit range repr reversed round set setattr slice sorted staticmethod str sum super tuple type"
                            + " vars zip")
                    .split(" ", -1));

    private final Program program;
    private final Set<Scope> frameReaders = new HashSet<>();

    /** Null until asked. */
    private Boolean importsEverything;

    FrameExposure(Program program) {
        this.program = program;
    }

    /** A scope is asked about before the scopes within it. */
    boolean isExposed(Scope scope, ScopeFacts facts) {
        if (scope.kind() != Scope.Kind.FUNCTION) {
            return false;
        }
        if (facts.readsFrames) {
            frameReaders.add(scope);
        }
        return frameReaders.contains(scope.parent()) || definesAnnotatedClass(scope) || hasMisspelling(scope);
    }

    /** Libraries such as pydantic resolve the annotations of a local class among the variables of its caller. */
    private static boolean definesAnnotatedClass(Scope function) {
        for (Scope child : function.children()) {
            if (child.kind() == Scope.Kind.CLASS && child.annotationScope() != null) {
                return true;
            }
        }
        return false;
    }

    /** Whether a NameError awaits, for which the traceback can suggest a variable or an attribute of {@code self}. */
    private boolean hasMisspelling(Scope function) {
        boolean isMethod = function.parent().kind() == Scope.Kind.CLASS
                && function.parameters().contains("self");
        for (String name : function.names()) {
            if (isUndefined(function, name)
                    && (isMethod || resemblesVariable(function, name))
                    && !importsEverything()) {
                return true;
            }
        }
        return false;
    }

    private boolean isUndefined(Scope function, String name) {
        return function.flags(name) == Usage.READ
                && Character.isLowerCase(name.charAt(0))
                && function.resolve(name).kind() == Symbol.Kind.GLOBAL
                && (program.symbols().module().flags(name) & (Usage.BOUND | Usage.GLOBAL)) == 0
                && !BUILTINS.contains(name);
    }

    private static boolean resemblesVariable(Scope function, String name) {
        for (Symbol variable : function.locals()) {
            // Nearly any two very short names resemble each other.
            if (name.length() > 2 && Spelling.isClose(name, variable.name())) {
                return true;
            }
        }
        return false;
    }

    private boolean importsEverything() {
        if (importsEverything == null) {
            importsEverything = false;
            new FrameWalker() {
                @Override
                public Void visitImportFrom(Stmt.ImportFrom node) {
                    importsEverything |= node.names().get(0).name().equals("*");
                    return null;
                }
            }.walkFrame(program.symbols().module(), program.tree());
        }
        return importsEverything;
    }
}
