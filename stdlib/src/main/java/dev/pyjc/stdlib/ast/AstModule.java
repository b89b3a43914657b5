package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;

/** The classes of syntax trees. Use them through the ast module. */
@NativeModule("_ast")
final class AstModule {
    private AstModule() {}

    @Init
    static void init(PyModule module) {
        NodeTypes types = NodeTypes.current();
        module.add("AST", types.root);
        module.add("PyCF_ALLOW_TOP_LEVEL_AWAIT", (long) CompileFlags.ALLOW_TOP_LEVEL_AWAIT);
        module.add("PyCF_ONLY_AST", (long) CompileFlags.ONLY_AST);
        module.add("PyCF_TYPE_COMMENTS", (long) CompileFlags.TYPE_COMMENTS);
        module.add("PyCF_OPTIMIZED_AST", (long) CompileFlags.OPTIMIZED_AST);
        for (NodeKind kind : types.kinds.values()) {
            module.add(kind.name, kind.type);
        }
    }
}
